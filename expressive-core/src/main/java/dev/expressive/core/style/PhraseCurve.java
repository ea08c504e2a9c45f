package dev.expressive.core.style;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Bar;
import dev.expressive.core.score.Movement;
import dev.expressive.core.score.Phrase;
import dev.expressive.core.score.Score;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A random shape over a movement that follows its phrases: every period, phrase and motif starts
 * from a value of its own, and swells or sinks to another somewhere inside. It varies by about 1.
 */
final class PhraseCurve {
  /** The standard deviation at each level of the phrases, from the longest. */
  private static final double[] SIZES = {0.55, 0.8, 0.6};

  /** The groups of bars that stand in for those levels in music without a melody. */
  private static final int[] BARS = {16, 4, 2};

  private final double[][] quarters = new double[SIZES.length][];
  private final double[][] values = new double[SIZES.length][];

  PhraseCurve(Score score, Movement movement, SplittableRandom random) {
    for (Phrase.Level level : Phrase.Level.values()) {
      double[] bounds = boundsOf(score, movement, level);
      double[] knots = new double[2 * bounds.length - 1];
      for (int i = 0; i < knots.length; i++) {
        knots[i] =
            i % 2 == 0
                ? bounds[i / 2]
                : Maths.between(bounds[i / 2], bounds[i / 2 + 1], 0.3 + 0.5 * random.nextDouble());
      }
      quarters[level.ordinal()] = knots;
      values[level.ordinal()] =
          Arrays.stream(knots).map(knot -> SIZES[level.ordinal()] * draw(random)).toArray();
    }
  }

  /** Bell-shaped with a standard deviation of 1, but never beyond 3. */
  static double draw(SplittableRandom random) {
    return 2 * (random.nextDouble() + random.nextDouble() + random.nextDouble()) - 3;
  }

  double at(double quarter) {
    double sum = 0;
    for (int level = 0; level < quarters.length; level++) {
      double[] knots = quarters[level];
      int last = Maths.clamp(Maths.floorIndex(knots, quarter), 0, knots.length - 2);
      double share = Maths.clamp((quarter - knots[last]) / (knots[last + 1] - knots[last]), 0, 1);
      sum +=
          Maths.between(
              values[level][last], values[level][last + 1], share * share * (3 - 2 * share));
    }
    return sum;
  }

  private static double[] boundsOf(Score score, Movement movement, Phrase.Level level) {
    double from = movement.quarter();
    double to = Math.max(movement.endQuarter(), from + 1);
    double[] starts =
        score.phrases(level).stream()
            .mapToDouble(Phrase::quarter)
            .filter(quarter -> from <= quarter && quarter < to)
            .toArray();
    if (starts.length == 0) {
      List<Bar> bars =
          score.bars().stream()
              .filter(bar -> from <= bar.quarter() && bar.quarter() < to)
              .collect(toList());
      starts =
          IntStream.range(0, bars.size())
              .filter(bar -> bar % BARS[level.ordinal()] == 0)
              .mapToDouble(bar -> bars.get(bar).quarter())
              .toArray();
    }
    return Maths.sortedDistinct(
        DoubleStream.concat(DoubleStream.of(from, to), Arrays.stream(starts)));
  }
}
