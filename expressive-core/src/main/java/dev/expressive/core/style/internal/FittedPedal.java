package dev.expressive.core.style.internal;

import dev.expressive.core.cue.Deviations;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.List;

/** Turns the predicted habits of pianists' feet into presses of the pedal. */
final class FittedPedal {
  private static final double DOWN_SHARE = 0.5;

  /** A key that is let go this early needs the pedal, even where fewer pianists have it down. */
  private static final double EARLY_LEGATO = 0.6;

  private static final double CARRYING_SHARE = 0.3;
  private static final double CHANGE_SHARE = 0.45;
  private static final double SHORTEST_SECONDS = 0.25;

  private FittedPedal() {}

  static void press(Outline outline, double[] down, double[] change, Deviations deviations) {
    Score score = outline.score;
    for (int part = 0; part < score.parts().size(); part++) {
      if (!score.parts().get(part).isPiano() || Pedals.isSent(score, part)) {
        continue;
      }
      int from = -1;
      for (int chord = 0; chord <= outline.chords.size(); chord++) {
        boolean wanted =
            chord < down.length
                && isWanted(outline, chord, down[chord], deviations)
                && !deviations.isPedalled(part, outline.quarters[chord]);
        boolean longEnough =
            from >= 0 && outline.seconds[chord] - outline.seconds[from] >= SHORTEST_SECONDS;
        if (from >= 0
            && (!wanted
                || changesHarmony(outline, chord)
                || (longEnough && change[chord] > CHANGE_SHARE))) {
          if (longEnough) {
            deviations.pedal(
                part,
                outline.quarters[from],
                Math.min(outline.quarters[chord], soundsUntil(outline, from, chord)));
          }
          from = -1;
        }
        from = wanted && from < 0 ? chord : from;
      }
    }
  }

  /** A written staccato on top is meant to be heard. */
  private static boolean isWanted(Outline outline, int chord, double down, Deviations deviations) {
    List<Note> notes = outline.chords.get(chord);
    return !Outline.isShort(notes.get(notes.size() - 1))
        && (down > DOWN_SHARE
            || (down > CARRYING_SHARE
                && notes.stream()
                    .anyMatch(
                        note ->
                            !Outline.isShort(note)
                                && deviations.durationSeconds(note)
                                    < EARLY_LEGATO * deviations.lengthSeconds(note))));
  }

  private static boolean changesHarmony(Outline outline, int chord) {
    return outline.score.harmonyAt(outline.quarters[chord]).get().quarter()
        > outline.quarters[chord - 1];
  }

  /** The pedal does not fill a rest that follows. */
  private static double soundsUntil(Outline outline, int from, int to) {
    return outline.chords.subList(from, to).stream()
        .flatMap(List::stream)
        .mapToDouble(Note::endQuarter)
        .max()
        .getAsDouble();
  }
}
