package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.score.Score;
import dev.expressive.core.style.internal.TempoModel;

/** Where words name a tempo and no figure does, it is chosen to suit the music under them. */
final class ChosenTempo implements CueModifier {
  @Override
  public void apply(Score score, Deviations deviations) {
    if (!score.openTempos().isEmpty()) {
      TempoModel.builtIn().choose(score, deviations);
    }
  }
}
