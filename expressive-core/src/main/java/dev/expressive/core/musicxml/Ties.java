package dev.expressive.core.musicxml;

import dev.expressive.core.internal.Quarters;
import dev.expressive.core.score.Score;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Joins tied noteheads as they come in playing order, so that a tie can lead into each ending. */
final class Ties {
  /** A broken chord may be tied across the notes between, but no further than this. */
  private static final double LONGEST_GAP_QUARTERS = 4;

  private final List<TiedNote> notes = new ArrayList<>();
  private final Map<Key, List<TiedNote>> open = new HashMap<>();

  private record Key(int part, double pitch) {}

  void add(WrittenNote head, int part, double barStart) {
    double quarter = Quarters.snap(barStart + head.quarter);
    if (head.tiedOn || head.tiedBack) {
      addTied(head, part, quarter);
    } else {
      notes.add(new TiedNote(head, part, quarter));
    }
  }

  private void addTied(WrittenNote head, int part, double quarter) {
    List<TiedNote> waiting =
        open.computeIfAbsent(new Key(part, head.pitch), key -> new ArrayList<>());
    waiting.removeIf(other -> other.endQuarter < quarter - LONGEST_GAP_QUARTERS);
    TiedNote note = head.tiedBack ? nearest(waiting, quarter, head.voice) : null;
    if (note == null) {
      note = new TiedNote(head, part, quarter);
      notes.add(note);
    } else if (head.grace == null) {
      note.extend(head, quarter);
    }
    boolean goesOn = head.tiedOn && !note.isGrace();
    waiting.remove(note);
    if (goesOn && waiting.size() < 64) {
      waiting.add(note);
    }
  }

  void addTo(Score.Builder score) {
    GlissandoGoals.find(notes);
    notes.forEach(note -> score.add(note.toNote()));
  }

  private static @Nullable TiedNote nearest(List<TiedNote> waiting, double quarter, int voice) {
    TiedNote nearest = null;
    double least = Double.POSITIVE_INFINITY;
    for (TiedNote other : waiting) {
      double distance =
          Math.abs(other.endQuarter - quarter) + (other.first.voice == voice ? 0 : 1e-3);
      if (other.quarter < quarter && distance < least) {
        nearest = other;
        least = distance;
      }
    }
    return nearest;
  }
}
