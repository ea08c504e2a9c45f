package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Score;

/**
 * A section is rounded off: the last beats before a double bar, a repeat or a new tempo broaden.
 */
final class SectionEnd implements CueModifier {
  private static final double SECONDS = 1.5;
  private static final double AT_THE_END = 0.35;

  @Override
  public void apply(Score score, Deviations deviations) {
    double[] ends =
        Maths.sortedDistinct(
            score.cues().stream()
                .filter(
                    cue ->
                        cue.kind() == Cue.Kind.SECTION
                            || cue.kind() == Cue.Kind.RETURN
                            || cue.kind() == Cue.Kind.FERMATA)
                .mapToDouble(Cue::quarter));
    double before = 0;
    for (double end : ends) {
      double length = SECONDS * score.tempoAt(Math.nextDown(end)) / 60;
      if (end - length >= before && end < score.movementAt(end - length).endQuarter()) {
        deviations.stretch(end - length, end, share -> 1 + AT_THE_END * share * share);
      }
      before = end;
    }
  }
}
