package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;

/** A breath mark or a caesura: the note gives up some of its end, and all voices wait. */
final class Breath implements CueModifier {
  private final Mark mark;
  private final double takenSeconds;
  private final double waitSeconds;

  Breath(Mark mark, double takenSeconds, double waitSeconds) {
    this.mark = mark;
    this.takenSeconds = takenSeconds;
    this.waitSeconds = waitSeconds;
  }

  @Override
  public void apply(Score score, Deviations deviations) {
    score.notesWith(mark).forEach(note -> deviations.shorten(note, takenSeconds));
    score
        .notesWith(mark)
        .map(Note::endQuarter)
        .distinct()
        .forEach(quarter -> deviations.pause(quarter, waitSeconds));
  }
}
