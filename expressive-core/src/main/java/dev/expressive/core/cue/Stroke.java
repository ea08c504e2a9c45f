package dev.expressive.core.cue;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Require;

/** One of the notes that a written note is spelled out as. */
public final class Stroke {
  private final double pitch;
  private final double offsetSeconds;
  private final double durationSeconds;
  private final double velocityFactor;

  private Stroke(
      double pitch, double offsetSeconds, double durationSeconds, double velocityFactor) {
    this.pitch = Maths.clamp(Require.finite(pitch, "a stroke's pitch"), 0, 127);
    this.offsetSeconds = Require.notNegative(offsetSeconds, "a stroke's offset");
    this.durationSeconds = Require.positive(durationSeconds, "a stroke's duration");
    this.velocityFactor = Require.positive(velocityFactor, "a velocity factor");
  }

  /** A stroke that starts so long after the written note does, and is as loud. */
  public static Stroke of(double pitch, double offsetSeconds, double durationSeconds) {
    return new Stroke(pitch, offsetSeconds, durationSeconds, 1);
  }

  /** Softer or louder by a factor. */
  public Stroke scaleVelocity(double factor) {
    return new Stroke(pitch, offsetSeconds, durationSeconds, velocityFactor * factor);
  }

  /** In MIDI semitones. */
  public double pitch() {
    return pitch;
  }

  /** From the written note's onset. */
  public double offsetSeconds() {
    return offsetSeconds;
  }

  /** How long its key is down. */
  public double durationSeconds() {
    return durationSeconds;
  }

  /** Its velocity over the written note's. */
  public double velocityFactor() {
    return velocityFactor;
  }
}
