package dev.expressive.core.performer;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.PlayedNote;

/**
 * A note as a {@link Playhead} hands it out. The object is reused, so that nothing is allocated: to
 * keep a note, take {@link #toPlayedNote}.
 */
public final class LiveNote {
  PlayedNote neutral = PlayedNote.of(60, 0, 1, 64);
  int index;
  double onsetSeconds;
  double durationSeconds;
  double ioiSeconds;
  double velocity;
  double brightnessRatio;
  double attackRatio;
  double centroidRatio;
  double pitch;
  double partVolume = 1;
  double staffVolume = 1;
  boolean silent;

  LiveNote() {}

  /** The note before any expression, with its pitch, part and written note. */
  public PlayedNote neutral() {
    return neutral;
  }

  /** Its place among the notes of {@link Playhead#neutral()}. */
  public int index() {
    return index;
  }

  /** In MIDI semitones, with the transposition. */
  public double pitch() {
    return pitch;
  }

  /**
   * From 0 to 1: what its part and staff are set to, with any fade or crossfade. The output applies
   * it, as it does the transport's volume.
   */
  public double volume() {
    return silent ? 0 : partVolume * staffVolume;
  }

  /** The factor of {@link #volume()} that all the notes of its part have. */
  public double partVolume() {
    return partVolume;
  }

  /** When it starts in the performance, whatever the tempo factor is. */
  public double onsetSeconds() {
    return onsetSeconds;
  }

  /** As it will be if the point and the tempo factor stay; its note-off has the last word. */
  public double durationSeconds() {
    return durationSeconds;
  }

  /** Its intensity on the scale of key velocities, not rounded. */
  public double velocity() {
    return velocity;
  }

  /** Its brightness over the neutral note's. */
  public double brightnessRatio() {
    return brightnessRatio;
  }

  /** Its attack time over the neutral note's. */
  public double attackRatio() {
    return attackRatio;
  }

  /** Its envelope centroid over the neutral note's. */
  public double envelopeCentroidRatio() {
    return centroidRatio;
  }

  /** A copy that can be kept. */
  public PlayedNote toPlayedNote() {
    return toBuilder().build();
  }

  PlayedNote.Builder toBuilder() {
    PlayedNote.Builder note =
        neutral.toBuilder()
            .pitch(pitch)
            .onsetSeconds(onsetSeconds)
            .durationSeconds(durationSeconds)
            .ioiSeconds(ioiSeconds)
            .velocity(velocity)
            .brightnessFactor(neutral.brightnessFactor() * brightnessRatio)
            .attackFactor(neutral.attackFactor() * attackRatio);
    if (neutral.brightnessHz().isPresent()) {
      note.brightnessHz(neutral.brightnessHz().getAsDouble() * brightnessRatio);
    }
    if (neutral.attackSeconds().isPresent()) {
      note.attackSeconds(neutral.attackSeconds().getAsDouble() * attackRatio);
    }
    if (neutral.envelopeCentroid().isPresent()) {
      note.envelopeCentroid(
          Maths.clamp(neutral.envelopeCentroid().getAsDouble() * centroidRatio, 0.001, 0.999));
    }
    return note;
  }

  /** Becomes another note, played this many times as fast. */
  void set(LiveNote other, double tempoFactor) {
    neutral = other.neutral;
    index = other.index;
    onsetSeconds = other.onsetSeconds;
    durationSeconds = other.durationSeconds / tempoFactor;
    ioiSeconds = other.ioiSeconds / tempoFactor;
    velocity = other.velocity;
    brightnessRatio = other.brightnessRatio;
    attackRatio = other.attackRatio;
    centroidRatio = other.centroidRatio;
    pitch = other.pitch;
  }
}
