package dev.expressive.core.performer;

import dev.expressive.core.internal.GeneralMidi;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.Control;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performance.TimeMap;
import dev.expressive.core.score.Message;
import dev.expressive.core.score.Movement;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Finds where in a neutral performance a position begins. A note belongs to the place where it is
 * written, although a grace note or a leading melody sounds before that place's beat.
 */
final class Places {
  /** Positions this close are the same place. */
  private static final double ROUNDING_QUARTERS = 1e-6;

  /** A note that sounds earlier than this before its written place was moved there on purpose. */
  private static final double LONGEST_UPBEAT_SECONDS = 4;

  private final TimeMap map;
  private final double[] onsets;
  private final double[] controlSeconds;
  private final double[] noteQuarters;

  /** For each note, the latest place of any note up to it. */
  private final double[] reachedQuarters;

  private final double[] movementQuarters;
  private final List<PlayedNote> notes;

  /** The controls that would cut off what is still sounding. */
  private final BitSet resets = new BitSet();

  /**
   * The parts whose text events are lyrics, as in the track of a .kar file that names the title or
   * the language.
   */
  final BitSet karaokeParts = new BitSet();

  /** Where a closing rest begins. A recording's rest has its own length, and is not counted. */
  final double soundingQuarters;

  Places(Performance neutral) {
    map = neutral.timeMap();
    onsets = neutral.notes().stream().mapToDouble(PlayedNote::onsetSeconds).toArray();
    controlSeconds = neutral.controls().stream().mapToDouble(Control::seconds).toArray();
    notes = neutral.notes();
    for (int i = 0; i < controlSeconds.length; i++) {
      Message message = neutral.controls().get(i).message();
      if (message.status() == 0xB0
          ? message.byteAt(1) == 120 || message.byteAt(1) == 123
          : message.status() == 0xF0 && GeneralMidi.isSystemReset(message.toBytes())) {
        resets.set(i);
      }
      if (message.status() == 0xFF
          && message.byteAt(1) == 1
          && message.byteAt(2) == '@'
          && (message.byteAt(3) == 'T' || message.byteAt(3) == 'L')) {
        karaokeParts.set(neutral.controls().get(i).part());
      }
    }
    noteQuarters = neutral.notes().stream().mapToDouble(this::quarterOf).toArray();
    reachedQuarters = noteQuarters.clone();
    for (int i = 1; i < reachedQuarters.length; i++) {
      reachedQuarters[i] = Math.max(reachedQuarters[i], reachedQuarters[i - 1]);
    }
    Optional<Score> score = neutral.score();
    movementQuarters =
        score.map(Score::movements).orElse(List.of()).stream()
            .mapToDouble(Movement::quarter)
            .toArray();
    soundingQuarters =
        score
            .filter(any -> !neutral.isRecorded())
            .map(Score::endQuarter)
            .orElse(Double.POSITIVE_INFINITY);
  }

  private double quarterOf(PlayedNote note) {
    Note written = note.written().orElse(null);
    return written != null
            && map.secondsAt(written.quarter()) - note.onsetSeconds() <= LONGEST_UPBEAT_SECONDS
        ? written.quarter()
        : map.quarterAt(note.onsetSeconds());
  }

  /** When a position's beat falls. */
  double beatSeconds(double quarter) {
    return Math.max(0, map.secondsAt(quarter));
  }

  /** The first note that belongs to a position or a later one, or that sounds from its beat on. */
  int firstNoteFrom(double quarter) {
    return Math.min(
        Maths.ceilingIndex(reachedQuarters, quarter - ROUNDING_QUARTERS),
        Maths.ceilingIndex(onsets, beatSeconds(quarter) - Steps.SAME_TIME_SECONDS));
  }

  int firstControlFrom(double seconds) {
    return Maths.ceilingIndex(controlSeconds, seconds - Steps.SAME_TIME_SECONDS);
  }

  /** Infinite past the last note. */
  double onsetSeconds(int note) {
    return note < onsets.length ? onsets[note] : Double.POSITIVE_INFINITY;
  }

  /** Infinite past the last control. */
  double controlSeconds(int control) {
    return control < controlSeconds.length ? controlSeconds[control] : Double.POSITIVE_INFINITY;
  }

  boolean isReset(int control) {
    return resets.get(control);
  }

  /** When a note's key is first struck from another note on, or a time if that is sooner. */
  double restrikeSeconds(int note, int first, double latest) {
    for (int other = first; onsetSeconds(other) < latest; other++) {
      if (notes.get(other).key() == notes.get(note).key()
          && notes.get(other).part() == notes.get(note).part()) {
        return onsets[other];
      }
    }
    return latest;
  }

  boolean belongsBefore(int note, double quarter) {
    return noteQuarters[note] < quarter - ROUNDING_QUARTERS;
  }

  /** Where the movement starts that leads up to a position; infinite without a score. */
  double movementBefore(double quarter) {
    int index = Maths.floorIndex(movementQuarters, quarter - ROUNDING_QUARTERS);
    return index < 0 ? Double.POSITIVE_INFINITY : movementQuarters[index];
  }

  /** From 0 at the first onset to 1 at the last. */
  double shareAt(double seconds) {
    double length = onsets.length == 0 ? 0 : onsets[onsets.length - 1] - onsets[0];
    return length > 0 ? Maths.clamp((seconds - onsets[0]) / length, 0, 1) : 0;
  }
}
