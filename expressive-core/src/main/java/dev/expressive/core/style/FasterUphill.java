package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.List;

/** A rising line presses on. */
final class FasterUphill implements CueModifier {
  private static final double SAVED_SECONDS = 0.002;

  @Override
  public void apply(Score score, Deviations deviations) {
    List<Note> melody = score.melody();
    for (int i = 1; i + 1 < melody.size(); i++) {
      Note note = melody.get(i);
      if (melody.get(i - 1).pitch() < note.pitch() && note.pitch() < melody.get(i + 1).pitch()) {
        deviations.stretch(note, Math.max(0.9, 1 - SAVED_SECONDS / deviations.lengthSeconds(note)));
      }
    }
  }
}
