package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;

/** One quick beat with the note below, or above, at the start. */
final class Mordent implements CueModifier {
  @Override
  public void apply(Score score, Deviations deviations) {
    Ornaments.toSpell(score, Mark.MORDENT)
        .forEach(note -> beat(note, Ornaments.below(score, note), deviations));
    Ornaments.toSpell(score, Mark.INVERTED_MORDENT)
        .forEach(note -> beat(note, Ornaments.above(score, note), deviations));
  }

  private static void beat(Note note, double neighbour, Deviations deviations) {
    Ornaments.spell(
        note,
        3,
        deviations,
        seconds ->
            Ornaments.run(
                0,
                Math.min(Ornaments.STROKE_SECONDS, seconds / 3),
                seconds,
                note.pitch(),
                neighbour,
                note.pitch()));
  }
}
