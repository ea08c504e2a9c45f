package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.DynamicSign;
import dev.expressive.core.score.Score;

/** Each dynamic sign sets the level until the next. A velocity written on a note outranks it. */
final class Dynamics implements CueModifier {
  @Override
  public void apply(Score score, Deviations deviations) {
    for (Lane lane : Lane.allOf(score)) {
      Levels levels = new Levels(score, lane);
      lane.addVelocities(quarter -> levels.at(quarter) - DynamicSign.UNMARKED_VELOCITY, deviations);
    }
  }
}
