package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Velocities;
import dev.expressive.core.score.Curve;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.List;

/** The parts that accompany stay under the part that has the melody, unless they double it. */
final class EnsembleBalance implements CueModifier {
  private static final double ACCOMPANYING_DECIBELS = -0.5;

  /** Of the melody's velocity: about 2 dB under it. */
  private static final double CEILING_SHARE = 0.9;

  /** Of what a note has above that ceiling, so that a written accent or forte is still heard. */
  private static final double KEPT_SHARE = 0.3;

  @Override
  public void apply(Score score, Deviations deviations) {
    List<Note> melody = score.isForEnsemble() ? score.melody() : List.of();
    for (int i = 0; i < melody.size(); i++) {
      Note lead = melody.get(i);
      double next = i + 1 < melody.size() ? melody.get(i + 1).quarter() : score.endQuarter();
      double swell = deviations.swell(lead).map(Curve::highest).orElse(0.0);
      double ceiling =
          CEILING_SHARE * deviations.velocity(lead) * Velocities.factorOfDecibels(swell / 2);
      for (Note note : score.notesBetween(lead.quarter(), Math.min(next, lead.endQuarter()))) {
        // A velocity on the note itself is a balance that its author has set.
        if (note.part() != lead.part() && !doubles(note, lead) && !note.velocity().isPresent()) {
          deviations.addDecibels(note, ACCOMPANYING_DECIBELS);
          double excess = Math.max(0, deviations.velocity(note) - ceiling);
          deviations.addVelocity(note, (KEPT_SHARE - 1) * excess);
        }
      }
    }
  }

  private static boolean doubles(Note note, Note lead) {
    return note.quarter() == lead.quarter()
        && note.quarters() == lead.quarters()
        && (note.key() - lead.key()) % 12 == 0;
  }
}
