package dev.expressive.instruments.internal.synthesis;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Spectrum;
import dev.expressive.instruments.internal.model.NoiseBands;

/** Fills a spectrum with random phases, at the amplitudes of {@link NoiseBands}. */
final class NoiseSpectrum {
  private final int[] bandOfBin;
  private final float[] shareOfBin;

  /** From a band's amplitude to that of each bin in it. */
  private final float[] scales = new float[NoiseBands.COUNT];

  private final float[] scaled = new float[NoiseBands.COUNT + 2];

  NoiseSpectrum(int size, int rate) {
    double binHertz = rate / (double) size;
    bandOfBin = new int[size / 2];
    shareOfBin = new float[size / 2];
    for (int bin = 0; bin < size / 2; bin++) {
      double band = Maths.clamp(NoiseBands.bandOf(bin * binHertz), 0, NoiseBands.COUNT);
      bandOfBin[bin] = (int) band;
      shareOfBin[bin] = (float) (band - bandOfBin[bin]);
    }
    for (int band = 0; band < scales.length; band++) {
      scales[band] = (float) Math.sqrt(binHertz / NoiseBands.widthHertz(band));
    }
  }

  /** The next of a sequence of random numbers (Marsaglia's xorshift). The seed is not 0. */
  static int next(int seed) {
    int x = seed ^ seed << 13;
    x ^= x >>> 17;
    return x ^ x << 5;
  }

  /** The same seed gives the same phases. */
  void add(float[] amplitudes, int seed, Spectrum spectrum) {
    int top = 0;
    for (int band = 0; band < scales.length; band++) {
      scaled[band] = amplitudes[band] * scales[band];
      top = amplitudes[band] > 0 ? band + 1 : top;
    }
    int random = seed;
    for (int bin = 1; bin < bandOfBin.length && bandOfBin[bin] < top; bin++) {
      float below = scaled[bandOfBin[bin]];
      float amplitude = below + shareOfBin[bin] * (scaled[bandOfBin[bin] + 1] - below);
      random = next(random);
      spectrum.re[bin] += amplitude * SinusoidSum.cosine(random >> 8);
      spectrum.im[bin] += amplitude * SinusoidSum.sine(random >> 8);
    }
  }
}
