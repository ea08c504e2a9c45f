package dev.expressive.core.style.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Grows one oblivious tree on a sample of rows, by least squares over histograms of the bins. */
final class TreeGrower {
  /** Pulls a leaf of few rows toward 0, as so many more rows of no error would. */
  private static final double PRIOR_ROWS = 60;

  /**
   * A histogram cell holds the sum of errors in fixed point, above the count of rows in its low
   * bits.
   */
  private static final int COUNT_BITS = 20;

  private static final double FIXED_POINT = 1 << 16;

  private final int[] candidates;
  private final byte[][] columns;
  private final long[] packed;
  private final byte[] leafOf;

  private record Split(int candidate, int bin, double gain) {}

  TreeGrower(byte[][] all, int[] candidates, int[] rows, float[] errors) {
    this.candidates = candidates;
    columns =
        Arrays.stream(candidates)
            .parallel()
            .mapToObj(feature -> Bins.picked(all[feature], rows))
            .toArray(byte[][]::new);
    packed = new long[rows.length];
    Arrays.setAll(packed, i -> (Math.round(errors[i] * FIXED_POINT) << COUNT_BITS) + 1);
    leafOf = new byte[rows.length];
  }

  Tree grow(int depth, double rate) {
    int[] features = new int[depth];
    int[] bins = new int[depth];
    for (int level = 0; level < depth; level++) {
      int leaves = 1 << level;
      Split best =
          IntStream.range(0, columns.length)
              .parallel()
              .mapToObj(candidate -> bestSplit(candidate, leaves))
              .reduce((one, other) -> other.gain() > one.gain() ? other : one)
              .get();
      features[level] = candidates[best.candidate()];
      bins[level] = best.bin();
      answer(columns[best.candidate()], best.bin(), level);
    }
    long[] cells = new long[1 << depth];
    for (int row = 0; row < packed.length; row++) {
      cells[leafOf[row]] += packed[row];
    }
    double[] values =
        Arrays.stream(cells)
            .mapToDouble(cell -> rate * sumOf(cell) / (countOf(cell) + PRIOR_ROWS))
            .toArray();
    float scale =
        (float)
            Math.max(
                1e-12, Arrays.stream(values).map(Math::abs).max().getAsDouble() / Byte.MAX_VALUE);
    byte[] leaves = new byte[values.length];
    for (int leaf = 0; leaf < leaves.length; leaf++) {
      leaves[leaf] = (byte) Math.round(values[leaf] / scale);
    }
    return new Tree(features, bins, leaves, scale);
  }

  /** Sets a level's bit where a row's bin is above the split's, with no branch. */
  private void answer(byte[] column, int bin, int level) {
    int bit = 1 << level;
    for (int row = 0; row < leafOf.length; row++) {
      leafOf[row] = (byte) (leafOf[row] | ((byte) (bin - column[row]) >> 7 & bit));
    }
  }

  private Split bestSplit(int candidate, int leaves) {
    byte[] column = columns[candidate];
    long[] cells = new long[leaves * Bins.COUNT];
    for (int row = 0; row < column.length; row++) {
      cells[leafOf[row] * Bins.COUNT + column[row]] += packed[row];
    }
    double[] gains = new double[Bins.COUNT - 1];
    for (int first = 0; first < cells.length; first += Bins.COUNT) {
      for (int bin = 1; bin < Bins.COUNT; bin++) {
        cells[first + bin] += cells[first + bin - 1];
      }
      for (int bin = 0; bin < gains.length; bin++) {
        gains[bin] +=
            explained(cells[first + bin])
                + explained(cells[first + gains.length] - cells[first + bin]);
      }
    }
    int best = 0;
    for (int bin = 1; bin < gains.length; bin++) {
      best = gains[bin] > gains[best] ? bin : best;
    }
    return new Split(candidate, best, gains[best]);
  }

  private static double explained(long cell) {
    return sumOf(cell) * sumOf(cell) / (countOf(cell) + PRIOR_ROWS);
  }

  private static double sumOf(long cell) {
    return (cell >> COUNT_BITS) / FIXED_POINT;
  }

  private static long countOf(long cell) {
    return cell & ((1 << COUNT_BITS) - 1);
  }
}
