package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Harmony;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import dev.expressive.core.style.internal.Pedals;
import java.util.List;

/**
 * Where a piano part marks no pedal, each chord is pedalled for as long as that blurs nothing: up
 * to a rest, a staccato, or more than a passing note or two outside the chord.
 */
final class HarmonyPedal implements CueModifier {
  private static final double SHORTEST_SECONDS = 0.35;
  private static final int FOREIGN_NOTES = 1;

  /** Whether the score leaves the pedalling of a part to the player. */
  private static boolean isLeftOpen(Score score, int part) {
    return score.parts().get(part).isPiano()
        && score.cues(Cue.Kind.PEDAL).stream().noneMatch(cue -> cue.isForPart(part))
        && !Pedals.isSent(score, part);
  }

  @Override
  public void apply(Score score, Deviations deviations) {
    for (int part = 0; part < score.parts().size(); part++) {
      for (Harmony harmony : isLeftOpen(score, part) ? score.harmonies() : List.<Harmony>of()) {
        double up = clearUntil(score, part, harmony);
        if (deviations.secondsBetween(harmony.quarter(), up) >= SHORTEST_SECONDS) {
          deviations.pedal(part, harmony.quarter(), up);
        }
      }
    }
  }

  private static double clearUntil(Score score, int part, Harmony harmony) {
    double sounding = harmony.quarter();
    int foreign = 0;
    for (Note note : score.notesBetween(harmony.quarter(), harmony.endQuarter())) {
      if (note.part() == part && !note.isGrace()) {
        foreign += harmony.contains(note) ? 0 : 1;
        if (note.quarter() > sounding
            || foreign > FOREIGN_NOTES
            || note.has(Mark.STACCATO)
            || note.has(Mark.STACCATISSIMO)) {
          return Math.min(sounding, note.quarter());
        }
        sounding = Math.max(sounding, note.endQuarter());
      }
    }
    return Math.min(sounding, harmony.endQuarter());
  }
}
