package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.List;

/** Where the score gives no tempo, the prevailing note value is taken at an easy pace. */
final class ComfortableTempo implements CueModifier {
  /** The pace of running sixteenths. Longer values are taken slower, but not in proportion. */
  private static final double SIXTEENTH_SECONDS = 0.175;

  private static final double SLOWING_WITH_VALUE = 0.6;

  @Override
  public void apply(Score score, Deviations deviations) {
    List<List<Note>> onsets = score.onsets();
    if (score.hasTempo() || onsets.size() < 2) {
      return;
    }
    double quarters =
        (onsets.get(onsets.size() - 1).get(0).quarter() - onsets.get(0).get(0).quarter())
            / (onsets.size() - 1);
    double seconds = SIXTEENTH_SECONDS * Math.pow(4 * quarters, SLOWING_WITH_VALUE);
    double tempo = Maths.clamp(60 * quarters / seconds, 30, 200);
    // A later mark is meant as it stands.
    Double marked = score.tempos().higherKey(0.0);
    if (marked == null) {
      deviations.scaleTempo(tempo / score.tempoAt(0));
    }
  }
}
