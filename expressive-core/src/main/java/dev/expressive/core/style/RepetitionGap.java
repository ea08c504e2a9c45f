package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.HashMap;
import java.util.Map;

/** A repeated key needs time to rise, so the note before it ends early. */
final class RepetitionGap implements CueModifier {
  private static final double GAP_SECONDS = 0.035;

  @Override
  public void apply(Score score, Deviations deviations) {
    Map<Integer, Note> latestByKey = new HashMap<>();
    for (Note note : score.notes()) {
      Note before = note.isGrace() ? null : latestByKey.put(note.part() * 128 + note.key(), note);
      if (before != null && before.endQuarter() == note.quarter()) {
        deviations.shorten(before, GAP_SECONDS);
      }
    }
  }
}
