package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.performance.Contour;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.List;

/**
 * A long note that is bowed, blown or sung is never level: it blooms and eases, and tapers where
 * nothing follows. An accented one is loudest at its start.
 */
final class LongNote implements CueModifier {
  private static final double SHORTEST_SECONDS = 0.7;

  // Amplitudes over the note: within 2 dB, but for a last note's 5 dB.
  private static final Contour CARRIED = Contour.of(0.84, 0.95, 1, 1, 0.96, 0.88);
  private static final Contour TAPERED = Contour.of(0.86, 0.98, 1, 0.93, 0.8, 0.56);
  private static final Contour ACCENTED = Contour.of(1, 0.84, 0.78, 0.75, 0.72, 0.68);

  /** Whether a player shapes the note. What a MIDI file's channel plays, its author has shaped. */
  static boolean isShapeable(Score score, Note note) {
    return score.familyOf(note).sings() && !score.partOf(note).channel().isPresent();
  }

  @Override
  public void apply(Score score, Deviations deviations) {
    for (List<List<Note>> voice : score.voices()) {
      for (int i = 0; i < voice.size(); i++) {
        for (Note note : voice.get(i)) {
          if (isShapeable(score, note)
              && !deviations.swell(note).isPresent()
              && deviations.durationSeconds(note) >= SHORTEST_SECONDS) {
            boolean carried =
                i + 1 < voice.size() && voice.get(i + 1).get(0).quarter() <= note.endQuarter();
            boolean accented = note.has(Mark.ACCENT) || note.has(Mark.MARCATO);
            deviations.setContour(note, accented ? ACCENTED : carried ? CARRIED : TAPERED);
          }
        }
      }
    }
  }
}
