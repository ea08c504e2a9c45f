package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Lists;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.BitSet;
import java.util.List;

/**
 * How hands treat unmarked notes. They lift a key that is to be struck again, a short note that
 * leaps while quicker ones run beside it, and a note before a rest.
 */
final class KeyboardTouch implements CueModifier {
  private static final double LIFTED_SHARE = 0.75;
  private static final double BEFORE_REST_SHARE = 0.85;

  /** Longer notes sing, whatever comes after them. */
  private static final double LONGEST_LIFTED_SECONDS = 0.45;

  private static final int WIDEST_STEP_SEMITONES = 2;

  @Override
  public void apply(Score score, Deviations deviations) {
    BitSet slurred = Slurs.joinedIn(score);
    for (List<List<Note>> voice : score.voices()) {
      for (int i = 0; i + 1 < voice.size(); i++) {
        List<Note> chord = voice.get(i);
        List<Note> next = voice.get(i + 1);
        double interval = next.get(next.size() - 1).pitch() - chord.get(chord.size() - 1).pitch();
        for (Note note : chord) {
          if (score.partOf(note).isKeyboard() && !Articulation.isMarked(note)) {
            boolean free = !slurred.get(note.index());
            boolean repeats = Lists.any(next, other -> other.key() == note.key());
            boolean leaps =
                free && Math.abs(interval) > WIDEST_STEP_SEMITONES && hasQuickerBeside(score, note);
            if ((repeats || leaps) && deviations.lengthSeconds(note) < LONGEST_LIFTED_SECONDS) {
              deviations.scaleDuration(note, LIFTED_SHARE);
            } else if (free && next.get(0).quarter() > note.endQuarter()) {
              deviations.scaleDuration(note, BEFORE_REST_SHARE);
            }
          }
        }
      }
    }
  }

  private static boolean hasQuickerBeside(Score score, Note note) {
    return !score.notesBetween(Math.nextUp(note.quarter()), note.endQuarter()).isEmpty();
  }
}
