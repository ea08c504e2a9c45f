package dev.expressive.core.performance;

import dev.expressive.core.internal.Require;

/**
 * A periodic swing of pitch.
 *
 * @param rateHz swings a second
 * @param extentSemitones half the distance from the lowest pitch to the highest
 */
public record Vibrato(double rateHz, double extentSemitones) {
  /** The rate is from 0.1 to 30 and the extent from 0 to 12. */
  public Vibrato {
    Require.between(rateHz, 0.1, 30, "a vibrato's rate");
    Require.between(extentSemitones, 0, 12, "a vibrato's extent");
  }
}
