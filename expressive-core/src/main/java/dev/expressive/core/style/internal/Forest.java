package dev.expressive.core.style.internal;

import java.util.List;
import java.util.stream.IntStream;

/** A sum of trees. */
record Forest(float intercept, List<Tree> trees) {
  /** So many rows of every column fit in the processor's cache. */
  private static final int BLOCK = 2048;

  double[] predict(byte[][] columns) {
    double[] predicted = new double[columns[0].length];
    IntStream.range(0, (predicted.length + BLOCK - 1) / BLOCK)
        .parallel()
        .forEach(block -> predict(columns, block * BLOCK, predicted));
    return predicted;
  }

  private void predict(byte[][] columns, int from, double[] predicted) {
    float[] sums = new float[Math.min(BLOCK, predicted.length - from)];
    PackedRows rows = new PackedRows(columns, from, sums.length);
    trees.forEach(tree -> rows.add(tree, sums));
    for (int row = 0; row < sums.length; row++) {
      predicted[from + row] = sums[row] + intercept;
    }
  }
}
