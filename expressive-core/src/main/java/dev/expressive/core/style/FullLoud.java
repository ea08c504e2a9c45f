package dev.expressive.core.style;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Movement;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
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
      double[] densities = densitiesAt(seconds);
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

  /** Keys a second around each of the ascending times. */
  private static double[] densitiesAt(double[] seconds) {
    double[] densities = new double[seconds.length];
    int first = 0;
    int end = 0;
    for (int i = 0; i < seconds.length; i++) {
      double from = Math.max(seconds[0], seconds[i] - AROUND_SECONDS);
      double to = Math.min(seconds[seconds.length - 1], seconds[i] + AROUND_SECONDS);
      while (seconds[first] < from) {
        first++;
      }
      while (end < seconds.length && seconds[end] <= to) {
        end++;
      }
      densities[i] = (end - first) / Math.max(AROUND_SECONDS, to - from);
    }
    return densities;
  }
}
