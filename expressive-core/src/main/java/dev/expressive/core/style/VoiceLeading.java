package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.ArrayList;
import java.util.List;

/**
 * Where voices sound together the melody is louder and slightly early, and inner notes stand back.
 */
final class VoiceLeading implements CueModifier {
  private static final double MELODY_DECIBELS = 2;
  private static final double BASS_DECIBELS = -0.5;
  private static final double INNER_DECIBELS = -2;
  private static final double LEAD_SECONDS = 0.015;

  @Override
  public void apply(Score score, Deviations deviations) {
    if (score.notes().stream().allMatch(note -> note.isGrace() || score.isMelody(note))) {
      return;
    }
    List<Note> chord = new ArrayList<>();
    for (List<Note> onset : score.onsets()) {
      chord.clear();
      chord.addAll(onset);
      chord.removeIf(note -> note.isGrace() || score.partOf(note).isPercussion());
      for (int i = 0; i < chord.size(); i++) {
        Note note = chord.get(i);
        if (score.isMelody(note)) {
          deviations
              .addDecibels(note, MELODY_DECIBELS)
              .delay(note, chord.size() > 1 ? -LEAD_SECONDS : 0);
        } else {
          deviations.addDecibels(note, i == 0 ? BASS_DECIBELS : INNER_DECIBELS);
        }
      }
    }
  }
}
