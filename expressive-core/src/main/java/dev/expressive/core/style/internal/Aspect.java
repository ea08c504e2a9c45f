package dev.expressive.core.style.internal;

import java.util.Locale;

/** What is predicted, each as a change to what the score's explicit cues already give. */
enum Aspect {
  /** Key velocity. */
  VELOCITY(true, 600, 0.06),
  /** The logarithm of how long the key is down. */
  LEGATO(true, 500, 0.06),
  /** Seconds from the chord's onset. */
  ASYNCHRONY(true, 60, 0.15),
  /** The logarithm of the time to the next chord. */
  TIMING(false, 600, 0.05),
  /** The share of players who have the pedal down as the chord ends. */
  PEDAL(false, 100, 0.12),
  /** The share of them who have lifted it as the chord begins. */
  PEDAL_CHANGE(false, 60, 0.15);

  final boolean isOfNotes;
  final int trees;
  final double rate;

  Aspect(boolean isOfNotes, int trees, double rate) {
    this.isOfNotes = isOfNotes;
    this.trees = trees;
    this.rate = rate;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
