package dev.expressive.sinusoidal.internal.conducting;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.sinusoidal.internal.notes.RecordedNote;
import dev.expressive.sinusoidal.internal.notes.RigidTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Says which recorded note sounds for each note of a performance. Immutable. */
public final class Arrangement {
  /** The index of what comes before the first note. */
  static final int LEAD_IN = -1;

  /** Room for the release of a last note that was not the recording's last. */
  static final double TAIL_SECONDS = 0.05;

  /** Notes that start closer together than this are a chord. */
  private static final double TOGETHER_SECONDS = 1e-4;

  /** And these are a chord as players spread one. */
  private static final double CHORD_SECONDS = 0.04;

  private final Performance performance;
  private final List<ArrangedNote> notes = new ArrayList<>();
  private final double seconds;

  /** How much of the recording is played before the first note; with 0 there is silence. */
  final double recordedLeadIn;

  /** Arranges a performance of the notes of a recording that is so many seconds long. */
  public Arrangement(List<RecordedNote> recorded, double recordedSeconds, Performance performance) {
    this.performance = performance;
    List<PlayedNote> played = performance.notes();
    int[] sources = played.stream().mapToInt(note -> sourceOf(note, recorded)).toArray();
    for (int i = 0; i < sources.length; i++) {
      boolean last = i + 1 == sources.length;
      boolean together =
          !last
              && played.get(i + 1).onsetSeconds() - played.get(i).onsetSeconds() < TOGETHER_SECONDS;
      if (together && !recorded.get(sources[i]).acoustics().mixture()) {
        throw new ExpressiveException(
            "a recording plays one note at a time, but another starts with the " + played.get(i));
      }
      notes.add(
          new ArrangedNote(
              played.get(i),
              recorded.get(sources[i]),
              sources[i] + 1 == (last ? recorded.size() : sources[i + 1])));
    }
    requireWholeChords(recorded);
    if (notes.isEmpty()) {
      recordedLeadIn = recorded.isEmpty() ? recordedSeconds : 0;
      seconds = recordedSeconds;
    } else {
      ArrangedNote last = notes.get(notes.size() - 1);
      recordedLeadIn = sources[0] == 0 ? recorded.get(0).played().onsetSeconds() : 0;
      seconds = last.note.onsetSeconds() + (last.note.durationSeconds() + last.tailSeconds());
    }
  }

  /** A mixture can be cut between chords and shifted as a whole, and its notes not one by one. */
  private void requireWholeChords(List<RecordedNote> recorded) {
    if (recorded.isEmpty() || !recorded.get(0).acoustics().mixture()) {
      return;
    }
    for (int i = 0; i < notes.size(); i++) {
      ArrangedNote each = notes.get(i);
      double onset = each.source.played().onsetSeconds();
      boolean entered = i == 0 ? each.sourceIndex == 0 : notes.get(i - 1).adjacent;
      boolean parted =
          (!each.adjacent && each.source.next() - onset < CHORD_SECONDS)
              || (!entered
                  && each.sourceIndex > 0
                  && onset - recorded.get(each.sourceIndex - 1).played().onsetSeconds()
                      < CHORD_SECONDS);
      if (parted || Math.abs(each.semitones - notes.get(0).semitones) > 1e-6) {
        throw new ExpressiveException(
            "the notes of an ensemble's recording cannot be left out or shifted one by one, as at the "
                + each.note);
      }
    }
  }

  public Performance performance() {
    return performance;
  }

  /** How long its sound lasts. */
  public double seconds() {
    return seconds;
  }

  int size() {
    return notes.size();
  }

  /** The recording's; null if no note is played. */
  @Nullable RigidTime rigid() {
    return notes.isEmpty() ? null : notes.get(0).source.acoustics().rigid();
  }

  ArrangedNote note(int index) {
    return notes.get(index);
  }

  /**
   * When a note starts in the performance. The lead-in starts at 0, and one past the last at the
   * end.
   */
  double onsetOf(int index) {
    return index == LEAD_IN ? 0 : index == size() ? seconds : notes.get(index).note.onsetSeconds();
  }

  /** The note that has begun last at a time of the performance. */
  int indexAt(double time) {
    int found = LEAD_IN;
    for (int step = Integer.highestOneBit(size()); step > 0 && time > 0; step /= 2) {
      if (found + step < size() && onsetOf(found + step) <= time) {
        found += step;
      }
    }
    return found;
  }

  /**
   * The first note that plays a moment of the recording. For a moment that is left out, it is the
   * one that was recorded next, or else the last.
   */
  int indexPlaying(double recordedSeconds) {
    if (recordedSeconds <= 0 || recordedSeconds < recordedLeadIn) {
      return LEAD_IN;
    }
    int next = size() - 1;
    double nextStart = Double.POSITIVE_INFINITY;
    for (int index = 0; index < size(); index++) {
      ArrangedNote each = notes.get(index);
      double start = Math.max(recordedSeconds, each.source.played().onsetSeconds());
      double end = each.adjacent ? each.source.next() : each.source.played().endSeconds();
      if (recordedSeconds < end && start < nextStart) {
        next = index;
        nextStart = start;
      }
    }
    return next;
  }

  /** When a moment of the recording is first played, taking the pace as even between onsets. */
  public double soundingAt(double recordedSeconds) {
    int index = indexPlaying(recordedSeconds);
    double from = index == LEAD_IN ? 0 : notes.get(index).source.played().onsetSeconds();
    double to = index == LEAD_IN ? recordedLeadIn : notes.get(index).source.next();
    double share = to > from ? Maths.clamp((recordedSeconds - from) / (to - from), 0, 1) : 0;
    return Maths.between(onsetOf(index), onsetOf(index + 1), share);
  }

  /** Of the notes that play a recorded one, that nearest to an index; {@link #LEAD_IN} for none. */
  int indexOfSource(int sourceIndex, int near) {
    int found = LEAD_IN;
    for (int index = 0; index < size(); index++) {
      if (notes.get(index).sourceIndex == sourceIndex
          && (found < 0 || Math.abs(index - near) < Math.abs(found - near))) {
        found = index;
      }
    }
    return found;
  }

  /**
   * A note that was not recorded borrows the sound of the one that is nearest in pitch and length.
   */
  private static int sourceOf(PlayedNote note, List<RecordedNote> recorded) {
    if (recorded.isEmpty() || note.recordedIndex().orElse(0) >= recorded.size()) {
      throw new ExpressiveException(
          "the " + note + " has no sound among the recording's " + recorded.size() + " notes");
    }
    ToDoubleFunction<PlayedNote> distance =
        other ->
            Math.abs(other.pitch() - note.pitch())
                + Math.abs(
                    Math.log((other.durationSeconds() + 0.1) / (note.durationSeconds() + 0.1)));
    return note.recordedIndex()
        .orElseGet(
            () ->
                recorded.stream()
                    .map(RecordedNote::played)
                    .min(Comparator.comparingDouble(distance))
                    .get()
                    .recordedIndex()
                    .getAsInt());
  }
}
