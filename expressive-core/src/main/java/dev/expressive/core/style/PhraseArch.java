package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Phrase;
import dev.expressive.core.score.Score;

/** A phrase sets out and comes to rest: slower and softer at its ends than in its middle. */
final class PhraseArch implements CueModifier {
  private static final double AT_START = 0.10;
  private static final double AT_END = 0.20;
  private static final double TURNING_SHARE = 0.4;
  private static final double DECIBELS_PER_STRETCH = -12;
  private static final double PERIOD_WEIGHT = 0.6;

  @Override
  public void apply(Score score, Deviations deviations) {
    score
        .phrases(Phrase.Level.PERIOD)
        .forEach(period -> arch(score, period, deviations.weighted(PERIOD_WEIGHT)));
    score.phrases(Phrase.Level.PHRASE).forEach(phrase -> arch(score, phrase, deviations));
  }

  private static void arch(Score score, Phrase phrase, Deviations deviations) {
    double from = phrase.quarter();
    double to = phrase.endQuarter();
    deviations.stretch(from, to, share -> 1 + slowing(share));
    for (Note note : score.notesBetween(from, to)) {
      deviations.addDecibels(
          note, DECIBELS_PER_STRETCH * slowing((note.quarter() - from) / (to - from)));
    }
  }

  /**
   * Quadratic on either side of the turning point, less its mean, so that the written tempo is the
   * average.
   */
  private static double slowing(double share) {
    double side =
        share < TURNING_SHARE
            ? (TURNING_SHARE - share) / TURNING_SHARE
            : (share - TURNING_SHARE) / (1 - TURNING_SHARE);
    double mean = (AT_START * TURNING_SHARE + AT_END * (1 - TURNING_SHARE)) / 3;
    return (share < TURNING_SHARE ? AT_START : AT_END) * side * side - mean;
  }
}
