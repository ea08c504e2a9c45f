package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.cue.Stroke;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.ArrayList;
import java.util.List;

/** The notes above and below circle the note: at its start, or if delayed at its end. */
final class Turn implements CueModifier {
  @Override
  public void apply(Score score, Deviations deviations) {
    Ornaments.toSpell(score, Mark.TURN)
        .forEach(
            note ->
                circle(
                    note, Ornaments.above(score, note), Ornaments.below(score, note), deviations));
    Ornaments.toSpell(score, Mark.INVERTED_TURN)
        .forEach(
            note ->
                circle(
                    note, Ornaments.below(score, note), Ornaments.above(score, note), deviations));
  }

  private static void circle(Note note, double first, double second, Deviations deviations) {
    boolean delayed = note.has(Mark.DELAYED);
    int count = delayed ? 5 : 4;
    Ornaments.spell(
        note,
        count,
        deviations,
        seconds -> {
          double each = Math.min(Ornaments.STROKE_SECONDS, seconds / count);
          double offset = delayed ? seconds - 4 * each : 0;
          List<Stroke> strokes =
              new ArrayList<>(delayed ? List.of(Stroke.of(note.pitch(), 0, offset)) : List.of());
          strokes.addAll(
              Ornaments.run(offset, each, seconds, first, note.pitch(), second, note.pitch()));
          return strokes;
        });
  }
}
