package dev.expressive.sinusoidal;

import dev.expressive.core.internal.Require;

/**
 * One sinusoid of a {@link Frame}.
 *
 * @param hertz its frequency
 * @param amplitude linear, with 1 for a full-scale sine; with several channels their root mean
 *     square
 * @param phaseRadians of its cosine at the frame's centre, in the channel where it is loudest
 * @param harmonic its number in the harmonic series, from 1; 0 if it is not a harmonic
 */
public record Partial(double hertz, double amplitude, double phaseRadians, int harmonic) {
  /** The frequency is positive, and nothing else is negative but the phase. */
  public Partial {
    Require.positive(hertz, "a partial's frequency");
    Require.notNegative(amplitude, "a partial's amplitude");
    Require.finite(phaseRadians, "a partial's phase");
    Require.between(harmonic, 0, Short.MAX_VALUE, "a harmonic's number");
  }

  /** At another frequency. */
  public Partial withHertz(double other) {
    return new Partial(other, amplitude, phaseRadians, harmonic);
  }

  /** With another amplitude. */
  public Partial withAmplitude(double other) {
    return new Partial(hertz, other, phaseRadians, harmonic);
  }
}
