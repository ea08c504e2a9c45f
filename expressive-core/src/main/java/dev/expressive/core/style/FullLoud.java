package dev.expressive.core.style;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Movement;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.Arrays;
import java.util.List;

/**
 * The fuller the texture, the louder: the level follows how many keys are struck in the time
 * around.
 */
final class FullLoud implements CueModifier {
  private static final double DECIBELS_PER_DOUBLING = 1.8;
  private static final double FURTHEST_DOUBLINGS = 1.5;

  /** Before and after. */
  private static final double AROUND_SECONDS = 1.5;

  @Override
  public void apply(Score score, Deviations deviations) {
    for (Movement movement : score.movements()) {
      List<Note> keyed =
          movement.notes().stream()
              .filter(note -> score.partOf(note).isKeyboard())
              .collect(toList());
      double[] seconds =
          keyed.stream().mapToDouble(note -> score.secondsAt(note.quarter())).toArray();
      double[] densities = Arrays.stream(seconds).map(at -> densityAt(at, seconds)).toArray();
      double usual = Maths.median(densities);
      for (int i = 0; i < densities.length; i++) {
        double doublings = Math.log(densities[i] / usual) / Math.log(2);
        deviations.addDecibels(
            keyed.get(i),
            DECIBELS_PER_DOUBLING
                * Maths.clamp(doublings, -FURTHEST_DOUBLINGS, FURTHEST_DOUBLINGS));
      }
    }
  }

  private static double densityAt(double at, double[] seconds) {
    double from = Math.max(seconds[0], at - AROUND_SECONDS);
    double to = Math.min(seconds[seconds.length - 1], at + AROUND_SECONDS);
    return (1 + Maths.floorIndex(seconds, to) - Maths.ceilingIndex(seconds, from))
        / Math.max(AROUND_SECONDS, to - from);
  }
}
