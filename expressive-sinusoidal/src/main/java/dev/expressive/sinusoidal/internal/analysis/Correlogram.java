package dev.expressive.sinusoidal.internal.analysis;

import java.util.Arrays;

/**
 * The normalised cross-correlation of each frame with itself at every lag. Products are summed once
 * for each hop and kept as running totals, so that every lag has a window of its own length,
 * centred on the frame, at no extra cost: short for high notes, long enough for low ones.
 */
final class Correlogram {
  private static final double SHORTEST_WINDOW_SECONDS = 0.04;
  private static final double WINDOW_PERIODS = 1.5;
  private static final int LAGS_AT_ONCE = 6;

  /** Below this mean square there is only rounding. */
  private static final double SILENCE = 1e-13;

  private final float[] band;
  private final int hop;
  private final int lags;
  private final double[] energy;
  private final double[][] totals;
  private final int[] blocksBefore;
  private final int[] blocks;
  private int summed;

  Correlogram(float[] band, int hop, double rate, int longestLag) {
    this.hop = hop;
    lags = (longestLag / LAGS_AT_ONCE + 1) * LAGS_AT_ONCE;
    blocksBefore = new int[lags];
    blocks = new int[lags];
    for (int lag = 0; lag < lags; lag++) {
      double window = Math.max(SHORTEST_WINDOW_SECONDS * rate, WINDOW_PERIODS * lag);
      blocks[lag] = (int) Math.round(window / hop);
      blocksBefore[lag] = (int) Math.round((blocks[lag] + lag / (double) hop) / 2);
    }
    this.band = Arrays.copyOf(band, band.length + (blocks[lags - 1] + 1) * hop + 2 * lags);
    energy = new double[this.band.length + 1];
    for (int i = 0; i < this.band.length; i++) {
      energy[i + 1] = energy[i] + this.band[i] * (double) this.band[i];
    }
    totals = new double[Integer.highestOneBit(blocksBefore[lags - 1] + blocks[lags - 1]) * 2][lags];
  }

  int lags() {
    return lags;
  }

  /** Frames are asked for in order. */
  void at(int frame, float[] correlation) {
    while (summed <= frame + blocks[lags - 1] / 2 + 1) {
      sumBlock();
    }
    int mask = totals.length - 1;
    for (int lag = 0; lag < lags; lag++) {
      int first = Math.max(0, frame - blocksBefore[lag]);
      int last = Math.max(0, frame - blocksBefore[lag] + blocks[lag]);
      double early = energy[last * hop] - energy[first * hop];
      double late = energy[last * hop + lag] - energy[first * hop + lag];
      double product = totals[last & mask][lag] - totals[first & mask][lag];
      boolean silent = early < SILENCE * hop || late < SILENCE * hop;
      correlation[lag] = silent ? 0 : (float) (product / Math.sqrt(early * late));
    }
  }

  /** Several lags share each pass over the samples, which then stay in registers. */
  private void sumBlock() {
    double[] before = totals[summed & (totals.length - 1)];
    double[] after = totals[(summed + 1) & (totals.length - 1)];
    int start = summed++ * hop;
    for (int lag = 0; lag < lags; lag += LAGS_AT_ONCE) {
      float sum0 = 0;
      float sum1 = 0;
      float sum2 = 0;
      float sum3 = 0;
      float sum4 = 0;
      float sum5 = 0;
      float later0 = band[start + lag];
      float later1 = band[start + lag + 1];
      float later2 = band[start + lag + 2];
      float later3 = band[start + lag + 3];
      float later4 = band[start + lag + 4];
      for (int i = start; i < start + hop; i++) {
        float sample = band[i];
        float later5 = band[i + lag + 5];
        sum0 += sample * later0;
        sum1 += sample * later1;
        sum2 += sample * later2;
        sum3 += sample * later3;
        sum4 += sample * later4;
        sum5 += sample * later5;
        later0 = later1;
        later1 = later2;
        later2 = later3;
        later3 = later4;
        later4 = later5;
      }
      after[lag] = before[lag] + sum0;
      after[lag + 1] = before[lag + 1] + sum1;
      after[lag + 2] = before[lag + 2] + sum2;
      after[lag + 3] = before[lag + 3] + sum3;
      after[lag + 4] = before[lag + 4] + sum4;
      after[lag + 5] = before[lag + 5] + sum5;
    }
  }
}
