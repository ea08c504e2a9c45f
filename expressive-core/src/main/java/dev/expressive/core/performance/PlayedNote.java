package dev.expressive.core.performance;

import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Require;
import dev.expressive.core.internal.Velocities;
import dev.expressive.core.score.Curve;
import dev.expressive.core.score.Family;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Part;
import dev.expressive.core.score.Technique;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One note as it sounds. A recorded note has more parameters than a key press. */
public final class PlayedNote {
  private final double pitch;
  private final double onset;
  private final double duration;
  private final double ioi;
  private final double velocity;
  private final int releaseVelocity;
  private final int part;
  private final String id;
  private final @Nullable Note written;
  private final double brightnessFactor;
  private final double attackFactor;
  private final NoteShaping shaping;

  private PlayedNote(Builder builder) {
    pitch = builder.pitch;
    onset = builder.onset;
    duration = builder.duration;
    ioi = builder.ioi;
    velocity = builder.velocity;
    releaseVelocity = builder.releaseVelocity;
    part = builder.part;
    id = builder.id;
    written = builder.written;
    brightnessFactor = builder.brightnessFactor;
    attackFactor = builder.attackFactor;
    shaping = builder.shaping;
  }

  /** A note of the first part, with a pitch in MIDI semitones and a key velocity. */
  public static PlayedNote of(
      double pitch, double onsetSeconds, double durationSeconds, double velocity) {
    return builder(pitch, onsetSeconds, durationSeconds).velocity(velocity).build();
  }

  /** Starts a note of the first part, with a velocity of 64. */
  public static Builder builder(double pitch, double onsetSeconds, double durationSeconds) {
    return new Builder().pitch(pitch).onsetSeconds(onsetSeconds).durationSeconds(durationSeconds);
  }

  /** Starts a changed copy. */
  public Builder toBuilder() {
    return new Builder(this);
  }

  /** In MIDI semitones, with a fraction where it lies between keys. */
  public double pitch() {
    return pitch;
  }

  /** The nearest MIDI key. */
  public int key() {
    return (int) Math.round(pitch);
  }

  /** When it starts. */
  public double onsetSeconds() {
    return onset;
  }

  /** How long the key is down, or the tone sounds. */
  public double durationSeconds() {
    return duration;
  }

  /** When it ends. */
  public double endSeconds() {
    return onset + duration;
  }

  /**
   * The time that the note has to itself: until the next onset in its voice, or until a rest
   * begins. A performance works it out for notes that were not given one.
   */
  public double ioiSeconds() {
    return hasIoi() ? ioi : duration;
  }

  boolean hasIoi() {
    return ioi > 0;
  }

  /** Its duration over its inter-onset interval: below 1 it is detached. */
  public double legato() {
    return hasIoi() ? duration / ioi : 1;
  }

  /** Its intensity on the scale of key velocities, not rounded. */
  public double velocity() {
    return velocity;
  }

  /**
   * The velocity that MIDI is sent, from 1 to 127. A recorded note's is doubled, since an ordinary
   * recording lies far below full scale.
   */
  public int keyVelocity() {
    return Velocities.toMidi(
        shaping.recordedIndex < 0 ? velocity() : Velocities.saturate(1, 2 * velocity()));
  }

  /** Its intensity as a linear RMS amplitude: (velocity / 127)², General MIDI's curve. */
  public double amplitude() {
    return Velocities.toAmplitude(velocity);
  }

  /** How fast the key is let go, from 0 to 127. */
  public int releaseVelocity() {
    return releaseVelocity;
  }

  /** Its part's place in {@link Performance#parts()}. */
  public int part() {
    return part;
  }

  /** The id of its written note. Of an ornament's notes only one has it. May be empty. */
  public String id() {
    return id;
  }

  /** The note of the score that it realises, if there is a score. */
  public Optional<Note> written() {
    return Optional.ofNullable(written);
  }

  /** The staff of its written note, counted from 1, or 1 if it has none. */
  public int staff() {
    return written == null ? 1 : written.staff();
  }

  /** For a recorded note, its place among the notes of the recording that its sound comes from. */
  public OptionalInt recordedIndex() {
    return shaping.recordedIndex < 0 ? OptionalInt.empty() : OptionalInt.of(shaping.recordedIndex);
  }

  /** Its spectral centroid. */
  public OptionalDouble brightnessHz() {
    return optional(shaping.brightness);
  }

  /** How long it takes to rise. */
  public OptionalDouble attackSeconds() {
    return optional(shaping.attack);
  }

  /**
   * For a note that is synthesised: its spectral centroid over the instrument's own. 1 unless set.
   */
  public double brightnessFactor() {
    return brightnessFactor;
  }

  /** For a note that is synthesised: its attack time over the instrument's own. 1 unless set. */
  public double attackFactor() {
    return attackFactor;
  }

  /** The centre of gravity of its amplitude, as a share of its duration. */
  public OptionalDouble envelopeCentroid() {
    return optional(shaping.envelopeCentroid);
  }

  /** Its vibrato, if it has one. */
  public Optional<Vibrato> vibrato() {
    return Optional.ofNullable(shaping.vibrato);
  }

  /** The shape of its amplitude, where that was measured or asked for. */
  public Optional<Contour> contour() {
    return Optional.ofNullable(shaping.contour);
  }

  /**
   * How its level moves while it is held, as under a hairpin: in decibels above the level of its
   * velocity. A contour is laid over it.
   */
  public Optional<Curve> swell() {
    return Optional.ofNullable(shaping.swell);
  }

  /** How its pitch moves while it is held, in semitones above {@link #pitch()}. */
  public Optional<Curve> bend() {
    return Optional.ofNullable(shaping.bend);
  }

  /** How its sound is made. */
  public Technique technique() {
    return shaping.technique;
  }

  /**
   * A General MIDI program that outranks its part's: another instrument, or a technique's sound.
   */
  public OptionalInt program() {
    return shaping.program < 0 ? OptionalInt.empty() : OptionalInt.of(shaping.program);
  }

  /** How its sound is made, given its part: as its own program's is, or else as the part's. */
  public Family familyIn(Part part) {
    return shaping.program < 0 || part.isPercussion() ? part.family() : Family.of(shaping.program);
  }

  @Override
  public String toString() {
    return "note "
        + Decimals.of(pitch())
        + " at "
        + Decimals.of(onsetSeconds())
        + " s for "
        + Decimals.of(durationSeconds())
        + " s, velocity "
        + Decimals.of(velocity());
  }

  private static OptionalDouble optional(double value) {
    return value > 0 ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /**
   * Gathers a note's fields; each method sets what the {@link PlayedNote} method of its name gives.
   */
  public static final class Builder {
    private double pitch;
    private double onset;
    private double duration;
    private double ioi;
    private double velocity = 64;
    private int releaseVelocity = 64;
    private int part;
    private String id = "";
    private @Nullable Note written;
    private double brightnessFactor = 1;
    private double attackFactor = 1;

    private NoteShaping shaping = NoteShaping.NONE;
    private boolean shared = true;

    private Builder() {}

    private Builder(PlayedNote note) {
      pitch = note.pitch;
      onset = note.onset;
      duration = note.duration;
      ioi = note.ioi;
      velocity = note.velocity;
      releaseVelocity = note.releaseVelocity;
      part = note.part;
      id = note.id;
      written = note.written;
      brightnessFactor = note.brightnessFactor;
      attackFactor = note.attackFactor;
      shaping = note.shaping;
    }

    public Builder pitch(double pitch) {
      this.pitch = Require.between(pitch, 0, 127, "a pitch");
      return this;
    }

    public Builder onsetSeconds(double seconds) {
      onset = Require.notNegative(seconds, "an onset");
      return this;
    }

    public Builder durationSeconds(double seconds) {
      duration = Require.notNegative(seconds, "a duration");
      return this;
    }

    public Builder ioiSeconds(double seconds) {
      ioi = Require.positive(seconds, "an inter-onset interval");
      return this;
    }

    public Builder velocity(double velocity) {
      this.velocity = Require.positive(velocity, "a velocity");
      return this;
    }

    public Builder amplitude(double amplitude) {
      return velocity(Velocities.fromAmplitude(Require.positive(amplitude, "an amplitude")));
    }

    public Builder releaseVelocity(int velocity) {
      releaseVelocity = Require.between(velocity, 0, 127, "a release velocity");
      return this;
    }

    public Builder part(int part) {
      this.part = (int) Require.notNegative(part, "a part's index");
      return this;
    }

    public Builder id(String id) {
      this.id = Objects.requireNonNull(id);
      return this;
    }

    /** Also takes the written note's id and part. */
    public Builder written(Note note) {
      written = note;
      return id(note.id()).part(note.part());
    }

    public Builder recordedIndex(int index) {
      own().recordedIndex = (int) Require.notNegative(index, "a recorded note's index");
      return this;
    }

    public Builder brightnessHz(double hertz) {
      own().brightness = Require.positive(hertz, "a brightness");
      return this;
    }

    public Builder attackSeconds(double seconds) {
      own().attack = Require.positive(seconds, "an attack");
      return this;
    }

    public Builder brightnessFactor(double factor) {
      brightnessFactor = Require.positive(factor, "a brightness factor");
      return this;
    }

    public Builder attackFactor(double factor) {
      attackFactor = Require.positive(factor, "an attack factor");
      return this;
    }

    public Builder envelopeCentroid(double share) {
      own().envelopeCentroid = Require.between(share, 0.001, 0.999, "an envelope centroid");
      return this;
    }

    /** Null takes the vibrato away. */
    public Builder vibrato(@Nullable Vibrato vibrato) {
      own().vibrato = vibrato;
      return this;
    }

    /** Null leaves the shape to the instrument. */
    public Builder contour(@Nullable Contour contour) {
      own().contour = contour;
      return this;
    }

    /** Null keeps the level even. */
    public Builder swell(@Nullable Curve decibels) {
      own().swell = decibels;
      return this;
    }

    /** Null keeps the pitch even. */
    public Builder bend(@Nullable Curve semitones) {
      own().bend = semitones;
      return this;
    }

    public Builder technique(Technique technique) {
      own().technique = Objects.requireNonNull(technique);
      return this;
    }

    public Builder program(int program) {
      own().program = Require.between(program, 0, 127, "a program");
      return this;
    }

    public PlayedNote build() {
      shared = true;
      return new PlayedNote(this);
    }

    /** The shaping, to be changed: a copy, if it is still a note's too. */
    private NoteShaping own() {
      shaping = shared ? shaping.clone() : shaping;
      shared = false;
      return shaping;
    }
  }
}
