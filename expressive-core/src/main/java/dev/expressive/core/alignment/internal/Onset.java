package dev.expressive.core.alignment.internal;

import java.util.BitSet;

/** One place where keys are to be struck, with what a player may be expected to do there. */
public final class Onset {
  /** When it is expected, at the reference's own tempo. */
  public final double seconds;

  /** Its keys have the slots from this one on, in the whole of {@link Onsets}. */
  public final int firstSlot;

  /** Grace notes first. A key that two voices share is there once. */
  final int[] keys;

  final int graces;

  /** A bit for each of its keys, below 64 and from there on: the search asks for them most. */
  private long lowKeys;

  private long highKeys;

  /** Of the trills, turns and tremolos that sound there. */
  final BitSet ornamentKeys = new BitSet(128);

  /** Whether its keys are spread out, as in an arpeggio or under an ornament. */
  boolean spread;

  /** Whether the time to the next onset is the player's to choose, as under a fermata. */
  boolean free;

  boolean startsBar;

  /**
   * How much it counts to leave out one of its keys: 1, or less in a trill that is written out and
   * in very quick notes.
   */
  double weight = 1;

  /** The same written place on other passes, where the music goes on differently from here. */
  int[] forks = {};

  /** The first onset at the same written place, on any pass. */
  int place;

  Onset(double seconds, int firstSlot, int[] keys, int graces) {
    this.seconds = seconds;
    this.firstSlot = firstSlot;
    this.keys = keys;
    this.graces = graces;
    for (int key : keys) {
      lowKeys |= key < 64 ? 1L << key : 0;
      highKeys |= key < 64 ? 0 : 1L << key;
    }
  }

  boolean has(int key) {
    return ((key < 64 ? lowKeys : highKeys) >>> key & 1) != 0;
  }

  BitSet keySet() {
    return BitSet.valueOf(new long[] {lowKeys, highKeys});
  }

  public boolean isFree() {
    return free;
  }

  public int endSlot() {
    return firstSlot + keys.length;
  }

  /** The first that is no grace note's. */
  public int firstMainSlot() {
    return firstSlot + graces;
  }
}
