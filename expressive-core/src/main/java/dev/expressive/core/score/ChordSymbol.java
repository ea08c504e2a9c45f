package dev.expressive.core.score;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Require;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A chord as a lead sheet names it. Pitch classes count from C = 0. */
public final class ChordSymbol {
  /** "N.C.": the accompaniment rests. */
  public static final ChordSymbol NONE = new ChordSymbol(0, 0, List.of());

  private final int root;
  private final int bass;
  private final List<Integer> intervals;

  private ChordSymbol(int root, int bass, List<Integer> intervals) {
    this.root = root;
    this.bass = bass;
    this.intervals = intervals;
  }

  /** From its root and the semitones of its notes above that: 0, 4, 7, 10 is a dominant seventh. */
  public static ChordSymbol of(int root, int... intervals) {
    Require.between(root, 0, 11, "a pitch class");
    return new ChordSymbol(
        root,
        root,
        Arrays.stream(intervals)
            .map(interval -> Require.between(interval, 0, 24, "a chord's interval"))
            .sorted()
            .distinct()
            .boxed()
            .collect(toList()));
  }

  /** Over another bass note, as in C/E. */
  public ChordSymbol over(int bassClass) {
    return new ChordSymbol(root, Require.between(bassClass, 0, 11, "a pitch class"), intervals);
  }

  /** As a pitch class. */
  public int root() {
    return root;
  }

  /** As a pitch class. */
  public int bass() {
    return bass;
  }

  /** Semitones above the root, rising; a ninth is 14. Empty for {@link #NONE}. */
  public List<Integer> intervals() {
    return intervals;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ChordSymbol chord
        && root == chord.root
        && bass == chord.bass
        && intervals.equals(chord.intervals);
  }

  @Override
  public int hashCode() {
    return Objects.hash(root, bass, intervals);
  }

  @Override
  public String toString() {
    return intervals + " on " + root + " over " + bass;
  }
}
