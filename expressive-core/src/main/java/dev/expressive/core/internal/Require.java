package dev.expressive.core.internal;

import dev.expressive.core.ExpressiveException;

/** Checks of arguments that name the quantity at fault. Each returns what it checked. */
public final class Require {
  private Require() {}

  public static double finite(double value, String what) {
    if (!Double.isFinite(value)) {
      throw refusal(what, "a finite number", value);
    }
    return value;
  }

  public static double positive(double value, String what) {
    if (finite(value, what) <= 0) {
      throw refusal(what, "above 0", value);
    }
    return value;
  }

  public static double notNegative(double value, String what) {
    if (finite(value, what) < 0) {
      throw refusal(what, "0 or more", value);
    }
    return value + 0.0; // -0.0 would sort before 0.0
  }

  public static double between(double value, double low, double high, String what) {
    if (!(value >= low && value <= high)) {
      throw refusal(what, "from " + Decimals.of(low) + " to " + Decimals.of(high), value);
    }
    return value + 0.0;
  }

  public static int between(int value, int low, int high, String what) {
    return (int) between((double) value, low, high, what);
  }

  private static ExpressiveException refusal(String what, String wanted, double value) {
    return new ExpressiveException(what + " must be " + wanted + ", not " + Decimals.of(value));
  }
}
