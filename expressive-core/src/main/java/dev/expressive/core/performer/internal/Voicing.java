package dev.expressive.core.performer.internal;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.PlayedNote;

/**
 * A note as an expression has changed it. One is reused for every note, so that nothing is
 * allocated.
 */
public final class Voicing {
  PlayedNote neutral = PlayedNote.of(60, 0, 1, 64);
  int index;
  double onsetSeconds;
  double durationSeconds;
  double ioiSeconds;
  double velocity;
  double brightnessRatio;
  double attackRatio;
  double centroidRatio;

  Voicing() {}

  /** The note before the change. */
  public PlayedNote neutral() {
    return neutral;
  }

  /** Its place among the neutral performance's notes. */
  public int index() {
    return index;
  }

  public double onsetSeconds() {
    return onsetSeconds;
  }

  /** As it will be if the expression stays; its note-off has the last word. */
  public double durationSeconds() {
    return durationSeconds;
  }

  /** As it will be if the expression stays. */
  public double ioiSeconds() {
    return ioiSeconds;
  }

  public double velocity() {
    return velocity;
  }

  /** The new value over the neutral one. */
  public double brightnessRatio() {
    return brightnessRatio;
  }

  /** The new value over the neutral one. */
  public double attackRatio() {
    return attackRatio;
  }

  /** The new value over the neutral one. */
  public double envelopeCentroidRatio() {
    return centroidRatio;
  }

  public PlayedNote.Builder toBuilder() {
    PlayedNote.Builder note =
        neutral.toBuilder()
            .onsetSeconds(onsetSeconds)
            .durationSeconds(durationSeconds)
            .ioiSeconds(ioiSeconds)
            .velocity(velocity);
    neutral.brightnessHz().ifPresent(hertz -> note.brightnessHz(hertz * brightnessRatio));
    neutral.attackSeconds().ifPresent(seconds -> note.attackSeconds(seconds * attackRatio));
    neutral
        .envelopeCentroid()
        .ifPresent(
            share -> note.envelopeCentroid(Maths.clamp(share * centroidRatio, 0.001, 0.999)));
    return note;
  }
}
