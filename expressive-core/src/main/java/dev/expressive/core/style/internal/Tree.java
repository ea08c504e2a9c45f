package dev.expressive.core.style.internal;

import java.util.Arrays;

/**
 * An oblivious regression tree: every node of one level asks the same question, so a row's leaf is
 * just its answers as bits. Such trees resist overfitting and run as plain loops over columns.
 */
final class Tree {
  static final int DEEPEST = 7;

  final int[] features;

  /** The answer is yes above this bin. */
  final int[] bins;

  /** In units of the scale. */
  final byte[] leaves;

  final float scale;

  Tree(int[] features, int[] bins, byte[] leaves, float scale) {
    this.features = features;
    this.bins = bins;
    this.leaves = leaves;
    this.scale = scale;
  }

  /** Adds its prediction to each row's sum. The scratch array is as long as the sums. */
  void addTo(float[] sums, byte[][] columns, byte[] scratch) {
    Arrays.fill(scratch, (byte) 0);
    for (int level = 0; level < features.length; level++) {
      answer(scratch, columns[features[level]], bins[level], level);
    }
    float[] values = new float[1 << DEEPEST];
    for (int leaf = 0; leaf < leaves.length; leaf++) {
      values[leaf] = leaves[leaf] * scale;
    }
    for (int row = 0; row < sums.length; row++) {
      sums[row] += values[scratch[row] & ((1 << DEEPEST) - 1)];
    }
  }

  /** Sets a level's bit where a row's bin is above the split's, with no branch. */
  static void answer(byte[] leafOf, byte[] column, int bin, int level) {
    int bit = 1 << level;
    for (int row = 0; row < leafOf.length; row++) {
      leafOf[row] = (byte) (leafOf[row] | ((byte) (bin - column[row]) >> 7 & bit));
    }
  }
}
