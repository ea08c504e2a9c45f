package dev.expressive.instruments.internal.synthesis;

import dev.expressive.core.internal.Spectrum;
import dev.expressive.core.internal.Vectors;
import java.util.Arrays;

/**
 * The spectrum of one frame, to which sinusoids are added as the main lobes of a window (Rodet and
 * Depalle 1992).
 */
final class SinusoidSum {
  /** The three-term Blackman-Harris window, whose side lobes, which are left out, lie at -67 dB. */
  private static final double[] WINDOW = {0.42323, 0.49755, 0.07922};

  private static final int LOBE_BINS = 6;
  private static final int LOBE_PLACES = 256;
  private static final int TURN_STEPS = 4096;
  private static final float[] LOBES = lobes();
  private static final float[] COSINES = cosines();

  /** Room for the part of a low partial's lobe that lies below 0 Hz. */
  private static final int GUARD = LOBE_BINS;

  /** Real and imaginary parts in turn. */
  private final float[] bins;

  private final int size;
  private int used;

  /** For a transform of this many samples. */
  SinusoidSum(int size) {
    this.size = size;
    bins = new float[GUARD + size];
  }

  /** The window at a distance from its centre, as a share of its length. */
  static double windowAt(double distance) {
    return WINDOW[0]
        + WINDOW[1] * Math.cos(2 * Math.PI * distance)
        + WINDOW[2] * Math.cos(4 * Math.PI * distance);
  }

  static float cosine(int step) {
    return COSINES[step & (TURN_STEPS - 1)];
  }

  static float sine(int step) {
    return cosine(step - TURN_STEPS / 4);
  }

  private static float[] cosines() {
    float[] table = new float[TURN_STEPS];
    for (int i = 0; i < TURN_STEPS; i++) {
      table[i] = (float) Math.cos(2 * Math.PI * i / TURN_STEPS);
    }
    return table;
  }

  private static float[] lobes() {
    float[] table = new float[LOBE_PLACES * LOBE_BINS];
    for (int i = 0; i < table.length; i++) {
      int place = i / LOBE_BINS;
      double distance = i % LOBE_BINS - 2 - (place + 0.5) / LOBE_PLACES;
      for (int term = -2; term <= 2; term++) {
        double angle = Math.PI * (distance - term);
        table[i] +=
            (float) (WINDOW[Math.abs(term)] * (term == 0 ? 1 : 0.5) * Math.sin(angle) / angle);
      }
    }
    return table;
  }

  /** The highest bin at which a sinusoid fits. */
  double highestBin() {
    return size / 2.0 - LOBE_BINS;
  }

  boolean isEmpty() {
    return used == 0;
  }

  void clear() {
    Arrays.fill(bins, 0, used, 0);
    used = 0;
  }

  /** The phase is in turns, at the frame's centre. */
  void addSinusoid(double bin, float amplitude, double phase) {
    int step = (int) (long) (phase * TURN_STEPS);
    float real = amplitude * cosine(step);
    float imaginary = amplitude * sine(step);
    int place = (int) (bin * LOBE_PLACES);
    int lobe = (place & (LOBE_PLACES - 1)) * LOBE_BINS;
    int at = GUARD + 2 * (place / LOBE_PLACES - 2);
    for (int i = 0; i < LOBE_BINS; i++) {
      bins[at + 2 * i] += real * LOBES[lobe + i];
      bins[at + 2 * i + 1] += imaginary * LOBES[lobe + i];
    }
    used = Math.max(used, at + 2 * LOBE_BINS);
  }

  void add(SinusoidSum other, float gain) {
    if (gain != 0) {
      Vectors.addScaled(other.bins, gain, bins, other.used);
      used = Math.max(used, other.used);
    }
  }

  /**
   * Lays it out for a real transform, and is empty again. A negative frequency is the mirror of a
   * positive one.
   */
  void moveTo(Spectrum spectrum) {
    spectrum.clear();
    for (int bin = 0; GUARD + 2 * bin < used; bin++) {
      spectrum.re[bin] = bins[GUARD + 2 * bin];
      spectrum.im[bin] = bins[GUARD + 2 * bin + 1];
    }
    for (int bin = 1; 2 * bin <= GUARD; bin++) {
      spectrum.re[bin] += bins[GUARD - 2 * bin];
      spectrum.im[bin] -= bins[GUARD - 2 * bin + 1];
    }
    spectrum.re[0] *= 2;
    spectrum.im[0] = 0;
    clear();
  }
}
