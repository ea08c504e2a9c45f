package dev.expressive.sinusoidal.internal.signal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Sums of cosines. Each is symmetric about the sample at half its length. */
public final class Windows {
  private static final Map<Integer, float[]> HANNS = new ConcurrentHashMap<>();
  private static final Map<Integer, float[]> BLACKMANS = new ConcurrentHashMap<>();

  private Windows() {}

  public static float[] hann(int length) {
    return cosines(length, 0.5, 0.5);
  }

  /** The same, made once for all threads. It must not be changed. */
  public static float[] sharedHann(int length) {
    return shared(HANNS, length, Windows::hann);
  }

  /** Side lobes 58 dB down, and a main lobe of 6 bins. */
  public static float[] blackman(int length) {
    return cosines(length, 0.42, 0.5, 0.08);
  }

  /** The same, made once for all threads. It must not be changed. */
  public static float[] sharedBlackman(int length) {
    return shared(BLACKMANS, length, Windows::blackman);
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

  /** Looks first, since computeIfAbsent may lock even where the window is there. */
  private static float[] shared(
      Map<Integer, float[]> made, int length, Function<Integer, float[]> maker) {
    float[] known = made.get(length);
    return known != null ? known : made.computeIfAbsent(length, maker);
  }
}
