package dev.expressive.core.style.internal;

import java.util.Locale;

/** What is predicted, each as a change to what the score's explicit cues already give. */
enum Aspect {
  /** Key velocity. */
  VELOCITY(true, 900, 0.05, 9, 0.5),
  /** The logarithm of how long the key is down. */
  LEGATO(true, 800, 0.05, 0.4, 0.4),
  /** Seconds from the chord's onset. */
  ASYNCHRONY(true, 60, 0.15, 0.06, 0.3),
  /** The logarithm of the time to the next chord. */
  TIMING(false, 600, 0.05, 0.15, 0.5),
  /** The share of players who have the pedal down as the chord ends. */
  PEDAL(false, 100, 0.12, 1, 0),
  /** The share of them who have lifted it as the chord begins. */
  PEDAL_CHANGE(false, 60, 0.15, 1, 0);

  final boolean isOfNotes;
  final int trees;
  final double rate;

  /** What 1 stands for in the network's output. Style files rely on this and on the share. */
  final double unit;

  /** Of the prediction; the trees have the rest. */
  final double networkShare;

  Aspect(boolean isOfNotes, int trees, double rate, double unit, double networkShare) {
    this.unit = unit;
    this.networkShare = networkShare;
    this.isOfNotes = isOfNotes;
    this.trees = trees;
    this.rate = rate;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
