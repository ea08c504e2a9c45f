package dev.expressive.core.learning;

import java.util.OptionalDouble;

/** One parameter's k and m for one intention, and how well they fit. */
public final class Fit {
  private final double shift;
  private final double range;
  private final double explained;
  private final int notes;

  Fit(double shift, double range, double explained, int notes) {
    this.shift = shift;
    this.range = range;
    this.explained = explained;
    this.notes = notes;
  }

  /** k. */
  public double shift() {
    return shift;
  }

  /** m, drawn toward 1 as far as the fit is weak. */
  public double range() {
    return range;
  }

  /**
   * The share of the takes' variation that the neutral ones' explains; empty where only k can be
   * told.
   */
  public OptionalDouble rSquared() {
    return Double.isNaN(explained) ? OptionalDouble.empty() : OptionalDouble.of(explained);
  }

  /** How many pairs of notes it rests on. */
  public int notes() {
    return notes;
  }
}
