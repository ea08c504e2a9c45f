package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;

/**
 * A pianist keeps something in reserve: what adds up above a forte is drawn in, so that the tone
 * stays round.
 */
final class Headroom implements CueModifier {
  private static final double KNEE_VELOCITY = 74;

  /** What is approached and never reached. An intention may still go beyond it. */
  private static final double CEILING_VELOCITY = 108;

  private static final double LEAST_ROOM = 3;

  @Override
  public void apply(Score score, Deviations deviations) {
    for (Note note : score.notes()) {
      // A velocity that the note has of its own is meant as it stands.
      double knee = Math.max(KNEE_VELOCITY, note.velocity().orElse(0));
      double above = deviations.velocity(note) - knee;
      if (above > 0 && score.partOf(note).isKeyboard()) {
        double room = Math.max(LEAST_ROOM, CEILING_VELOCITY - knee);
        deviations.setVelocity(note, knee + room * above / Math.hypot(room, above));
      }
    }
  }
}
