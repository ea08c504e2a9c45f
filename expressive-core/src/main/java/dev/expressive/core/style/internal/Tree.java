package dev.expressive.core.style.internal;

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
}
