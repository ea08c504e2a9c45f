package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.DynamicSign;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;

/** Each dynamic sign sets the level until the next. A velocity written on a note outranks it. */
final class Dynamics implements CueModifier {
  @Override
  public void apply(Score score, Deviations deviations) {
    for (Lane lane : Lane.allOf(score)) {
      follow(lane, new Levels(score, lane), deviations);
    }
  }

  private static void follow(Lane lane, Levels levels, Deviations deviations) {
    for (Note note : lane.notes()) {
      if (!note.velocity().isPresent()) {
        deviations.addVelocity(note, levels.at(note.quarter()) - DynamicSign.UNMARKED_VELOCITY);
      }
    }
  }
}
