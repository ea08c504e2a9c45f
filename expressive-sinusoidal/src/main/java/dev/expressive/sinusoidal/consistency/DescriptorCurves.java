package dev.expressive.sinusoidal.consistency;

import dev.expressive.core.internal.Optionals;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/**
 * One descriptor in every take, point for point, with its mean, its standard deviation and the mean
 * r² between takes (Barthet and others 2006, section 2.5). NaN is a point that a take does not
 * have.
 */
final class DescriptorCurves {
  private final double[][] byTake;

  DescriptorCurves(double[][] byTake) {
    this.byTake = byTake;
  }

  /** NaN where fewer than half of the takes have the point. */
  double[] mean() {
    return across(StatUtils::mean);
  }

  double[] deviation() {
    return across(values -> Math.sqrt(StatUtils.variance(values)));
  }

  /** The mean over all pairs of takes. */
  OptionalDouble meanRSquared() {
    return IntStream.range(0, byTake.length)
        .boxed()
        .flatMapToDouble(
            one ->
                IntStream.range(0, one)
                    .mapToObj(other -> correlation(byTake[one], byTake[other]))
                    .flatMapToDouble(Optionals::stream))
        .map(r -> r * r)
        .average();
  }

  /**
   * Pearson's r over the points that both have; empty if one is flat, or they have fewer than
   * three.
   */
  static OptionalDouble correlation(double[] one, double[] other) {
    int[] both =
        IntStream.range(0, one.length).filter(i -> Double.isFinite(one[i] + other[i])).toArray();
    double r =
        both.length < 3
            ? Double.NaN
            : new PearsonsCorrelation()
                .correlation(
                    Arrays.stream(both).mapToDouble(i -> one[i]).toArray(),
                    Arrays.stream(both).mapToDouble(i -> other[i]).toArray());
    return Double.isNaN(r) ? OptionalDouble.empty() : OptionalDouble.of(r);
  }

  private double[] across(ToDoubleFunction<double[]> statistic) {
    return IntStream.range(0, byTake[0].length)
        .mapToObj(
            point ->
                Arrays.stream(byTake)
                    .mapToDouble(take -> take[point])
                    .filter(Double::isFinite)
                    .toArray())
        .mapToDouble(
            values ->
                2 * values.length >= byTake.length ? statistic.applyAsDouble(values) : Double.NaN)
        .toArray();
  }
}
