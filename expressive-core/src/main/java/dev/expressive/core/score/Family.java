package dev.expressive.core.score;

import dev.expressive.core.internal.Require;
import dev.expressive.core.internal.Strings;

/** How an instrument makes its sound, which decides what a player can do inside a note. */
public enum Family {
  BOWED,
  BLOWN,
  SUNG,
  PLUCKED,
  /** Pianos, mallet instruments and drums. */
  STRUCK,
  /** Organs, accordions and synthesizers: a key holds an even tone. */
  ORGAN;

  /** The family of each General MIDI program by its initial, W for blown and X for struck. */
  private static final String BY_PROGRAM =
      "XXXXXXPX" // pianos and harpsichord
          + "XXXXXXXX" // mallet instruments
          + "OOOOOOWO" // organs, accordions and harmonica
          + "PPPPPPPP" // guitars
          + "PPPPPPPP" // basses
          + "BBBBBPPX" // strings, pizzicato, harp and timpani
          + "BBBBSSSX" // ensembles, voices and the orchestra hit
          + Strings.repeat("WWWWWWWW", 3) // brass, reeds and pipes
          + Strings.repeat("OOOOOOOO", 3) // synthesizers
          + "PPPPPWBW" // sitar to shanai
          + Strings.repeat("XXXXXXXX", 2); // percussion and effects

  private static final Family[] ALL = values();

  /** The family of a General MIDI program, counted from 0. */
  public static Family of(int program) {
    return ALL["BWSPXO".indexOf(BY_PROGRAM.charAt(Require.between(program, 0, 127, "a program")))];
  }

  /** Whether a note goes on for as long as it is played, instead of dying away. */
  public boolean sustains() {
    return this != PLUCKED && this != STRUCK;
  }

  /** Whether the player shapes the tone itself with bow or breath, and joins it to the next. */
  public boolean sings() {
    return sustains() && this != ORGAN;
  }
}
