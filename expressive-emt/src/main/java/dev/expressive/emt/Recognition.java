package dev.expressive.emt;

import dev.expressive.core.internal.Decimals;

/** The term that a take sounds most like. */
public final class Recognition {
  private final Term term;
  private final double confidence;

  Recognition(Term term, double confidence) {
    this.term = term;
    this.confidence = confidence;
  }

  /** The term. */
  public Term term() {
    return term;
  }

  /**
   * Its share, from 0 to 1, among all the terms. It ranks answers, and is no calibrated
   * probability.
   */
  public double confidence() {
    return confidence;
  }

  @Override
  public String toString() {
    return term + " (" + Decimals.of(confidence) + ")";
  }
}
