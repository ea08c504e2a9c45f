package dev.expressive.sinusoidal.internal.signal;

/** Sums of cosines. Each is symmetric about the sample at half its length. */
public final class Windows {
  private Windows() {}

  public static float[] hann(int length) {
    return cosines(length, 0.5, 0.5);
  }

  /** Side lobes 58 dB down, and a main lobe of 6 bins. */
  public static float[] blackman(int length) {
    return cosines(length, 0.42, 0.5, 0.08);
  }

  public static float[] cosines(int length, double... weights) {
    float[] window = new float[length];
    for (int i = 0; i < length; i++) {
      double sum = 0;
      for (int term = 0; term < weights.length; term++) {
        sum += weights[term] * Math.cos(2 * Math.PI * term * (i / (double) length - 0.5));
      }
      // Rounding can leave an end just below 0, and with it the energy of a frame.
      window[i] = (float) Math.max(0, sum);
    }
    return window;
  }
}
