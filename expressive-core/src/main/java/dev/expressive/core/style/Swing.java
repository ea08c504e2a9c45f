package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Quarters;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.List;

/** Pairs of equal notes become long and short. A beat that is divided otherwise stays straight. */
final class Swing implements CueModifier {
  @Override
  public void apply(Score score, Deviations deviations) {
    List<Cue> cues = score.cues(Cue.Kind.SWING);
    for (int i = 0; i < cues.size(); i++) {
      Cue cue = cues.get(i);
      double end = i + 1 < cues.size() ? cues.get(i + 1).quarter() : score.endQuarter();
      double half = cue.text().equals("16th") ? 0.25 : 0.5;
      double longShare = cue.value() / (1 + cue.value());
      score.notesBetween(cue.quarter(), end).stream()
          .map(Note::quarter)
          .distinct()
          .filter(quarter -> isOffbeat(score, quarter, half))
          .forEach(
              quarter ->
                  deviations
                      .scaleTempo(quarter - half, quarter, share -> 0.5 / longShare)
                      .scaleTempo(quarter, quarter + half, share -> 0.5 / (1 - longShare)));
    }
  }

  private static boolean isOffbeat(Score score, double quarter, double half) {
    return Quarters.isMultiple(score.barAt(quarter).sinceDownbeat(quarter) - half, 2 * half)
        && score.notesBetween(quarter - half, quarter + half).stream()
            .allMatch(note -> Quarters.isMultiple(note.quarter() - quarter, half));
  }
}
