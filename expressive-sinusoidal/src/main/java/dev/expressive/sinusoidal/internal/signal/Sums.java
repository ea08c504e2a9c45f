package dev.expressive.sinusoidal.internal.signal;

/** Adds floats up faster than one running total can, whose every step waits for the last. */
public final class Sums {
  private Sums() {}

  /** Of the first so many, a multiple of four. */
  public static float of(float[] values, int count) {
    float first = 0;
    float second = 0;
    float third = 0;
    float fourth = 0;
    for (int i = 0; i < count; i += 4) {
      first += values[i];
      second += values[i + 1];
      third += values[i + 2];
      fourth += values[i + 3];
    }
    return first + second + (third + fourth);
  }
}
