package dev.expressive.core.performance;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Require;

/**
 * The link between position in quarter notes and time: straight between its knots, and on past the
 * first and the last at the tempo that it has there.
 */
public final class TimeMap {
  private final double[] quarters;
  private final double[] seconds;

  /**
   * Where to look first, since most callers go in order. Any value is right, so threads may race.
   */
  private int lastSegment;

  private TimeMap(double[] quarters, double[] seconds) {
    this.quarters = quarters;
    this.seconds = seconds;
  }

  /** One tempo throughout, in quarter notes a minute. */
  public static TimeMap steady(double quartersPerMinute) {
    return of(
        new double[] {0, 1}, new double[] {0, 60 / Require.positive(quartersPerMinute, "a tempo")});
  }

  /** Through two or more knots, which rise both in position and in time. */
  public static TimeMap of(double[] quarters, double[] seconds) {
    if (quarters.length < 2 || quarters.length != seconds.length) {
      throw new ExpressiveException("a time map needs two or more positions, each with its time");
    }
    for (int i = 1; i < quarters.length; i++) {
      if (!(Require.finite(quarters[i] - quarters[i - 1], "a position") > 0
          && Require.finite(seconds[i] - seconds[i - 1], "a time") > 0)) {
        throw new ExpressiveException(
            "a time map must rise, and does not at quarter " + Decimals.of(quarters[i]));
      }
    }
    return new TimeMap(quarters.clone(), seconds.clone());
  }

  /** When a position is reached. */
  public double secondsAt(double quarter) {
    return follow(quarters, seconds, quarter);
  }

  /** The position at a time. */
  public double quarterAt(double time) {
    return follow(seconds, quarters, time);
  }

  /** The tempo from a position to the next knot, in quarter notes a minute. */
  public double tempoAt(double quarter) {
    int index = segment(quarters, quarter);
    return 60 * (quarters[index + 1] - quarters[index]) / (seconds[index + 1] - seconds[index]);
  }

  /** A copy of the knots' positions. */
  public double[] quarters() {
    return quarters.clone();
  }

  private double follow(double[] from, double[] to, double value) {
    int index = segment(from, value);
    if (value == from[index + 1]) {
      return to[index + 1];
    }
    return Maths.between(
        to[index], to[index + 1], (value - from[index]) / (from[index + 1] - from[index]));
  }

  private int segment(double[] knots, double value) {
    int near = lastSegment;
    near += near + 2 < knots.length && value >= knots[near + 1] ? 1 : 0;
    int found =
        knots[near] <= value && value < knots[near + 1]
            ? near
            : Maths.clamp(Maths.floorIndex(knots, value), 0, knots.length - 2);
    lastSegment = found;
    return found;
  }
}
