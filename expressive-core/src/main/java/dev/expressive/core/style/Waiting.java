package dev.expressive.core.style;

import dev.expressive.core.cue.Deviations;
import dev.expressive.core.score.Note;

/** A note that waits for grace notes, or for its turn in a rolled chord. */
final class Waiting {
  private Waiting() {}

  /** Its end stays where it was, unless that would take more than half of a short touch away. */
  static void delay(Note note, double seconds, Deviations deviations) {
    double owed = Math.max(0, seconds - deviations.durationSeconds(note) / 2);
    deviations.delay(note, seconds).lengthen(note, owed);
  }
}
