package dev.expressive.core.score;

import dev.expressive.core.internal.Maths;
import org.jspecify.annotations.Nullable;

/**
 * A written tempo, and the marking that it goes back to where the score leaves it open.
 *
 * @param tempo in quarter notes a minute
 * @param open null where a figure gives the tempo
 */
record Pace(double tempo, @Nullable Marking open) {
  /**
   * Words that leave the tempo to the player.
   *
   * @param suggested the tempo of the words alone
   * @param written the same, or else the figure that a notation program put beside them
   */
  record Marking(String words, double suggested, double written, Metre metre) {}

  Pace {
    tempo = Maths.clamp(tempo, 1, 10_000);
  }

  static Pace given(double tempo) {
    return new Pace(tempo, null);
  }

  static Pace open(String words, double tempo, Metre metre) {
    return new Pace(tempo, new Marking(words, tempo, tempo, metre));
  }

  /** Another tempo that depends on this one, as that of "più mosso" does. */
  Pace at(double other) {
    return new Pace(other, open);
  }

  Pace times(double ratio) {
    return at(tempo * ratio);
  }
}
