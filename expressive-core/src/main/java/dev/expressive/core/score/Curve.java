package dev.expressive.core.score;

import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Require;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A value that changes in the course of a note, such as its bend: straight between knots, which are
 * placed by their share of the note's duration, and level before the first and after the last.
 */
public final class Curve {
  private final double[] shares;
  private final double[] values;

  private Curve(double[] shares, double[] values) {
    this.shares = shares;
    this.values = values;
  }

  /** A curve that has one value, to which {@link #to} adds more. */
  public static Curve from(double value) {
    return new Curve(new double[] {0}, new double[] {Require.finite(value, "a curve's value")});
  }

  /** A function of the share, at so many even steps from 0 to 1. */
  public static Curve sampling(DoubleUnaryOperator valueAtShare, int steps) {
    Require.between(steps, 1, 10_000, "a curve's steps");
    return through(
        IntStream.rangeClosed(0, steps).mapToDouble(i -> (double) i / steps), valueAtShare);
  }

  /** Going on from its last knot to a value at a share that is no earlier, and at most 1. */
  public Curve to(double share, double value) {
    int count = shares.length;
    Curve longer = new Curve(Arrays.copyOf(shares, count + 1), Arrays.copyOf(values, count + 1));
    longer.shares[count] = Require.between(share, shares[count - 1], 1, "a knot's share");
    longer.values[count] = Require.finite(value, "a curve's value");
    return longer;
  }

  /** The sum of the two. */
  public Curve plus(Curve other) {
    return through(
        DoubleStream.concat(Arrays.stream(shares), Arrays.stream(other.shares)),
        share -> at(share) + other.at(share));
  }

  /** With every value multiplied. */
  public Curve times(double factor) {
    Require.finite(factor, "a factor");
    return factor == 1
        ? this
        : new Curve(shares, Arrays.stream(values).map(value -> value * factor).toArray());
  }

  /** Its value at a share of the note, from 0 to 1. */
  public double at(double share) {
    int index = Maths.floorIndex(shares, share);
    if (index < 0 || index == shares.length - 1) {
      return values[Math.max(0, index)];
    }
    return Maths.between(
        values[index],
        values[index + 1],
        (share - shares[index]) / (shares[index + 1] - shares[index]));
  }

  /** Its highest value. */
  public double highest() {
    return Arrays.stream(values).max().getAsDouble();
  }

  /** Its lowest value. */
  public double lowest() {
    return Arrays.stream(values).min().getAsDouble();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Curve curve
        && Arrays.equals(shares, curve.shares)
        && Arrays.equals(values, curve.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(shares) + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return "curve from " + Decimals.of(at(0)) + " to " + Decimals.of(at(1));
  }

  private static Curve through(DoubleStream knots, DoubleUnaryOperator valueAtShare) {
    double[] shares = Maths.sortedDistinct(knots);
    double[] values = new double[shares.length];
    Arrays.setAll(
        values, i -> Require.finite(valueAtShare.applyAsDouble(shares[i]), "a curve's value"));
    return new Curve(shares, values);
  }
}
