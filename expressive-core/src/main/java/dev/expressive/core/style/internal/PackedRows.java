package dev.expressive.core.style.internal;

import dev.expressive.core.internal.Bytes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;

/**
 * A run of binned rows, eight to a long, so that a tree's question is put to all eight in one
 * addition. It belongs to one thread.
 */
final class PackedRows {
  private static final long EACH_BYTE = 0x0101_0101_0101_0101L;

  private final long[][] columns;
  private final long[] leafOf;

  /** The same leaves, a byte for each row. */
  private final byte[] leafBytes;

  private final LongBuffer leafWords;
  private final float[] values = new float[1 << Tree.DEEPEST];

  PackedRows(byte[][] bins, int from, int count) {
    leafOf = new long[(count + 7) / Long.BYTES];
    columns = new long[bins.length][leafOf.length];
    leafBytes = new byte[leafOf.length * Long.BYTES];
    leafWords = ByteBuffer.wrap(leafBytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    for (int feature = 0; feature < bins.length; feature++) {
      System.arraycopy(bins[feature], from, leafBytes, 0, count);
      Bytes.position(leafWords, 0).get(columns[feature]);
    }
  }

  /** Adds a tree's prediction to each row's sum. */
  void add(Tree tree, float[] sums) {
    Arrays.fill(leafOf, 0);
    for (int level = 0; level < tree.features.length; level++) {
      long[] column = columns[tree.features[level]];
      // The sum reaches a byte's top bit just where its bin is above the split's.
      long lift = (127 - tree.bins[level]) * EACH_BYTE;
      int shift = 7 - level;
      for (int i = 0; i < leafOf.length; i++) {
        leafOf[i] |= ((column[i] + lift) & (EACH_BYTE << 7)) >>> shift;
      }
    }
    for (int leaf = 0; leaf < tree.leaves.length; leaf++) {
      values[leaf] = tree.leaves[leaf] * tree.scale;
    }
    addLeaves(sums);
  }

  private void addLeaves(float[] sums) {
    Bytes.position(leafWords, 0).put(leafOf);
    int mask = values.length - 1;
    for (int row = 0; row < sums.length; row++) {
      sums[row] += values[leafBytes[row] & mask];
    }
  }
}
