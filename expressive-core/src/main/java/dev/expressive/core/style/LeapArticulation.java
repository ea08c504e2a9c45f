package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Score;
import dev.expressive.core.score.Step;
import java.util.BitSet;

/** The hand or the voice leaves early for a leap, the more the wider it is. */
final class LeapArticulation implements CueModifier {
  private static final double STEP_SEMITONES = 4;
  private static final double GAP_SECONDS_PER_SEMITONE = 0.005;
  private static final double LONGEST_GAP_SECONDS = 0.06;

  @Override
  public void apply(Score score, Deviations deviations) {
    BitSet slurred = Slurs.joinedIn(score);
    score
        .melodicSteps()
        .filter(step -> !slurred.get(step.from().index()))
        .forEach(step -> deviations.shorten(step.from(), gapSeconds(step)));
  }

  private static double gapSeconds(Step step) {
    return Maths.clamp(
        (Math.abs(step.semitones()) - STEP_SEMITONES) * GAP_SECONDS_PER_SEMITONE,
        0,
        LONGEST_GAP_SECONDS);
  }
}
