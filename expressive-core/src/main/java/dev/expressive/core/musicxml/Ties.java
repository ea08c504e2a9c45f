package dev.expressive.core.musicxml;

import dev.expressive.core.internal.Quarters;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Joins tied noteheads as they come in playing order, so that a tie can lead into each ending. */
final class Ties {
  /** A broken chord may be tied across the notes between, but no further than this. */
  private static final double LONGEST_GAP_QUARTERS = 4;

  private final List<Sounding> notes = new ArrayList<>();
  private final Map<Key, List<Sounding>> open = new HashMap<>();

  private record Key(int part, double pitch) {}

  private static final class Sounding {
    final Note.Builder note;
    final double quarter;
    final int voice;
    double endQuarter;

    Sounding(Note.Builder note, double quarter, int voice) {
      this.note = note;
      this.quarter = quarter;
      this.voice = voice;
    }
  }

  void add(WrittenNote head, int part, double barStart) {
    double quarter = Quarters.snap(barStart + head.quarter);
    boolean tied = (head.tiedOn || head.tiedBack) && head.grace == null;
    List<Sounding> waiting =
        tied
            ? open.computeIfAbsent(new Key(part, head.pitch), key -> new ArrayList<>())
            : new ArrayList<>(0);
    waiting.removeIf(other -> other.endQuarter < quarter - LONGEST_GAP_QUARTERS);
    Sounding sounding = head.tiedBack ? nearest(waiting, quarter, head.voice) : null;
    if (sounding == null) {
      sounding = new Sounding(start(head, part, quarter), quarter, head.voice);
      notes.add(sounding);
    }
    waiting.remove(sounding);
    sounding.endQuarter = quarter + head.quarters;
    sounding.note.quarters(sounding.endQuarter - sounding.quarter);
    for (Mark mark : head.marks) {
      // A dot on the end of a tie clips that end; on the whole note it would halve it.
      if (sounding.quarter == quarter || mark == Mark.BREATH || mark == Mark.CAESURA) {
        sounding.note.marks(mark);
      }
    }
    if (tied && head.tiedOn && waiting.size() < 64) {
      waiting.add(sounding);
    }
  }

  void addTo(Score.Builder score) {
    notes.forEach(sounding -> score.add(sounding.note.build()));
  }

  private static @Nullable Sounding nearest(List<Sounding> waiting, double quarter, int voice) {
    return waiting.stream()
        .filter(other -> other.quarter < quarter)
        .min(
            Comparator.comparingDouble(
                other -> Math.abs(other.endQuarter - quarter) + (other.voice == voice ? 0 : 1e-3)))
        .orElse(null);
  }

  private static Note.Builder start(WrittenNote head, int part, double quarter) {
    Note.Builder note =
        Note.builder(head.pitch, quarter, head.quarters)
            .id(head.id)
            .part(part)
            .staff(head.staff)
            .voice(head.voice)
            .neighbours(head.semitonesAbove, head.semitonesBelow);
    if (head.grace != null) {
      note.grace(head.grace, head.graceOrder);
    }
    if (head.velocity > 0) {
      note.velocity(head.velocity);
    }
    if (head.tremoloQuarters > 0) {
      note.tremoloQuarters(head.tremoloQuarters);
    }
    return note;
  }
}
