package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.LoopPoints;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Score;

/** Music that has loop points has no ending: the rubato dies down before the seam. */
final class LoopSeam implements CueModifier {
  /** As long as a style's closing ritardando. The rubato fades over the same time before that. */
  private static final double EVEN_SECONDS = 4.5;

  private static final int FADE_STEPS = 4;

  @Override
  public void apply(Score score, Deviations deviations) {
    LoopPoints points = new LoopPoints();
    score
        .cues(Cue.Kind.MESSAGE)
        .forEach(cue -> points.note(cue.quarter(), cue.message().get().toBytes()));
    double lastOnset =
        score.notes().isEmpty() ? -1 : score.notes().get(score.notes().size() - 1).quarter();
    points
        .passage(lastOnset, score.barAt(score.endQuarter()).endQuarter())
        .ifPresent(
            loop -> {
              double last = Math.min(loop.to(), lastOnset);
              double length = EVEN_SECONDS * score.tempoAt(last) / 60;
              deviations.steady(
                  last - length,
                  lastOnset < loop.to() ? Math.max(loop.to(), score.endQuarter()) : loop.to());
              for (int step = 1; step < FADE_STEPS; step++) {
                double from = last - length * (2 - (double) step / FADE_STEPS);
                deviations
                    .weighted((double) step / FADE_STEPS)
                    .steady(from, from + length / FADE_STEPS);
              }
            });
  }
}
