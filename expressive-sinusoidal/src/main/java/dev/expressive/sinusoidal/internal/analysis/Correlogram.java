package dev.expressive.sinusoidal.internal.analysis;

import java.util.Arrays;

/**
 * The normalised cross-correlation of each frame with itself at every lag, as in RAPT (Talkin
 * 1995). Products are summed once for each hop and kept as running totals, so that every lag has a
 * window of its own length, centred on the frame, at no extra cost: short for high notes, long
 * enough for low ones.
 */
final class Correlogram {
  /**
   * A lag's window is the longer of these two. Below about 38 Hz it grows with the period, so that
   * it always holds more than one cycle.
   */
  private static final double SHORTEST_WINDOW_SECONDS = 0.04;

  private static final double WINDOW_PERIODS = 1.5;

  /** Below this mean square there is only rounding. */
  private static final double SILENCE = 1e-13;

  private final float[] band;
  private final int hop;
  private final int lags;
  private final double[] energy;
  private final double[][] totals;
  private final int[] blocksBefore;
  private final int[] blocks;

  /** For each lag, the next that has another window. */
  private final int[] windowEnds;

  /** For each lag, the product of its two stretches' energies; infinite if one is silent. */
  private final float[] energies;

  private final float[][] later;
  private final float[] products;
  private int summed;

  Correlogram(float[] band, int hop, double rate, int longestLag) {
    this.hop = hop;
    lags = longestLag + 2;
    later = new float[4][lags];
    products = new float[lags];
    blocksBefore = new int[lags];
    blocks = new int[lags];
    for (int lag = 0; lag < lags; lag++) {
      double window = Math.max(SHORTEST_WINDOW_SECONDS * rate, WINDOW_PERIODS * lag);
      blocks[lag] = (int) Math.round(window / hop);
      blocksBefore[lag] = (int) Math.round((blocks[lag] + lag / (double) hop) / 2);
    }
    energies = new float[lags];
    windowEnds = new int[lags];
    for (int lag = lags - 1; lag >= 0; lag--) {
      boolean shared =
          lag + 1 < lags
              && blocks[lag + 1] == blocks[lag]
              && blocksBefore[lag + 1] == blocksBefore[lag];
      windowEnds[lag] = shared ? windowEnds[lag + 1] : lag + 1;
    }
    this.band = Arrays.copyOf(band, band.length + (blocks[lags - 1] + 1) * hop + 2 * lags);
    energy = runningEnergyOf(this.band);
    totals = new double[Integer.highestOneBit(blocksBefore[lags - 1] + blocks[lags - 1]) * 2][lags];
  }

  private static double[] runningEnergyOf(float[] samples) {
    double[] totals = new double[samples.length + 1];
    double total = 0;
    for (int i = 0; i < samples.length; i++) {
      total += samples[i] * (double) samples[i];
      totals[i + 1] = total;
    }
    return totals;
  }

  int lags() {
    return lags;
  }

  /** Frames are asked for in order. */
  void at(int frame, float[] correlation) {
    while (summed <= frame + blocks[lags - 1] / 2 + 1) {
      sumBlock();
    }
    for (int from = 0, to; from < lags; from = to) {
      to = windowEnds[from];
      int first = frame - blocksBefore[from];
      gather(Math.max(0, first), Math.max(0, first + blocks[from]), from, to, correlation);
    }
    normalise(correlation, energies);
  }

  /** For lags that share a window, from one block up to another: their products and energies. */
  private void gather(int first, int last, int fromLag, int toLag, float[] sums) {
    double[] before = totals[first & (totals.length - 1)];
    double[] after = totals[last & (totals.length - 1)];
    int start = first * hop;
    int end = last * hop;
    double early = energy[end] - energy[start];
    double least = early < SILENCE * hop ? Double.POSITIVE_INFINITY : SILENCE * hop;
    for (int lag = fromLag; lag < toLag; lag++) {
      double late = energy[end + lag] - energy[start + lag];
      sums[lag] = (float) (after[lag] - before[lag]);
      energies[lag] = late < least ? Float.POSITIVE_INFINITY : (float) (early * late);
    }
  }

  private static void normalise(float[] sums, float[] energies) {
    for (int lag = 0; lag < energies.length; lag++) {
      sums[lag] /= (float) Math.sqrt(energies[lag]);
    }
  }

  /**
   * All lags at once, for four samples at a time. What follows each sample is copied to an array of
   * its own, since the JIT vectorises a loop only where every array has the same index.
   */
  private void sumBlock() {
    double[] before = totals[summed & (totals.length - 1)];
    double[] after = totals[(summed + 1) & (totals.length - 1)];
    int start = summed++ * hop;
    Arrays.fill(products, 0);
    for (int i = start; i < start + hop; i += later.length) {
      for (int row = 0; row < later.length; row++) {
        System.arraycopy(band, i + row, later[row], 0, lags);
      }
      addProducts(later[0], later[1], later[2], later[3], products);
    }
    for (int lag = 0; lag < lags; lag++) {
      after[lag] = before[lag] + products[lag];
    }
  }

  /** Each array's first sample, times that array. */
  private static void addProducts(float[] a, float[] b, float[] c, float[] d, float[] sums) {
    float first = a[0];
    float second = b[0];
    float third = c[0];
    float fourth = d[0];
    for (int lag = 0; lag < sums.length; lag++) {
      sums[lag] += first * a[lag] + second * b[lag] + (third * c[lag] + fourth * d[lag]);
    }
  }
}
