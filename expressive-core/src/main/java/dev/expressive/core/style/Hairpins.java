package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Score;
import java.util.List;

/** Each note under a hairpin starts at the level that the {@link HairpinPlan} has there. */
final class Hairpins implements CueModifier {
  @Override
  public void apply(Score score, Deviations deviations) {
    List<Cue> hairpins = HairpinPlan.hairpinsOf(score);
    for (Lane lane : hairpins.isEmpty() ? List.<Lane>of() : Lane.allOf(score)) {
      lane.addVelocities(new HairpinPlan(score, lane, hairpins)::addedAt, deviations);
    }
  }
}
