package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import dev.expressive.core.style.internal.Charges;

/**
 * A melody note that lies far from its chord's root, round the circle of fifths, is louder and
 * longer.
 */
final class MelodicCharge implements CueModifier {
  private static final double DECIBELS_PER_CHARGE = 0.2;
  private static final double STRETCH_PER_CHARGE = 0.0067;

  @Override
  public void apply(Score score, Deviations deviations) {
    for (Note note : score.melody()) {
      double charge =
          score
              .harmonyAt(note.quarter())
              .map(harmony -> Charges.melodic(note.key() - harmony.root()))
              .orElse(0.0);
      deviations
          .addDecibels(note, DECIBELS_PER_CHARGE * charge)
          .stretch(note, 1 + STRETCH_PER_CHARGE * charge);
    }
  }
}
