package dev.expressive.midi;

import dev.expressive.core.internal.Decimals;
import dev.expressive.core.score.Bar;
import dev.expressive.core.space.Point;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a {@link Player} is, in the piece and in its space. Immutable. */
public final class Position {
  private final double quarter;
  private final @Nullable Bar bar;
  private final Point point;

  Position(double quarter, @Nullable Bar bar, Point point) {
    this.quarter = quarter;
    this.bar = bar;
    this.point = point;
  }

  /** Quarter notes from the start, repeats unfolded. It moves smoothly between the notes. */
  public double quarter() {
    return quarter;
  }

  /**
   * The bar, unless the piece has none. Without a score, bars follow the MIDI file's time
   * signatures.
   */
  public Optional<Bar> bar() {
    return Optional.ofNullable(bar);
  }

  /** The point last asked for, or the one that a trajectory has reached. */
  public Point point() {
    return point;
  }

  @Override
  public String toString() {
    return "quarter " + Decimals.of(quarter) + (bar == null ? "" : " in " + bar);
  }
}
