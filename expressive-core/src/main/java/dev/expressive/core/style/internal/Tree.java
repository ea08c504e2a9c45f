package dev.expressive.core.style.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * An oblivious regression tree: every node of one level asks the same question, so a row's leaf is
 * just its answers as bits. Such trees resist overfitting and run as plain loops over columns.
 */
final class Tree {
  static final int DEEPEST = 7;

  private static final long EACH_BYTE = 0x0101_0101_0101_0101L;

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

  /** Eight rows to a long, so that a question is put to all of them in one addition. */
  static long[] packed(byte[] column) {
    long[] words = new long[(column.length + 7) / Long.BYTES];
    ByteBuffer.wrap(Arrays.copyOf(column, words.length * Long.BYTES))
        .order(ByteOrder.LITTLE_ENDIAN)
        .asLongBuffer()
        .get(words);
    return words;
  }

  /**
   * Adds its prediction to each row's sum, given each feature's {@linkplain #packed packed} column.
   */
  void addTo(float[] sums, IntFunction<long[]> columns) {
    long[] leafOf = new long[(sums.length + 7) / Long.BYTES];
    for (int level = 0; level < features.length; level++) {
      long[] column = columns.apply(features[level]);
      // The sum reaches a byte's top bit just where its bin is above the split's.
      long lift = (127 - bins[level]) * EACH_BYTE;
      int shift = 7 - level;
      for (int i = 0; i < leafOf.length; i++) {
        leafOf[i] |= ((column[i] + lift) & (EACH_BYTE << 7)) >>> shift;
      }
    }
    for (int row = 0; row < sums.length; row++) {
      sums[row] += leaves[(int) (leafOf[row >> 3] >>> (8 * (row & 7))) & 0xFF] * scale;
    }
  }
}
