package dev.expressive.core.style;

import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Note;

/** A note that waits for grace notes, or for its turn in a rolled chord. */
final class Waiting {
  /** A touch this short has no time to spare. */
  private static final double BRIEF_SECONDS = 0.1;

  private Waiting() {}

  /** Its end stays where it was, unless that would leave it brief or take more than half of it. */
  static void delay(Note note, double seconds, Deviations deviations) {
    double duration = deviations.durationSeconds(note);
    double spare = Maths.clamp(duration - BRIEF_SECONDS, 0, duration / 2);
    deviations.delay(note, seconds).lengthen(note, Math.max(0, seconds - spare));
  }
}
