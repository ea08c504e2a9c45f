package dev.expressive.core.performance;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Require;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The shape of a note's amplitude from its onset to its end, with a peak of 1. */
public final class Contour {
  private final double[] levels;

  private Contour(double[] levels) {
    this.levels = levels;
  }

  /** From two or more linear amplitudes, evenly spread over the note, on any scale. */
  public static Contour of(double... amplitudes) {
    if (amplitudes.length < 2) {
      throw new ExpressiveException("a contour needs at least two levels");
    }
    double peak = 0;
    for (double amplitude : amplitudes) {
      peak = Math.max(peak, Require.notNegative(amplitude, "a contour's level"));
    }
    double scale = Require.positive(peak, "a contour's peak");
    return new Contour(Arrays.stream(amplitudes).map(level -> level / scale).toArray());
  }

  /** The level at a share of the note's length, from 0 to 1. */
  public double at(double share) {
    double position = Maths.clamp(share, 0, 1) * (levels.length - 1);
    int index = Math.min((int) position, levels.length - 2);
    return Maths.between(levels[index], levels[index + 1], position - index);
  }

  /** Where it first reaches its peak, as a share of the note's length. */
  public double peakShare() {
    int peak = 0;
    while (levels[peak] < 1) {
      peak++;
    }
    return peak / (levels.length - 1.0);
  }

  /** The root mean square of its levels: a note's intensity over its peak. */
  public double rms() {
    return Math.sqrt(Arrays.stream(levels).map(level -> level * level).sum() / levels.length);
  }

  /** A copy of its levels. */
  public double[] levels() {
    return levels.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Contour contour && Arrays.equals(levels, contour.levels);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(levels);
  }

  @Override
  public String toString() {
    return "contour with its peak at " + Decimals.of(peakShare());
  }
}
