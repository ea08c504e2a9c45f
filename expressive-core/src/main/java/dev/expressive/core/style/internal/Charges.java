package dev.expressive.core.style.internal;

import dev.expressive.core.score.Harmony;

/**
 * How remarkable a note is over its chord, and a chord in its key (Sundberg, Friberg and Frydén).
 */
public final class Charges {
  private static final double[] BY_SEMITONE = {0, 6.5, 2, 4.5, 4, 2.5, 6, 1, 5.5, 3, 3.5, 5};

  private Charges() {}

  /** The distance round the circle of fifths, with the flat side further. */
  public static double melodic(int semitonesAboveRoot) {
    return BY_SEMITONE[Math.floorMod(semitonesAboveRoot, 12)];
  }

  /**
   * The melodic charges of root, third and fifth above the tonic, weighted so that the tonic chord
   * has none.
   */
  public static double harmonic(Harmony harmony) {
    int root = harmony.root() - harmony.tonic();
    double charge =
        melodic(root) / 2
            + 2 * melodic(root + harmony.quality().third()) / 3
            + melodic(root + harmony.quality().fifth()) / 3;
    return Math.max(0, charge - (harmony.isInMinor() ? 10.0 / 3 : 3));
  }
}
