package dev.expressive.sinusoidal.internal.ogg;

import dev.expressive.core.internal.Fft;
import dev.expressive.core.internal.Spectrum;

/**
 * The inverse modified cosine transform of one block size, by a Fourier transform of a quarter of
 * it.
 */
final class InverseMdct {
  final int size;

  /** The rising half of the block's window (section 4.3.1). */
  final float[] slope;

  private final Spectrum before;
  private final Spectrum after;

  InverseMdct(int size) {
    this.size = size;
    int half = size / 2;
    before = rotations(half, 0.25);
    after = rotations(half, 0);
    slope = new float[half];
    for (int i = 0; i < half; i++) {
      double sine = Math.sin(Math.PI * (i + 0.5) / size);
      slope[i] = (float) Math.sin(Math.PI / 2 * sine * sine);
    }
  }

  private static Spectrum rotations(int half, double offset) {
    Spectrum pairs = new Spectrum(half);
    for (int k = 0; k < half / 2; k++) {
      pairs.re[k] = (float) Math.cos(Math.PI * (k + offset) / half);
      pairs.im[k] = (float) -Math.sin(Math.PI * (k + offset) / half);
    }
    return pairs;
  }

  /** The block's samples, without its window. */
  float[] transform(float[] spectrum) {
    int half = size / 2;
    Spectrum pairs = new Spectrum(half);
    for (int k = 0; k < half / 2; k++) {
      pairs.re[k] = spectrum[2 * k];
      pairs.im[k] = spectrum[half - 1 - 2 * k];
    }
    pairs.setProduct(pairs, before);
    new Fft(half).forwardComplex(pairs); // its own, since threads share this
    pairs.setProduct(pairs, after);
    float[] block = new float[size];
    for (int i = 0; i < half; i++) {
      // This is a cosine transform of type IV, whose symmetries give each value two places.
      float value = i % 2 == 0 ? pairs.re[i / 2] : -pairs.im[(half - i) / 2];
      block[3 * half / 2 - 1 - i] = -value;
      if (i < half / 2) {
        block[3 * half / 2 + i] = -value;
      } else {
        block[i - half / 2] = value;
      }
    }
    return block;
  }
}
