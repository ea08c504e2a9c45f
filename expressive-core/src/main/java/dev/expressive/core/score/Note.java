package dev.expressive.core.score;

import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Quarters;
import dev.expressive.core.internal.Require;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** One sounding note of a score. Tied notes are one note; a repeat has its own on each pass. */
public final class Note {
  private final String id;
  private final double pitch;
  private final double quarter;
  private final double quarters;
  private final int part;
  private final int staff;
  private final int voice;
  private final long marks;
  private final double velocity;
  private final NoteDetails details;
  private final double endQuarter;
  private final int index;

  private Note(Builder builder, int index) {
    id = builder.id;
    pitch = builder.pitch;
    quarter = builder.quarter;
    quarters = builder.quarters;
    part = builder.part;
    staff = builder.staff;
    voice = builder.voice;
    marks = builder.marks;
    velocity = builder.velocity;
    details = builder.details;
    endQuarter = Quarters.snap(quarter + quarters);
    this.index = index;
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
    return new Builder(this);
  }

  Note indexed(int place) {
    return new Note(toBuilder(), place);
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
    return id;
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
    return quarters;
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
    return staff;
  }

  /** Counted from 1 within its part. */
  public int voice() {
    return voice;
  }

  /** Whether the sign stands on it. */
  public boolean has(Mark mark) {
    return (marks & (1L << mark.ordinal())) != 0;
  }

  /** A key velocity written for this very note, which outranks the dynamics. */
  public OptionalDouble velocity() {
    return velocity > 0 ? OptionalDouble.of(velocity) : OptionalDouble.empty();
  }

  /** Whether it is a grace note. */
  public boolean isGrace() {
    return details.grace != null;
  }

  /** Its kind, if it is a grace note. */
  public Optional<Grace> grace() {
    return Optional.ofNullable(details.grace);
  }

  /** A grace note's place among those at its position; the notes of a grace chord share one. */
  public int graceOrder() {
    return details.graceOrder;
  }

  /** The value that a grace note is printed with. */
  public double graceQuarters() {
    return details.graceQuarters;
  }

  /** The length of one stroke of its tremolo, or 0 if it has none. */
  public double tremoloQuarters() {
    return details.tremoloQuarters;
  }

  /** The pitch above that its ornament uses, where the notation settles it. */
  public OptionalDouble upperNeighbour() {
    return details.above > 0 ? OptionalDouble.of(pitch() + details.above) : OptionalDouble.empty();
  }

  /** The pitch below that its ornament uses, where the notation settles it. */
  public OptionalDouble lowerNeighbour() {
    return details.below > 0 ? OptionalDouble.of(pitch() - details.below) : OptionalDouble.empty();
  }

  /** How long it is held plain before its ornament, tremolo or glissando, as on a tie. */
  public double plainQuarters() {
    return details.plainQuarters;
  }

  /** The share that a grace note takes of its main note, or before the beat of the note before. */
  public OptionalDouble stolenShare() {
    return details.stolenShare > 0
        ? OptionalDouble.of(details.stolenShare)
        : OptionalDouble.empty();
  }

  /** A General MIDI program that outranks its part's, as when a flautist takes up the piccolo. */
  public OptionalInt program() {
    return details.program < 0 ? OptionalInt.empty() : OptionalInt.of(details.program);
  }

  /** A technique written on this very note. {@link Score#techniqueOf} heeds the words too. */
  public Optional<Technique> technique() {
    return Optional.ofNullable(details.technique);
  }

  /** The pitch that its glissando or slide leads to, where that need not be its voice's next. */
  public OptionalDouble glissandoGoal() {
    return details.glissandoGoal < 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(details.glissandoGoal);
  }

  /** A written bend, in semitones above its pitch. */
  public Optional<Curve> bend() {
    return Optional.ofNullable(details.bend);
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

    private NoteDetails details = NoteDetails.NONE;
    private boolean shared = true;

    private Builder() {}

    private Builder(Note note) {
      id = note.id;
      pitch = note.pitch;
      quarter = note.quarter;
      quarters = note.quarters;
      part = note.part;
      staff = note.staff;
      voice = note.voice;
      marks = note.marks;
      velocity = note.velocity;
      details = note.details;
    }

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
      own().grace = Objects.requireNonNull(grace);
      own().graceOrder = order;
      return this;
    }

    public Builder tremoloQuarters(double strokeQuarters) {
      own().tremoloQuarters = Require.positive(strokeQuarters, "a tremolo's stroke");
      return this;
    }

    /** How far its ornament reaches above and below, in semitones. */
    public Builder neighbours(double semitonesAbove, double semitonesBelow) {
      own().above = Require.between(semitonesAbove, 0, 12, "an ornament's interval");
      own().below = Require.between(semitonesBelow, 0, 12, "an ornament's interval");
      return this;
    }

    public Builder plainQuarters(double quarters) {
      own().plainQuarters = Quarters.of(quarters, "the plain part of a note");
      return this;
    }

    public Builder stolenShare(double share) {
      own().stolenShare = Require.between(share, 0, 1, "a grace note's share");
      return this;
    }

    public Builder glissandoGoal(double pitch) {
      own().glissandoGoal = (float) Require.between(pitch, 0, 127, "a pitch");
      return this;
    }

    public Builder program(int program) {
      own().program = Require.between(program, 0, 127, "a program");
      return this;
    }

    public Builder technique(Technique technique) {
      own().technique = Objects.requireNonNull(technique);
      return this;
    }

    public Builder bend(Curve semitones) {
      own().bend = Objects.requireNonNull(semitones);
      return this;
    }

    public Note build() {
      shared = true;
      if (details.grace == null) {
        Require.positive(quarters, "a note's length");
      } else if (quarters > 0) {
        Builder timeless = new Builder(new Note(this, -1)).quarters(0);
        timeless.own().graceQuarters = quarters;
        return timeless.build();
      }
      return new Note(this, -1);
    }

    /** The details, to be changed: a copy, if they are still a note's too. */
    private NoteDetails own() {
      details = shared ? details.clone() : details;
      shared = false;
      return details;
    }
  }
}
