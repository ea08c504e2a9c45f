package dev.expressive.core.cue;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Names;
import dev.expressive.core.internal.Optionals;
import dev.expressive.core.internal.Text;
import dev.expressive.core.internal.Words;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import dev.expressive.core.score.Span;
import java.util.Objects;
import java.util.function.BiConsumer;

/**
 * Turns something in a score into deviations. Every built-in cue and rule is one of these. A
 * modifier keeps no state, since one style may perform many scores at once.
 */
@FunctionalInterface
public interface CueModifier {
  /** Adds to the deviations, which hold what the modifiers before this one have done. */
  void apply(Score score, Deviations deviations);

  /**
   * Whether it takes the character of the playing from the score's words. Such a modifier is left
   * out when the caller chooses a character.
   */
  default boolean setsCharacter() {
    return false;
  }

  /**
   * Acts wherever the score has these words, in any letter case, on the notes under them: as far as
   * their dashes go, or else to the end of the phrase.
   */
  static CueModifier onWords(String words, BiConsumer<Span, Deviations> action) {
    Objects.requireNonNull(action);
    if (Names.fold(words).isEmpty()) {
      throw new ExpressiveException(Text.quote(words) + " has no word to look for");
    }
    return (score, deviations) ->
        score.cues(Cue.Kind.WORDS).stream()
            .filter(cue -> Words.of(cue.text()).mentions(words))
            .flatMap(cue -> Optionals.stream(score.spanOf(cue)))
            .forEach(span -> action.accept(span, deviations));
  }

  /** Acts on each note that carries a sign. */
  static CueModifier onMark(Mark mark, BiConsumer<Note, Deviations> action) {
    Objects.requireNonNull(mark);
    Objects.requireNonNull(action);
    return (score, deviations) ->
        score.notesWith(mark).forEach(note -> action.accept(note, deviations));
  }
}
