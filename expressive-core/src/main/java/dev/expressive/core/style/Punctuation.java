package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.score.Phrase;
import dev.expressive.core.score.Score;
import java.util.BitSet;

/** A small gap, like a comma, ends each melodic group; a larger one ends a phrase. */
final class Punctuation implements CueModifier {
  private static final double GAP_SECONDS = 0.02;

  @Override
  public void apply(Score score, Deviations deviations) {
    BitSet slurred = Slurs.joinedIn(score);
    // The levels nest, so the end of a period gets all three gaps.
    for (Phrase.Level level : Phrase.Level.values()) {
      for (Phrase group : score.phrases(level)) {
        if (!slurred.get(group.last().index())) {
          deviations.shorten(group.last(), GAP_SECONDS);
        }
      }
    }
  }
}
