package dev.expressive.core.alignment.internal;

import org.jspecify.annotations.Nullable;

/**
 * One account of all the notes played so far: where the player is, at what pace, and at what cost.
 */
public final class Hypothesis implements Cloneable {
  /** In place of a slot, for a stroke that plays no written note. */
  public static final int EXTRA = -1;

  public static final int ORNAMENT = -2;

  /** Another key at the time of the onset that is now reached. */
  public static final int WRONG = -3;

  /** The furthest onset that is reached; -1 before the first. */
  int onset;

  /** Bit i tells whether the i-th slot before the end of that onset has been struck. */
  long struck;

  /** The last onset whose time is known, or -1, and that time. */
  int anchor = -1;

  double anchorSeconds;

  /** Fading sums of the intervals as they were played and expected. */
  double played;

  double expected;

  /** The negative logarithm of its likelihood. */
  double cost;

  /** What the last note was taken for. */
  int slot = EXTRA;

  /**
   * Whether the last note was reached by a jump, and how many notes have been matched since one.
   */
  boolean jumped;

  int run;

  /** The account of the notes before, if it is kept. */
  @Nullable Hypothesis before;

  /** The next at the same onset. */
  @Nullable Hypothesis sibling;

  public int onset() {
    return onset;
  }

  public int slot() {
    return slot;
  }

  public int run() {
    return run;
  }

  public int anchor() {
    return anchor;
  }

  /** Seconds played for each second expected. */
  public double pace() {
    return played / expected;
  }

  Hypothesis copy() {
    try {
      return (Hypothesis) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
