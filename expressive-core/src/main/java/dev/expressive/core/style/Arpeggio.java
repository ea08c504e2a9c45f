package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Lists;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The chord is rolled, through both hands, from the bottom or from the top. */
final class Arpeggio implements CueModifier {
  private static final double APART_SECONDS = 0.045;

  @Override
  public void apply(Score score, Deviations deviations) {
    for (List<Note> onset : score.onsets()) {
      if (Lists.any(onset, Arpeggio::isRolled)) {
        onset.stream()
            .filter(Arpeggio::isRolled)
            .collect(
                Collectors.groupingBy(
                    Note::part, TreeMap::new, Collectors.toCollection(ArrayList::new)))
            .values()
            .forEach(chord -> roll(chord, deviations));
      }
    }
  }

  private static boolean isRolled(Note note) {
    return !note.isGrace() && (note.has(Mark.ARPEGGIO) || note.has(Mark.ARPEGGIO_DOWN));
  }

  private static void roll(List<Note> chord, Deviations deviations) {
    if (chord.stream().anyMatch(note -> note.has(Mark.ARPEGGIO_DOWN))) {
      Collections.reverse(chord);
    }
    double shortest = chord.stream().mapToDouble(deviations::lengthSeconds).min().orElse(0);
    double apart = Math.min(APART_SECONDS, shortest / 2 / chord.size());
    for (int i = 0; i < chord.size(); i++) {
      // A rolled melody note does not also lead.
      Waiting.delay(
          chord.get(i), i * apart - Math.min(0, deviations.delaySeconds(chord.get(i))), deviations);
    }
  }
}
