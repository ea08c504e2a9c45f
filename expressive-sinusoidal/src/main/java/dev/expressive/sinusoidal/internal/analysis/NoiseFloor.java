package dev.expressive.sinusoidal.internal.analysis;

import dev.expressive.core.internal.Scales;
import dev.expressive.core.internal.Vectors;
import dev.expressive.sinusoidal.internal.signal.Periodogram;
import dev.expressive.sinusoidal.internal.signal.Windows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The hiss and hum that lie under a whole recording, by minimum statistics (Martin 2001): the level
 * below which each frequency seldom falls.
 */
public final class NoiseFloor {
  public static final NoiseFloor NONE = new NoiseFloor(new float[1], 1, Double.NEGATIVE_INFINITY);

  private static final int WINDOW_HOPS = 8;
  private static final int MOST_WINDOWS = 200;

  /** Noise is below a tenth of its mean power a tenth of the time. */
  private static final double QUANTILE = 0.1;

  /** The floor is the median of so many bins on either side, which leaves out held partials. */
  private static final int SMOOTHING_BINS = 12;

  /** A floor this far below the sound as a whole is not heard to stop. */
  private static final double UNHEARD_DB = -50;

  private static final double LOUD_DB = -28;

  /** By bin, as the variance of a white noise that is as strong there. */
  private final float[] variances;

  private final double binHertz;

  /** Beside the sound as a whole. */
  private final double decibels;

  private NoiseFloor(float[] variances, double binHertz, double decibels) {
    this.decibels = decibels;
    this.variances = variances;
    this.binHertz = binHertz;
  }

  /** A steady tone below the lowest note is hum, and belongs to the floor. */
  public static NoiseFloor of(Model model, double lowestNoteHertz) {
    int size = WINDOW_HOPS * model.grid().hop();
    double binHertz = model.grid().rate() / (double) size;
    List<float[]> spectra = spectraOf(model, size);
    if (spectra.size() * QUANTILE < 2) {
      return NONE;
    }
    float[] least = new float[size / 2];
    float[] all = new float[spectra.size()];
    double[] means = new double[least.length];
    for (int bin = 2; bin < least.length; bin++) {
      for (int i = 0; i < all.length; i++) {
        all[i] = spectra.get(i)[bin];
        means[bin] += all[i] / all.length;
      }
      Arrays.sort(all);
      least[bin] = (float) Math.min(means[bin], all[(int) (QUANTILE * all.length)] / QUANTILE);
    }
    float[] variances = new float[least.length];
    double sum = 0;
    for (int bin = 2; bin < least.length; bin++) {
      float[] near =
          Arrays.copyOfRange(
              least,
              Math.max(2, bin - SMOOTHING_BINS),
              Math.min(least.length, bin + SMOOTHING_BINS + 1));
      Arrays.sort(near);
      variances[bin] = (bin + 3) * binHertz < lowestNoteHertz ? least[bin] : near[near.length / 2];
      sum += variances[bin];
    }
    double decibels = Scales.decibels(Math.sqrt(sum / Arrays.stream(means).sum()));
    return decibels > UNHEARD_DB ? new NoiseFloor(variances, binHertz, decibels) : NONE;
  }

  /** Of windows spread over the sound, summed over the channels. Digital silence is left out. */
  private static List<float[]> spectraOf(Model model, int size) {
    Periodogram periodogram = new Periodogram(model.sound(), Windows.sharedHann(size), size);
    long step = Math.max(size / 2, model.sound().end() / MOST_WINDOWS);
    List<float[]> spectra = new ArrayList<>();
    for (long from = 0; from + size <= model.sound().end(); from += step) {
      float[] power = new float[size / 2];
      periodogram.addTo(power, from);
      power[1] = 0; // it holds any constant offset
      Vectors.scale(power, 1 / (0.375f * size), power.length);
      if (power[2] > 0) {
        spectra.add(power);
      }
    }
    return spectra;
  }

  public boolean isHeard() {
    return decibels > UNHEARD_DB;
  }

  /** Whether it is so strong that its peaks are taken for partials. */
  public boolean isLoud() {
    return decibels > LOUD_DB;
  }

  /** The variance of a white noise that is as strong at a frequency, summed over the channels. */
  public float varianceAt(double hertz) {
    return variances[(int) Math.min(variances.length - 1, Math.round(hertz / binHertz))];
  }
}
