package dev.expressive.core.internal;

/**
 * Brightens or darkens a sound by a gain that is a power of frequency. The gain is constant above 8
 * kHz, so that hiss is not boosted further.
 */
public final class SpectralTilt {
  private static final double KNEE_HERTZ = 200;
  public static final double TOP_HERTZ = 8_000;
  private static final int POINTS = 80;

  private static final double[] SLOPES = new double[POINTS + 2];

  static {
    for (int i = 0; i < SLOPES.length; i++) {
      SLOPES[i] = slope(i * TOP_HERTZ / POINTS);
    }
  }

  private final float[] gains = new float[SLOPES.length];
  private double exponent = Double.NaN;

  /** The logarithm of the gain for an exponent of 1. */
  public static double slope(double hertz) {
    return Math.log((KNEE_HERTZ + Math.min(hertz, TOP_HERTZ)) / (KNEE_HERTZ + 800));
  }

  public void set(double wanted) {
    if (wanted != exponent) {
      exponent = wanted;
      for (int i = 0; i < gains.length; i++) {
        gains[i] = (float) Math.exp(wanted * SLOPES[i]);
      }
    }
  }

  public float at(double hertz) {
    float place = (float) (hertz * (POINTS / TOP_HERTZ));
    if (place >= POINTS) {
      return gains[POINTS];
    }
    int index = (int) place;
    return gains[index] + (place - index) * (gains[index + 1] - gains[index]);
  }
}
