package dev.expressive.sinusoidal.internal.signal;

import dev.expressive.core.internal.Fft;
import dev.expressive.core.internal.Spectrum;
import dev.expressive.core.internal.Vectors;

/**
 * Sums steady sinusoids by one inverse FFT (Rodet and Depalle 1992), so that each costs a few bins
 * instead of every sample. Each is the main lobe of a Blackman-Harris window, whose side lobes are
 * 92 dB down. The middle half of the result is divided by that window and given a Hann window, so
 * that grains one hop apart add up.
 */
public final class InverseFftSynthesis {
  private static final double[] BLACKMAN_HARRIS = {0.35875, 0.48829, 0.14128, 0.01168};
  private static final int LOBE = 8;
  private static final int FRACTIONS = 1024;
  private static final float[] LOBES = lobes();

  private final int hop;
  private final double binsPerHertz;
  private final Fft fft;
  private final float[] window;
  private final Spectrum spectrum;
  private final float[] grain;
  private final float[] sum;

  public InverseFftSynthesis(Grid grid) {
    hop = grid.hop();
    binsPerHertz = 4.0 * hop / grid.rate();
    fft = new Fft(4 * hop);
    spectrum = new Spectrum(4 * hop);
    grain = new float[4 * hop];
    sum = new float[2 * hop];
    window = Windows.hann(2 * hop);
    float[] harris = Windows.cosines(4 * hop, BLACKMAN_HARRIS);
    for (int i = 0; i < window.length; i++) {
      window[i] /= harris[hop + i];
    }
  }

  /** With its phase at the grain's centre. One too near half the sample rate is left out. */
  public void add(double hertz, float amplitude, double turns) {
    int position = (int) (hertz * binsPerHertz * FRACTIONS + 0.5);
    int first = position / FRACTIONS - LOBE / 2 + 1;
    if (position <= 0 || first + LOBE > 2 * hop) {
      return;
    }
    int lobe = position % FRACTIONS * LOBE;
    float re = amplitude * FastTrigonometry.cos(turns);
    float im = amplitude * FastTrigonometry.sin(turns);
    if (first > 0) {
      for (int i = 0; i < LOBE; i++) {
        spectrum.re[first + i] += re * LOBES[lobe + i];
        spectrum.im[first + i] += im * LOBES[lobe + i];
      }
      return;
    }
    for (int i = 0; i < LOBE; i++) {
      int bin = first + i; // negative frequencies fold back, conjugated
      spectrum.re[Math.abs(bin)] += (bin == 0 ? 2 : 1) * re * LOBES[lobe + i];
      spectrum.im[Math.abs(bin)] += Integer.signum(bin) * im * LOBES[lobe + i];
    }
  }

  /** Adds the grain to the hop before a centre and the hop after it, and starts a new one. */
  public void flush(float[] samples, int centre) {
    fft.inverse(spectrum, grain);
    System.arraycopy(grain, 0, grain, hop, hop);
    System.arraycopy(grain, 3 * hop, grain, 0, hop);
    // Through a copy, since the JIT vectorises a loop only where every array has the same index.
    System.arraycopy(samples, centre - hop, sum, 0, sum.length);
    Vectors.addProducts(window, grain, sum, sum.length);
    System.arraycopy(sum, 0, samples, centre - hop, sum.length);
    spectrum.clear();
  }

  private static float[] lobes() {
    float[] lobes = new float[FRACTIONS * LOBE];
    for (int i = 0; i < lobes.length; i++) {
      int fraction = i / LOBE;
      int bin = i % LOBE - LOBE / 2 + 1;
      double distance = bin - fraction / (double) FRACTIONS;
      double sum = 0;
      for (int term = 0; term < BLACKMAN_HARRIS.length; term++) {
        sum += BLACKMAN_HARRIS[term] / 2 * (sinc(distance - term) + sinc(distance + term));
      }
      lobes[i] = (float) sum;
    }
    return lobes;
  }

  /** The band-limited impulse: 1 at 0, and 0 at every other whole number. */
  public static double sinc(double x) {
    return x == 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
  }
}
