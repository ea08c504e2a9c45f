package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Harmony;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import dev.expressive.core.style.internal.Charges;
import java.util.List;

/** The music swells toward a chord that is remote from the key, and recedes after it. */
final class HarmonicCharge implements CueModifier {
  private static final double DECIBELS_PER_ROOT_CHARGE = 1.5;
  private static final double SWELL_SECONDS = 1.9;

  @Override
  public void apply(Score score, Deviations deviations) {
    List<Harmony> harmonies = score.harmonies();
    double mean = harmonies.stream().mapToDouble(HarmonicCharge::decibelsOf).average().orElse(0);
    for (int i = 0; i < harmonies.size(); i++) {
      Harmony chord = harmonies.get(i);
      double here = decibelsOf(chord);
      double next = decibelsOf(harmonies.get(Math.min(i + 1, harmonies.size() - 1)));
      double end = score.secondsAt(chord.endQuarter());
      double swell = Math.min(SWELL_SECONDS, end - score.secondsAt(chord.quarter()));
      for (Note note : score.notesBetween(chord.quarter(), chord.endQuarter())) {
        double share = Math.max(0, 1 - (end - score.secondsAt(note.quarter())) / swell);
        deviations.addDecibels(note, Maths.between(here, next, share) - mean);
      }
    }
  }

  private static double decibelsOf(Harmony harmony) {
    return DECIBELS_PER_ROOT_CHARGE * Math.sqrt(Charges.harmonic(harmony));
  }
}
