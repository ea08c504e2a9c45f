package dev.expressive.core.performance;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.FrozenList;
import dev.expressive.core.internal.Lazy;
import dev.expressive.core.internal.Quarters;
import dev.expressive.core.internal.Storage;
import dev.expressive.core.score.Bar;
import dev.expressive.core.score.Part;
import dev.expressive.core.score.Score;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Notes and controls in time, with the map from score position to that time. Immutable. Times are
 * in seconds from its start.
 */
public final class Performance {
  // Not by comparingDouble, whose one call of a key the JIT cannot inline for all its users.
  private static final Comparator<PlayedNote> NOTE_ORDER =
      (one, other) -> Double.compare(one.onsetSeconds(), other.onsetSeconds());
  private static final Comparator<Control> CONTROL_ORDER =
      Comparator.comparingDouble(Control::seconds);

  private final List<Part> parts;
  private final List<PlayedNote> notes;
  private final List<Control> controls;
  private final TimeMap timeMap;
  private final @Nullable TimeMap writtenTime;
  private final @Nullable Score score;
  private final OptionalDouble endQuarter;
  private final List<String> warnings;
  private final double seconds;
  private final Lazy<List<Bar>> signatureBars = new Lazy<>(() -> SignatureBars.of(this));

  private Performance(Builder builder) {
    score = builder.score;
    parts =
        !builder.parts.isEmpty()
            ? builder.parts
            : score != null ? score.parts() : List.of(Part.named(""));
    PlayedNote[] sorted = builder.notes.toArray(new PlayedNote[0]);
    Arrays.sort(sorted, NOTE_ORDER);
    Intervals.complete(sorted);
    notes = FrozenList.owning(sorted);
    Control[] timed = builder.controls.toArray(new Control[0]);
    Arrays.sort(timed, CONTROL_ORDER);
    controls = FrozenList.owning(timed);
    timeMap = builder.timeMap;
    writtenTime = builder.writtenTime;
    warnings = builder.warnings;
    endQuarter = builder.endQuarter;
    double end = 0;
    for (PlayedNote note : notes) {
      checkPart(note.part(), note);
      end = Math.max(end, note.endSeconds());
    }
    for (Control control : controls) {
      checkPart(control.part(), control);
      end = Math.max(end, control.seconds());
    }
    seconds = end;
  }

  /** These notes in one part, with a steady map of 120 quarter notes a minute. */
  public static Performance of(List<PlayedNote> notes) {
    return builder().notes(notes).build();
  }

  /** Starts an empty performance. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts a changed copy. */
  public Builder toBuilder() {
    Builder builder =
        new Builder()
            .parts(parts)
            .notes(notes)
            .controls(controls)
            .timeMap(timeMap)
            .warnings(warnings);
    builder.writtenTime = writtenTime;
    builder.score = score;
    builder.endQuarter = endQuarter;
    return builder;
  }

  /**
   * This performance with each note changed. Controls and time maps stay as they are. Where onsets
   * move, each {@link PlayedNote#ioiSeconds()} follows them, unless the change sets it.
   */
  public Performance map(UnaryOperator<PlayedNote> change) {
    return toBuilder()
        .notes(Intervals.following(notes, notes.stream().map(change).collect(toList())))
        .build();
  }

  /** There is at least one. */
  public List<Part> parts() {
    return parts;
  }

  /** By onset. */
  public List<PlayedNote> notes() {
    return notes;
  }

  /** By time. */
  public List<Control> controls() {
    return controls;
  }

  /** When each position is reached. Without a score, the positions are those of the MIDI file. */
  public TimeMap timeMap() {
    return timeMap;
  }

  /**
   * When each position would be reached with the written tempos, ritardandos and fermatas alone.
   * Where {@link #timeMap()} departs from it, that is rubato. Empty without a score.
   */
  public Optional<TimeMap> writtenTime() {
    return Optional.ofNullable(writtenTime);
  }

  /** The score that is played, if one is known. */
  public Optional<Score> score() {
    return Optional.ofNullable(score);
  }

  /** Its score's bars, or else those of its MIDI time signatures, in 4/4 until the first. */
  public List<Bar> bars() {
    return score != null ? score.bars() : signatureBars.get();
  }

  /** Whether its notes come from a recording, and not from keys. */
  public boolean isRecorded() {
    return notes.stream().anyMatch(note -> note.recordedIndex().isPresent());
  }

  /** When the last note or control ends. */
  public double seconds() {
    return seconds;
  }

  /**
   * Where a MIDI file's tracks end, in quarter notes, which may be after a silence. A file that is
   * written lasts at least so long.
   */
  public OptionalDouble endQuarter() {
    return endQuarter;
  }

  /** What its reader passed over or mended, each with its place. */
  public List<String> warnings() {
    return warnings;
  }

  /** Writes the notes as a table. A failure leaves an existing file as it was. */
  public void writeCsv(Path file) {
    Storage.write(file, out -> NoteTable.write(this, out));
  }

  /** Writes the notes as a table, and leaves the stream open. */
  public void writeCsv(OutputStream stream) {
    Storage.write(stream, out -> NoteTable.write(this, out));
  }

  @Override
  public String toString() {
    return notes.size() + " notes in " + Decimals.of(seconds) + " s";
  }

  private void checkPart(int index, Object user) {
    if (index >= parts.size()) {
      throw new ExpressiveException(
          user + " is in part " + index + ", but the last part is " + (parts.size() - 1));
    }
  }

  /**
   * Gathers a performance; each method sets what the {@link Performance} method of its name gives.
   */
  public static final class Builder {
    private List<Part> parts = List.of();
    private List<PlayedNote> notes = List.of();
    private List<Control> controls = List.of();
    private TimeMap timeMap = TimeMap.steady(120);
    private @Nullable TimeMap writtenTime;
    private @Nullable Score score;
    private OptionalDouble endQuarter = OptionalDouble.empty();
    private List<String> warnings = List.of();

    private Builder() {}

    /** Without any, they are the score's, or one that has no name. */
    public Builder parts(List<Part> parts) {
      this.parts = List.copyOf(parts);
      return this;
    }

    /** In any order. */
    public Builder notes(List<PlayedNote> notes) {
      this.notes = List.copyOf(notes);
      return this;
    }

    /** In any order; those at one time keep theirs. */
    public Builder controls(List<Control> controls) {
      this.controls = List.copyOf(controls);
      return this;
    }

    public Builder timeMap(TimeMap timeMap) {
      this.timeMap = Objects.requireNonNull(timeMap);
      return this;
    }

    public Builder writtenTime(TimeMap writtenTime) {
      this.writtenTime = Objects.requireNonNull(writtenTime);
      return this;
    }

    public Builder score(Score score) {
      this.score = Objects.requireNonNull(score);
      return this;
    }

    public Builder endQuarter(double quarter) {
      endQuarter = OptionalDouble.of(Quarters.of(quarter, "the end"));
      return this;
    }

    public Builder warnings(List<String> warnings) {
      this.warnings = List.copyOf(warnings);
      return this;
    }

    public Performance build() {
      return new Performance(this);
    }
  }
}
