package dev.expressive.core.internal;

/**
 * Positions in a score, in quarter notes, kept on one fine grid so that equal ones compare equal.
 */
public final class Quarters {
  /** Divisible by every common tuplet, which therefore never lands near a rounding boundary. */
  private static final double GRID = 128.0 * 9 * 5 * 7 * 11 * 13;

  private Quarters() {}

  public static double snap(double quarters) {
    return Math.rint(quarters * GRID) / GRID + 0.0;
  }

  /** A position or length given by a caller, checked and snapped. */
  public static double of(double quarters, String what) {
    return snap(Require.between(quarters, 0, Limits.QUARTERS, what));
  }

  public static boolean isMultiple(double quarters, double unit) {
    return Math.abs(quarters / unit - Math.rint(quarters / unit)) < 1e-5;
  }
}
