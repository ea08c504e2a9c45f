package dev.expressive.core.score;

/** How a grace note, which has no length in the bar, finds its time. */
public enum Grace {
  /** Just before its position, as an acciaccatura or a run into a note. */
  BEFORE_BEAT,
  /** At its position, delaying the main note, as an appoggiatura. */
  ON_BEAT
}
