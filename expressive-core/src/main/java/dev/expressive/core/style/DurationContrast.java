package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;

/** Short notes are made shorter and softer still. */
final class DurationContrast implements CueModifier {
  private static final double[] LENGTH_SECONDS = {0.03, 0.2, 0.4, 0.6};
  private static final double[] ADDED_SECONDS = {0, -0.0165, -0.0105, 0};
  private static final double[] DECIBELS = {0, -0.8, -0.5, 0};

  @Override
  public void apply(Score score, Deviations deviations) {
    score
        .notes()
        .forEach(
            note -> deviations.addDecibels(note, lookUp(DECIBELS, deviations.lengthSeconds(note))));
    for (Note note : score.melody()) {
      double length = deviations.lengthSeconds(note);
      deviations.stretch(note, 1 + lookUp(ADDED_SECONDS, length) / length);
    }
  }

  private static double lookUp(double[] values, double seconds) {
    int index = Maths.floorIndex(LENGTH_SECONDS, seconds);
    if (index < 0 || index == values.length - 1) {
      return 0;
    }
    return Maths.between(
        values[index],
        values[index + 1],
        (seconds - LENGTH_SECONDS[index]) / (LENGTH_SECONDS[index + 1] - LENGTH_SECONDS[index]));
  }
}
