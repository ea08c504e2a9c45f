package dev.expressive.core.style.internal;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.style.internal.network.Target;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** One piece to learn from: what can be seen in its score, and what its players did on average. */
final class Example {
  /** A piece ten times as long counts twice as much. */
  private static final double WEIGHT_BY_SIZE = 0.3;

  private static final double LONGEST_COUNTED_SECONDS = 0.5;

  private static final double USUAL_TIMING_SPREAD = 0.2;

  /** Timing is the hardest aspect, and the one that gains most by the network. */
  private static final double TIMING_WEIGHT = 2;

  // A far outlier is a slip in a note, but in timing it is a pause that all players make.
  private static final double ROBUST_UNITS = 1.5;
  private static final double ROBUST_TIMING_UNITS = 5;

  final Outline outline;
  final Features features;

  /** That of the median player: see {@link RubatoAmount}. */
  final double tempoSpread;

  private final Map<Aspect, double[]> means = new EnumMap<>(Aspect.class);
  private final Map<Aspect, double[]> counts = new EnumMap<>(Aspect.class);
  private final Map<Aspect, Double> spreads = new EnumMap<>(Aspect.class);

  Example(Outline outline, List<Performance> takes) {
    this.outline = outline;
    features = Features.of(outline);
    List<Observation> observations =
        takes.stream().map(take -> new Observation(outline, take)).collect(toList());
    tempoSpread =
        Maths.median(
            observations.stream()
                .mapToDouble(Observation::tempoSpread)
                .filter(Double::isFinite)
                .toArray());
    for (Aspect aspect : Aspect.values()) {
      List<double[]> each =
          observations.stream().map(observation -> observation.of(aspect)).collect(toList());
      average(aspect, each);
      spreads.put(
          aspect,
          Maths.median(each.stream().mapToDouble(values -> spreadOf(aspect, values)).toArray()));
    }
  }

  /**
   * The rows, weighted so that each piece counts about alike, and a note by the players who agree
   * on it.
   */
  Boosting.Rows rows(Aspect aspect, byte[][] columns) {
    double[] weights = Objects.requireNonNull(counts.get(aspect)).clone();
    for (int row = 0; row < weights.length; row++) {
      weights[row] *=
          aspect.isOfNotes ? 1 : Math.min(LONGEST_COUNTED_SECONDS, outline.interval(row));
    }
    double total = StatUtils.sum(weights);
    double spread = spread(aspect);
    // Otherwise the few pieces with the wildest rubato would teach all of it.
    double share =
        StrictMath.pow(total, WEIGHT_BY_SIZE)
            / (aspect == Aspect.TIMING && spread > 0 ? Math.max(0.05, spread) : 1);
    Arrays.setAll(weights, row -> total > 0 ? share * weights[row] / total : 0);
    return new Boosting.Rows(columns, Objects.requireNonNull(means.get(aspect)), weights);
  }

  /** The same for the network, which draws the pieces by their size itself. */
  Target target(Aspect aspect) {
    Boosting.Rows rows = rows(aspect, new byte[0][]);
    double mean = StatUtils.mean(rows.weights());
    double spread = spread(aspect);
    boolean timing = aspect == Aspect.TIMING && spread > 0;
    double share =
        timing
            ? TIMING_WEIGHT * StrictMath.pow(USUAL_TIMING_SPREAD / Math.max(0.05, spread), 1.5)
            : 1;
    return new Target(
        Arrays.stream(rows.targets()).map(value -> value / aspect.unit).toArray(),
        Arrays.stream(rows.weights()).map(weight -> mean > 0 ? share * weight / mean : 0).toArray(),
        timing ? ROBUST_TIMING_UNITS : ROBUST_UNITS);
  }

  /** The standard deviation within one player's performance. */
  double spread(Aspect aspect) {
    return spreads.getOrDefault(aspect, Double.NaN);
  }

  /** The standard deviation of what comes of these changes, where they are known. */
  double spreadOf(Aspect aspect, double[] changes) {
    double[] base =
        aspect == Aspect.VELOCITY
            ? outline.velocities
            : aspect == Aspect.LEGATO ? outline.logLegatos : new double[changes.length];
    return Math.sqrt(
        StatUtils.populationVariance(
            IntStream.range(0, changes.length)
                .mapToDouble(i -> base[i] + changes[i])
                .filter(Double::isFinite)
                .toArray()));
  }

  /**
   * Each player's own level is taken out first, so that a note that one of them left out makes no
   * step.
   */
  private void average(Aspect aspect, List<double[]> each) {
    double[] levels =
        each.stream()
            .mapToDouble(
                values ->
                    Arrays.stream(values).filter(Double::isFinite).average().orElse(Double.NaN))
            .toArray();
    double level = Arrays.stream(levels).filter(Double::isFinite).average().orElse(0);
    double[] mean = new double[each.get(0).length];
    double[] count = new double[mean.length];
    for (int take = 0; take < levels.length; take++) {
      for (int row = 0; row < mean.length; row++) {
        double value = each.get(take)[row] - levels[take];
        if (Double.isFinite(value)) {
          mean[row] += aspect == Aspect.TIMING ? Maths.clamp(value, -1, 1.5) : value;
          count[row]++;
        }
      }
    }
    Arrays.setAll(mean, row -> level + mean[row] / Math.max(1, count[row]));
    means.put(aspect, mean);
    counts.put(aspect, count);
  }
}
