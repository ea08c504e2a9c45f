package dev.expressive.sinusoidal.internal.signal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Sums of cosines. Each is symmetric about the sample at half its length. */
public final class Windows {
  private static final Map<Integer, float[]> BLACKMANS = new ConcurrentHashMap<>();

  private Windows() {}

  public static float[] hann(int length) {
    return cosines(length, 0.5, 0.5);
  }

  /** Side lobes 58 dB down, and a main lobe of 6 bins. */
  public static float[] blackman(int length) {
    return cosines(length, 0.42, 0.5, 0.08);
  }

  /** The same, made once for all threads. It must not be changed. */
  public static float[] sharedBlackman(int length) {
    float[] known = BLACKMANS.get(length);
    return known != null ? known : BLACKMANS.computeIfAbsent(length, Windows::blackman);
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
