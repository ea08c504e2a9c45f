package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.BitSet;
import java.util.List;

/**
 * Notes with no slur or sign are not held to the very end. Running ones join anyway; a hand that
 * must move to the next chord, or has a rest to reach, leaves early.
 */
final class PlainTouch implements CueModifier {
  private static final double RUNNING_SECONDS = 0.2;
  private static final double SINGLE_SHARE = 0.9;
  private static final double CHORD_SHARE = 0.75;
  private static final double LONGEST_GAP_SECONDS = 0.2;

  @Override
  public void apply(Score score, Deviations deviations) {
    BitSet slurred = Slurs.joinedIn(score);
    for (List<List<Note>> voice : score.voices()) {
      for (int i = 0; i < voice.size(); i++) {
        List<Note> chord = voice.get(i);
        boolean moves =
            i + 1 == voice.size()
                || chord.size() > 1
                || voice.get(i + 1).get(0).quarter() > chord.get(0).endQuarter();
        for (Note note : chord) {
          double length = deviations.lengthSeconds(note);
          boolean keyed = moves && score.partOf(note).isKeyboard();
          if (!slurred.get(note.index())
              && !Articulation.isMarked(note)
              && (keyed || length > RUNNING_SECONDS)) {
            deviations.shorten(
                note,
                Math.min(LONGEST_GAP_SECONDS, length * (1 - (keyed ? CHORD_SHARE : SINGLE_SHARE))));
          }
        }
      }
    }
  }
}
