package dev.expressive.core.score;

import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Quarters;
import dev.expressive.core.internal.Require;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One sounding note of a score. Tied notes are one note; a repeat has its own on each pass. */
public final class Note {
  private final Builder fields;
  private final int index;
  private final double endQuarter;

  // Copies of what every modifier reads, which save a long score a cache miss for each note.
  private final double quarter;
  private final double pitch;
  private final long marks;
  private final int part;
  private final boolean grace;

  private Note(Builder fields, int index) {
    this.fields = fields;
    this.index = index;
    this.endQuarter = Quarters.snap(fields.quarter + fields.quarters);
    quarter = fields.quarter;
    pitch = fields.pitch;
    marks = fields.marks;
    part = fields.part;
    grace = fields.grace != null;
  }

  /** A note of the first part's first voice, with a pitch in MIDI semitones. */
  public static Note of(double pitch, double quarter, double quarters, Mark... marks) {
    return builder(pitch, quarter, quarters).marks(marks).build();
  }

  /** Starts a note with a pitch in MIDI semitones, a position and a length. */
  public static Builder builder(double pitch, double quarter, double quarters) {
    return new Builder().pitch(pitch).quarter(quarter).quarters(quarters);
  }

  /** Starts a changed copy. */
  public Builder toBuilder() {
    return fields.copy();
  }

  Note indexed(int place) {
    return new Note(fields, place);
  }

  /** The note's place in {@link Score#notes()}; -1 until it is in a score. */
  public int index() {
    return index;
  }

  /**
   * The id that the file gave it, the same on each pass through a repeat; else empty. Many files
   * give none.
   */
  public String id() {
    return fields.id;
  }

  /** As it sounds, in MIDI semitones: 60 is middle C, and a microtone has a fraction. */
  public double pitch() {
    return pitch;
  }

  /** The nearest MIDI key. */
  public int key() {
    return (int) Math.round(pitch);
  }

  /** Where it starts. */
  public double quarter() {
    return quarter;
  }

  /** Its length in the bar, which is 0 for a grace note. */
  public double quarters() {
    return fields.quarters;
  }

  /** Where it ends. */
  public double endQuarter() {
    return endQuarter;
  }

  /** Its part's place in {@link Score#parts()}. */
  public int part() {
    return part;
  }

  /** Counted from 1, the top staff of its part. */
  public int staff() {
    return fields.staff;
  }

  /** Counted from 1 within its part. */
  public int voice() {
    return fields.voice;
  }

  /** Whether the sign stands on it. */
  public boolean has(Mark mark) {
    return (marks & (1L << mark.ordinal())) != 0;
  }

  /** A key velocity written for this very note, which outranks the dynamics. */
  public OptionalDouble velocity() {
    return fields.velocity > 0 ? OptionalDouble.of(fields.velocity) : OptionalDouble.empty();
  }

  /** Whether it is a grace note. */
  public boolean isGrace() {
    return grace;
  }

  /** Its kind, if it is a grace note. */
  public Optional<Grace> grace() {
    return Optional.ofNullable(fields.grace);
  }

  /** A grace note's place among those at its position; the notes of a grace chord share one. */
  public int graceOrder() {
    return fields.graceOrder;
  }

  /** The value that a grace note is printed with. */
  public double graceQuarters() {
    return fields.graceQuarters;
  }

  /** The length of one stroke of its tremolo, or 0 if it has none. */
  public double tremoloQuarters() {
    return fields.tremoloQuarters;
  }

  /** The pitch above that its ornament uses, where the notation settles it. */
  public OptionalDouble upperNeighbour() {
    return fields.above > 0 ? OptionalDouble.of(pitch() + fields.above) : OptionalDouble.empty();
  }

  /** The pitch below that its ornament uses, where the notation settles it. */
  public OptionalDouble lowerNeighbour() {
    return fields.below > 0 ? OptionalDouble.of(pitch() - fields.below) : OptionalDouble.empty();
  }

  /** How long it is held plain before its ornament, tremolo or glissando, as on a tie. */
  public double plainQuarters() {
    return fields.plainQuarters;
  }

  /** The share that a grace note takes of its main note, or before the beat of the note before. */
  public OptionalDouble stolenShare() {
    return fields.stolenShare > 0 ? OptionalDouble.of(fields.stolenShare) : OptionalDouble.empty();
  }

  /** A General MIDI program that outranks its part's, as when a flautist takes up the piccolo. */
  public OptionalInt program() {
    return fields.program < 0 ? OptionalInt.empty() : OptionalInt.of(fields.program);
  }

  /** A technique written on this very note. {@link Score#techniqueOf} heeds the words too. */
  public Optional<Technique> technique() {
    return Optional.ofNullable(fields.technique);
  }

  /** The pitch that its glissando or slide leads to, where that need not be its voice's next. */
  public OptionalDouble glissandoGoal() {
    return fields.glissandoGoal < 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(fields.glissandoGoal);
  }

  /** A written bend, in semitones above its pitch. */
  public Optional<Curve> bend() {
    return Optional.ofNullable(fields.bend);
  }

  @Override
  public String toString() {
    return "note " + Decimals.of(pitch()) + " at quarter " + Decimals.of(quarter());
  }

  /** Gathers a note's fields; each method sets what the {@link Note} method of its name gives. */
  public static final class Builder {
    private String id = "";
    private double pitch;
    private double quarter;
    private double quarters;
    private int part;
    private int staff = 1;
    private int voice = 1;
    private long marks;
    private double velocity;
    private @Nullable Grace grace;
    private int graceOrder;
    private double graceQuarters;
    private double tremoloQuarters;
    private double above;
    private double below;
    private double plainQuarters;
    private double stolenShare;
    private float glissandoGoal = -1;
    private int program = -1;
    private @Nullable Technique technique;
    private @Nullable Curve bend;

    private Builder() {}

    public Builder id(String id) {
      this.id = Objects.requireNonNull(id);
      return this;
    }

    public Builder pitch(double pitch) {
      this.pitch = Require.between(pitch, 0, 127, "a pitch");
      return this;
    }

    public Builder quarter(double quarter) {
      this.quarter = Quarters.of(quarter, "a note's position");
      return this;
    }

    public Builder quarters(double quarters) {
      this.quarters = Quarters.of(quarters, "a note's length");
      return this;
    }

    public Builder part(int part) {
      this.part = (int) Require.notNegative(part, "a part's index");
      return this;
    }

    public Builder staff(int staff) {
      this.staff = (int) Require.positive(staff, "a staff's number");
      return this;
    }

    public Builder voice(int voice) {
      this.voice = (int) Require.positive(voice, "a voice's number");
      return this;
    }

    /** Adds signs to those it has. */
    public Builder marks(Mark... added) {
      for (Mark mark : added) {
        marks |= 1L << mark.ordinal();
      }
      return this;
    }

    public Builder velocity(double velocity) {
      this.velocity = Require.between(velocity, 1, 127, "a velocity");
      return this;
    }

    /** Makes it a grace note, whose length becomes its printed value. */
    public Builder grace(Grace grace, int order) {
      this.grace = Objects.requireNonNull(grace);
      this.graceOrder = order;
      return this;
    }

    public Builder tremoloQuarters(double strokeQuarters) {
      this.tremoloQuarters = Require.positive(strokeQuarters, "a tremolo's stroke");
      return this;
    }

    /** How far its ornament reaches above and below, in semitones. */
    public Builder neighbours(double semitonesAbove, double semitonesBelow) {
      this.above = Require.between(semitonesAbove, 0, 12, "an ornament's interval");
      this.below = Require.between(semitonesBelow, 0, 12, "an ornament's interval");
      return this;
    }

    public Builder plainQuarters(double quarters) {
      this.plainQuarters = Quarters.of(quarters, "the plain part of a note");
      return this;
    }

    public Builder stolenShare(double share) {
      this.stolenShare = Require.between(share, 0, 1, "a grace note's share");
      return this;
    }

    public Builder glissandoGoal(double pitch) {
      this.glissandoGoal = (float) Require.between(pitch, 0, 127, "a pitch");
      return this;
    }

    public Builder program(int program) {
      this.program = Require.between(program, 0, 127, "a program");
      return this;
    }

    public Builder technique(Technique technique) {
      this.technique = Objects.requireNonNull(technique);
      return this;
    }

    public Builder bend(Curve semitones) {
      this.bend = Objects.requireNonNull(semitones);
      return this;
    }

    public Note build() {
      Builder frozen = copy();
      if (grace == null) {
        Require.positive(quarters, "a note's length");
      } else if (quarters > 0) {
        frozen.graceQuarters = quarters;
        frozen.quarters = 0;
      }
      return new Note(frozen, -1);
    }

    private Builder copy() {
      Builder copy = new Builder();
      copy.id = id;
      copy.pitch = pitch;
      copy.quarter = quarter;
      copy.quarters = quarters;
      copy.part = part;
      copy.staff = staff;
      copy.voice = voice;
      copy.marks = marks;
      copy.velocity = velocity;
      copy.grace = grace;
      copy.graceOrder = graceOrder;
      copy.graceQuarters = graceQuarters;
      copy.tremoloQuarters = tremoloQuarters;
      copy.above = above;
      copy.below = below;
      copy.plainQuarters = plainQuarters;
      copy.stolenShare = stolenShare;
      copy.glissandoGoal = glissandoGoal;
      copy.program = program;
      copy.technique = technique;
      copy.bend = bend;
      return copy;
    }
  }
}
