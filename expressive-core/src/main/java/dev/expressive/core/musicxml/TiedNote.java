package dev.expressive.core.musicxml;

import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Curve;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Note;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One note of the score, as it grows from its noteheads. */
final class TiedNote {
  /** Signs that speak of a note's end, and so count on any of its heads. A dot would halve it. */
  private static final Set<Mark> AT_THE_END =
      EnumSet.of(Mark.BREATH, Mark.CAESURA, Mark.FALL, Mark.DOIT, Mark.LET_RING, Mark.VIBRATO);

  /** Signs that fill a note from their head on. */
  private static final Set<Mark> FILLING =
      EnumSet.of(
          Mark.TRILL,
          Mark.MORDENT,
          Mark.INVERTED_MORDENT,
          Mark.TURN,
          Mark.INVERTED_TURN,
          Mark.GLISSANDO,
          Mark.SLIDE);

  private static final Set<Mark> MANNERS =
      EnumSet.of(Mark.DELAYED, Mark.FROM_ABOVE, Mark.FROM_BELOW, Mark.CLOSING_TURN, Mark.LONG);

  final WrittenNote first;
  final double quarter;
  double endQuarter;

  /** The pitch that its glissando leads to; -1 if that is not known. */
  double goal = -1;

  /** Whether its glissando belongs to another pass. */
  boolean lineIsSkipped;

  private final int part;

  /** Its later heads, by position; null for the usual note that has none. */
  private @Nullable NavigableMap<Double, WrittenNote> later;

  TiedNote(WrittenNote first, int part, double quarter) {
    this.first = first;
    this.part = part;
    this.quarter = quarter;
    endQuarter = quarter + first.quarters;
  }

  boolean isGrace() {
    return first.grace != null;
  }

  void extend(WrittenNote head, double headQuarter) {
    later = later == null ? new TreeMap<>() : later;
    later.put(headQuarter, head);
    endQuarter = headQuarter + head.quarters;
  }

  /** The number of the glissando line that starts on its last head or its first; 0 for none. */
  int line() {
    return later == null || first.lineFrom > 0
        ? first.lineFrom
        : later.lastEntry().getValue().lineFrom;
  }

  private boolean keeps(Mark mark) {
    return !lineIsSkipped || (mark != Mark.GLISSANDO && mark != Mark.SLIDE);
  }

  Note toNote() {
    Note.Builder note =
        Note.builder(first.pitch, quarter, endQuarter - quarter)
            .id(first.id)
            .part(part)
            .staff(first.staff)
            .voice(first.voice);
    for (Mark mark : first.marks) {
      if (keeps(mark)) {
        note.marks(mark);
      }
    }
    if (goal >= 0) {
      note.glissandoGoal(goal);
    }
    if (first.semitonesAbove > 0 || first.semitonesBelow > 0 || first.tremoloQuarters > 0) {
      ornament(note, first);
    }
    if (first.grace != null) {
      note.grace(first.grace, first.graceOrder).stolenShare(first.stolenShare);
      if (first.tiedOn) {
        note.marks(Mark.TIED);
      }
    }
    if (first.velocity > 0) {
      note.velocity(first.velocity);
    }
    if (first.program >= 0) {
      note.program(first.program);
    }
    if (first.technique != null) {
      note.technique(first.technique);
    }
    boolean bent = !first.bends.isEmpty();
    if (later != null) {
      for (WrittenNote head : later.values()) {
        bent |= !head.bends.isEmpty();
      }
      addLaterSigns(note, later);
    }
    if (bent) {
      note.bend(bend());
    }
    return note.build();
  }

  private void addLaterSigns(Note.Builder note, Map<Double, WrittenNote> heads) {
    boolean filled = isFilled(first);
    for (Map.Entry<Double, WrittenNote> entry : heads.entrySet()) {
      WrittenNote head = entry.getValue();
      for (Mark mark : head.marks) {
        if (AT_THE_END.contains(mark)) {
          note.marks(mark);
        }
      }
      if (!filled && isFilled(head) && !head.marks.contains(Mark.ALTERNATING)) {
        filled = true;
        head.marks.stream()
            .filter(mark -> keeps(mark) && (FILLING.contains(mark) || MANNERS.contains(mark)))
            .forEach(note::marks);
        ornament(note.plainQuarters(entry.getKey() - quarter), head);
      }
    }
  }

  private static boolean isFilled(WrittenNote head) {
    return head.tremoloQuarters > 0 || !Collections.disjoint(head.marks, FILLING);
  }

  private static void ornament(Note.Builder note, WrittenNote head) {
    note.neighbours(head.semitonesAbove, head.semitonesBelow);
    if (head.tremoloQuarters > 0) {
      note.tremoloQuarters(head.tremoloQuarters);
    }
  }

  /** A head's bends share its length. Each goes on from the one before, early in its share. */
  private Curve bend() {
    NavigableMap<Double, WrittenNote> heads =
        later == null ? new TreeMap<>() : new TreeMap<>(later);
    heads.put(quarter, first);
    Curve curve = null;
    double reached = 0;
    for (Map.Entry<Double, WrittenNote> head : heads.entrySet()) {
      List<Element> bends = head.getValue().bends;
      for (int i = 0; i < bends.size(); i++) {
        Element bend = bends.get(i);
        double alter = Maths.clamp(Decimals.parse(bend.text("bend-alter")).orElse(0), -24, 24);
        if (curve == null) {
          // A release with no bend before it starts from the bent pitch.
          curve =
              Curve.from(bend.has("pre-bend") ? alter : bend.has("release") ? Math.abs(alter) : 0);
        }
        double from = curve.at(1);
        double to =
            bend.has("pre-bend")
                ? alter
                : bend.has("release") ? (alter == 0 ? 0 : from - Math.abs(alter)) : from + alter;
        double slot = head.getValue().quarters / bends.size() / (endQuarter - quarter);
        double start =
            Maths.clamp(
                (head.getKey() - quarter) / (endQuarter - quarter) + (i + 0.1) * slot, reached, 1);
        reached = Math.min(1, start + 0.4 * slot);
        curve = curve.to(start, from).to(reached, to);
      }
    }
    return Objects.requireNonNull(curve);
  }
}
