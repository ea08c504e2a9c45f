package dev.expressive.core.style;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.DynamicSign;
import dev.expressive.core.internal.Lists;
import dev.expressive.core.internal.Velocities;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Curve;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** On a held note the stress of "fp" or "sf" falls away at once, also in the middle of a tie. */
final class FortePiano implements CueModifier {
  private static final double RISE_SECONDS = 0.04;
  private static final double LOUD_SECONDS = 0.1;
  private static final double FALLEN_SECONDS = 0.35;

  @Override
  public void apply(Score score, Deviations deviations) {
    List<Cue> stresses =
        score.cues(Cue.Kind.DYNAMIC).stream()
            .filter(cue -> DynamicSign.stresses(cue.text()))
            .collect(toList());
    if (stresses.isEmpty() || !Lists.any(score.notes(), note -> isHeld(score, note))) {
      return;
    }
    for (Lane lane : Lane.allOf(score)) {
      List<Note> held = lane.notes().stream().filter(note -> isHeld(score, note)).collect(toList());
      if (held.isEmpty()) {
        continue;
      }
      NavigableMap<Double, Cue> signs = new TreeMap<>();
      lane.heeded(stresses).forEach(cue -> signs.put(cue.quarter(), cue));
      Levels levels = new Levels(score, lane);
      for (Note note : held) {
        for (Cue sign : signs.subMap(note.quarter(), note.endQuarter()).values()) {
          double level = levels.at(sign.quarter());
          stress(
              note,
              sign,
              Velocities.decibelsOf(1 + Sforzando.stressOf(sign, level) / level),
              deviations);
        }
      }
    }
  }

  private static boolean isHeld(Score score, Note note) {
    return score.familyOf(note).sings() || note.tremoloQuarters() > 0;
  }

  private static void stress(Note note, Cue sign, double decibels, Deviations deviations) {
    double seconds = deviations.lengthSeconds(note);
    double at = deviations.secondsBetween(note.quarter(), sign.quarter());
    if (at + FALLEN_SECONDS < seconds) {
      // At the onset the velocity has the stress already.
      double after = at == 0 ? -decibels : 0;
      deviations.addSwell(
          note,
          Curve.from(0)
              .to(Math.max(0, at - RISE_SECONDS) / seconds, 0)
              .to(at / seconds, after + decibels)
              .to((at + LOUD_SECONDS) / seconds, after + decibels)
              .to((at + FALLEN_SECONDS) / seconds, after));
    }
  }
}
