package dev.expressive.core.musicxml;

import dev.expressive.core.score.Mark;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Programs write a sign that is printed once for a chord on one of its notes. It holds for all. */
final class ChordSigns {
  private static final Set<Mark> SHARED =
      EnumSet.of(
          Mark.STACCATO,
          Mark.STACCATISSIMO,
          Mark.TENUTO,
          Mark.PORTATO,
          Mark.ACCENT,
          Mark.MARCATO,
          Mark.BREATH,
          Mark.CAESURA,
          Mark.SCOOP,
          Mark.PLOP,
          Mark.DOIT,
          Mark.FALL);

  private ChordSigns() {}

  static void share(List<WrittenNote> chord) {
    // On one stem a drummer's hand may roll while the foot does not.
    if (chord.size() < 2 || chord.get(0).unpitched) {
      return;
    }
    Set<Mark> marks = EnumSet.noneOf(Mark.class);
    float tremolo = 0;

    for (WrittenNote note : chord) {
      marks.addAll(note.marks);
      tremolo =
          tremolo == 0 && !note.marks.contains(Mark.ALTERNATING) ? note.tremoloQuarters : tremolo;
    }
    marks.retainAll(SHARED);
    for (WrittenNote note : chord) {
      // A note that is tied on is held through the others' staccato.
      for (Mark mark : marks) {
        if (!note.tiedOn || mark == Mark.ACCENT) {
          note.mark(mark);
        }
      }
      note.tremoloQuarters = note.tremoloQuarters == 0 ? tremolo : note.tremoloQuarters;
    }
  }
}
