package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.score.Bar;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;

/** Strong beats are a little louder, and the bar line is given a moment. */
final class MetricalAccent implements CueModifier {
  private static final double DECIBELS_PER_STRENGTH = 1.2;
  private static final double USUAL_STRENGTH = 0.4;
  private static final double BEFORE_DOWNBEAT = 1.02;

  @Override
  public void apply(Score score, Deviations deviations) {
    for (Note note : score.notes()) {
      double strength = score.barAt(note.quarter()).strengthAt(note.quarter());
      deviations.addDecibels(note, DECIBELS_PER_STRENGTH * (strength - USUAL_STRENGTH));
    }
    for (Bar bar : score.bars()) {
      deviations.stretch(
          Math.max(bar.quarter(), bar.endQuarter() - bar.metre().beatQuarters()),
          bar.endQuarter(),
          BEFORE_DOWNBEAT);
    }
  }
}
