package dev.expressive.core.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The tables for an {@link Fft} of one size. Nothing changes them, so threads share them. */
final class FftPlan {
  private static final Map<Integer, FftPlan> BY_SIZE = new ConcurrentHashMap<>();

  /** Of each pass: 4 or 8. */
  final int[] radices;

  /** The twiddle factors that follow each pass but the last. */
  final Spectrum[] twiddles;

  /** Where the passes leave each frequency. */
  final int[] places;

  /** Half of the twiddle factors that join the transforms of the even and the odd samples. */
  final Spectrum joining;

  private FftPlan(int size) {
    int points = size / 2;
    int bits = Integer.numberOfTrailingZeros(points);
    int fours = Math.floorMod(-bits, 3);
    radices = new int[fours + (bits - 2 * fours) / 3];
    Arrays.setAll(radices, pass -> pass < fours ? 4 : 8);
    twiddles = new Spectrum[radices.length - 1];
    int[] frequencies = {0};
    for (int pass = 0; pass < radices.length; pass++) {
      int radix = radices[pass];
      int[] before = frequencies;
      if (pass < twiddles.length) {
        twiddles[pass] = twiddlesAfter(radix, before.length, size);
      }
      frequencies = new int[radix * before.length];
      Arrays.setAll(frequencies, i -> before[i / radix] + before.length * (i % radix));
    }
    places = new int[points];
    for (int i = 0; i < points; i++) {
      places[frequencies[i]] = i;
    }
    joining = new Spectrum(points + 2);
    for (int bin = 0; bin <= points / 2; bin++) {
      joining.re[bin] = (float) (Math.cos(Math.PI * bin / points) / 2);
      joining.im[bin] = (float) (-Math.sin(Math.PI * bin / points) / 2);
    }
  }

  static FftPlan of(int size) {
    if (size < 8 || Integer.bitCount(size) != 1) {
      throw new IllegalArgumentException("a transform's size is a power of two from 8: " + size);
    }
    return BY_SIZE.computeIfAbsent(size, FftPlan::new);
  }

  /** For a pass that splits each of so many interleaved transforms. */
  private static Spectrum twiddlesAfter(int radix, int transforms, int size) {
    Spectrum factors = new Spectrum(size);
    for (int i = 0; i < size / 2; i++) {
      int sample = i / radix / transforms;
      double angle = -4 * Math.PI * (i % radix) * sample * transforms / size;
      factors.re[i] = (float) Math.cos(angle);
      factors.im[i] = (float) Math.sin(angle);
    }
    return factors;
  }
}
