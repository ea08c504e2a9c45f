package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.BitSet;
import java.util.List;

/** Under a slur each note joins the next; the last is softer and lifts early. */
final class Slurs implements CueModifier {
  private static final double OVERLAP_SECONDS = 0.02;
  private static final double LAST_SHARE = 0.8;
  private static final double LAST_VELOCITY = -3;

  /** The notes, by index, that a slur joins to the next. */
  static BitSet joinedIn(Score score) {
    BitSet joined = new BitSet();
    for (Cue slur : score.cues(Cue.Kind.SLUR)) {
      mark(score.notesBetween(slur.quarter(), slur.endQuarter()), slur, joined);
    }
    return joined;
  }

  /** The notes, by index, that end a slur and are under no other. */
  static BitSet endingIn(Score score) {
    BitSet ending = new BitSet();
    for (Cue slur : score.cues(Cue.Kind.SLUR)) {
      if (slur.endQuarter() > slur.quarter()) {
        mark(score.notesBetween(slur.endQuarter(), Math.nextUp(slur.endQuarter())), slur, ending);
      }
    }
    ending.andNot(joinedIn(score));
    return ending;
  }

  private static void mark(List<Note> notes, Cue slur, BitSet marked) {
    for (Note note : notes) {
      if (slur.isFor(note)) {
        marked.set(note.index());
      }
    }
  }

  @Override
  public void apply(Score score, Deviations deviations) {
    BitSet joined = joinedIn(score);
    BitSet ending = endingIn(score);
    for (Note note : score.notes()) {
      boolean free = !Articulation.isMarked(note) && !note.isGrace();
      if (joined.get(note.index()) && free) {
        deviations.lengthen(note, OVERLAP_SECONDS);
      } else if (ending.get(note.index())) {
        deviations.addVelocity(note, LAST_VELOCITY).scaleDuration(note, free ? LAST_SHARE : 1);
      }
    }
  }
}
