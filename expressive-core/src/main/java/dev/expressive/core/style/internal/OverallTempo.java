package dev.expressive.core.style.internal;

import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.MetronomeText;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Movement;
import dev.expressive.core.score.Score;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How a style of version 1 chooses a movement's tempo where the score has no figure: by a weighted
 * sum of seven terms.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record OverallTempo(double[] coefficients) implements FittedTempo {
  static final int TERMS = 7;

  private static final double USUAL_INTERVAL_SECONDS = 0.2;
  private static final double FURTHEST = 0.7;

  @Override
  public void set(Score score, Deviations deviations) {
    for (Movement movement : score.movements()) {
      if (isOpen(movement.cues())) {
        Outline outline = new Outline(score, deviations, movement.quarter(), movement.endQuarter());
        if (!outline.chords.isEmpty()) {
          deviations.scaleTempo(movement, factor(outline));
        }
      }
    }
  }

  private static boolean isOpen(List<Cue> cues) {
    return cues.stream()
        .noneMatch(
            cue ->
                cue.kind() == Cue.Kind.TEMPO
                    || (cue.kind() == Cue.Kind.WORDS
                        && (cue.text().contains("=")
                            || MetronomeText.tempoIn(cue.text(), 1).isPresent())));
  }

  /** What to multiply the tempo by. */
  private double factor(Outline outline) {
    return StrictMath.exp(
        -Maths.clamp(new Regression(coefficients).at(termsOf(outline)), -FURTHEST, FURTHEST));
  }

  private static double[] termsOf(Outline outline) {
    Movement movement = outline.score.movementAt(outline.quarters[0]);
    double[] intervals = outline.ofChords(outline::interval);
    double pace = StrictMath.log(StatUtils.mean(intervals) / USUAL_INTERVAL_SECONDS);
    double unevenness = StrictMath.log(StatUtils.mean(intervals) / Maths.median(intervals));
    double thickness = StrictMath.log(outline.notes.size() / 2.0 / intervals.length);
    double beat = StrictMath.log(outline.score.barAt(movement.quarter()).metre().beatQuarters());
    double worded = outline.score.hasTempo(movement) ? 1 : 0;
    return new double[] {
      worded, 1 - worded, worded * pace, (1 - worded) * pace, unevenness, thickness, beat
    };
  }
}
