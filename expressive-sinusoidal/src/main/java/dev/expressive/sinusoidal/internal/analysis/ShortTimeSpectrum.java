package dev.expressive.sinusoidal.internal.analysis;

import dev.expressive.core.internal.Fft;
import dev.expressive.core.internal.Spectrum;
import dev.expressive.core.internal.Vectors;
import dev.expressive.sinusoidal.internal.signal.FastTrigonometry;
import dev.expressive.sinusoidal.internal.signal.Grid;
import dev.expressive.sinusoidal.internal.signal.Windows;
import java.util.Arrays;

/** The spectrum of one frame, under a window that is just long enough to part its harmonics. */
final class ShortTimeSpectrum {
  /**
   * The window's length in periods of the fundamental, and so the number of bins between harmonics.
   * The Blackman window's main lobe is 6 bins wide, so their lobes barely overlap.
   */
  private static final double PERIODS = 5.5;

  private static final double SHORTEST_SECONDS = 0.02;
  private static final double UNVOICED_SECONDS = 0.035;

  /** The transform is at least this many times as long as the window, and a power of two. */
  private static final double PADDING = 1.1;

  private final Grid grid;

  /** By the logarithm of their size, and made when they are first needed. */
  private final Fft[] transforms = new Fft[Integer.SIZE];

  private final Spectrum[][] spectraBySize = new Spectrum[Integer.SIZE][];

  /** Of each channel. */
  private Spectrum[] spectra = {};

  private float[] frame = new float[0];
  private float[] power = new float[0];
  private float[] plain = new float[0];
  private float[] weighted = new float[0];
  private int size;
  private int length;
  private double rms;

  ShortTimeSpectrum(Grid grid) {
    this.grid = grid;
  }

  void take(float[][] channels, int centre, double fundamental) {
    double seconds =
        fundamental > 0 ? Math.max(SHORTEST_SECONDS, PERIODS / fundamental) : UNVOICED_SECONDS;
    int step = grid.hop() / 4;
    length = step * (int) Math.ceil(seconds * grid.rate() / step);
    size = 2 * Integer.highestOneBit((int) (PADDING * length) - 1);
    Fft fft = prepare(channels.length);
    Arrays.fill(power, 0, size / 2, 0);
    float[] window = Windows.sharedBlackman(length);
    double meanSquare = 0;
    for (int channel = 0; channel < channels.length; channel++) {
      meanSquare += load(channels[channel], centre - length / 2, window);
      fft.forward(frame, spectra[channel]);
      spectra[channel].addPowerTo(power);
    }
    rms = Math.sqrt(meanSquare / channels.length);
  }

  private Fft prepare(int channels) {
    int order = Integer.numberOfTrailingZeros(size);
    if (transforms[order] == null) {
      transforms[order] = new Fft(size);
      spectraBySize[order] = new Spectrum[channels];
      Arrays.setAll(spectraBySize[order], channel -> new Spectrum(size));
    }
    if (frame.length < size) {
      frame = new float[size];
      power = new float[size / 2];
      plain = new float[size];
      weighted = new float[size];
    }
    spectra = spectraBySize[order];
    return transforms[order];
  }

  /** Summed over the channels, for {@link #count} bins. */
  float[] power() {
    return power;
  }

  int count() {
    return size / 2;
  }

  double binHertz() {
    return grid.rate() / (double) size;
  }

  /** Without any constant offset. */
  double rms() {
    return rms;
  }

  /**
   * In hertz, by Barthet and others (2006, section 3.4.1, equations 8 and 9). The largest amplitude
   * is added to the denominator, which lowers the centroid of a spectrum with few partials.
   */
  double centroid() {
    float moment = 0;
    float sum = 0;
    float largest = 0;
    for (int bin = 1; bin < size / 2; bin++) {
      float amplitude = (float) Math.sqrt(power[bin]);
      moment += bin * amplitude;
      sum += amplitude;
      largest = amplitude > largest ? amplitude : largest;
    }
    return sum == 0 ? 0 : binHertz() * moment / (largest * size / length + sum);
  }

  /** Of the sinusoid in one channel whose peak is so many times the power of this bin. */
  float amplitude(int channel, int bin, double boost) {
    float re = spectra[channel].re[bin];
    float im = spectra[channel].im[bin];
    return (float) (Math.sqrt((re * re + im * im) * boost) * 2 / windowSum());
  }

  float turns(int channel, int bin, float shift) {
    float[] re = spectra[channel].re;
    float[] im = spectra[channel].im;
    int other = shift < 0 ? bin - 1 : bin + 1;
    float share = Math.abs(shift);
    return FastTrigonometry.angle(
        re[bin] + share * (re[other] - re[bin]), im[bin] + share * (im[other] - im[bin]));
  }

  private float windowSum() {
    return 0.42f * length;
  }

  /** With the centre at index 0, so that phases are those at the centre. Gives the mean square. */
  private double load(float[] samples, int from, float[] window) {
    System.arraycopy(samples, from, plain, 0, length);
    Vectors.multiply(window, plain, weighted, length);
    float offset = Vectors.sum(weighted, length) / windowSum();
    Vectors.window(plain, offset, window, weighted, length);
    int half = length / 2;
    System.arraycopy(weighted, half, frame, 0, half);
    Arrays.fill(frame, half, size - half, 0);
    System.arraycopy(weighted, 0, frame, size - half, half);
    Vectors.window(plain, offset, weighted, weighted, length);
    return Vectors.sum(weighted, length) / windowSum();
  }
}
