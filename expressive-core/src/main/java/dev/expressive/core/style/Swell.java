package dev.expressive.core.style;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Lists;
import dev.expressive.core.internal.Velocities;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Curve;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.List;

/** A held note follows the hairpins and dynamics that come while it sounds. So does a roll. */
final class Swell implements CueModifier {
  /** The ear hears a shorter note at one level. */
  private static final double SHORTEST_SECONDS = 0.25;

  private static final double STEP_SECONDS = 0.08;
  private static final int MOST_STEPS = 200;

  @Override
  public void apply(Score score, Deviations deviations) {
    if (!Lists.any(score.notes(), note -> canSwell(score, note))) {
      return;
    }
    List<Cue> hairpins = HairpinPlan.hairpinsOf(score);
    for (Lane lane : Lane.allOf(score)) {
      List<Note> held =
          lane.notes().stream().filter(note -> canSwell(score, note)).collect(toList());
      if (!held.isEmpty()) {
        HairpinPlan plan = new HairpinPlan(score, lane, hairpins);
        held.stream()
            .filter(note -> plan.moves(note.quarter(), note.endQuarter()))
            .forEach(note -> follow(note, plan, deviations));
      }
    }
  }

  private static boolean canSwell(Score score, Note note) {
    return !note.isGrace()
        && (score.familyOf(note).sustains() || note.tremoloQuarters() > 0 || note.has(Mark.TRILL));
  }

  private static void follow(Note note, HairpinPlan plan, Deviations deviations) {
    double seconds = deviations.lengthSeconds(note);
    if (seconds >= SHORTEST_SECONDS) {
      double first = plan.velocityAt(note.quarter());
      // A dynamic at the note's very end is the next note's.
      double quarters = note.quarters() - 1e-4;
      deviations.addSwell(
          note,
          Curve.sampling(
              share ->
                  Velocities.decibelsOf(plan.velocityAt(note.quarter() + share * quarters) / first),
              Math.min(MOST_STEPS, (int) (seconds / STEP_SECONDS))));
    }
  }
}
