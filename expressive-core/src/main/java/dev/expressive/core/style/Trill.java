package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.cue.Stroke;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Score;
import java.util.List;
import java.util.stream.IntStream;

/** The note alternates with the one above, and begins and ends on itself. */
final class Trill implements CueModifier {
  private static final int MOST_BEATS = 2_000;

  @Override
  public void apply(Score score, Deviations deviations) {
    Ornaments.toSpell(score, Mark.TRILL)
        .forEach(
            note ->
                Ornaments.spell(
                    note,
                    3,
                    deviations,
                    seconds -> strokes(note.pitch(), Ornaments.above(score, note), seconds)));
  }

  private static List<Stroke> strokes(double pitch, double above, double seconds) {
    int count = 1 + 2 * Maths.clamp((int) (seconds / Ornaments.STROKE_SECONDS / 2), 1, MOST_BEATS);
    return Ornaments.run(
        0,
        seconds / count,
        seconds,
        IntStream.range(0, count).mapToDouble(i -> i % 2 == 0 ? pitch : above).toArray());
  }
}
