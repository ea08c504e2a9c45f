package dev.expressive.synth.internal.engine;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Note;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the notes that a bow or a breath reaches without a new attack. */
final class Slurs {
  /** A longer silence is a new attack, even under a slur. */
  private static final double WIDEST_GAP_SECONDS = 0.02;

  /** Notes that overlap by more are two strings, or two players. */
  private static final double WIDEST_OVERLAP_SECONDS = 0.1;

  private Slurs() {}

  /**
   * For each note the index of the one that it is joined to, or -1. That needs a slur in the score:
   * notes that merely touch, as in a MIDI file, may each be tongued or bowed.
   */
  static int[] of(Performance performance) {
    List<PlayedNote> notes = performance.notes();
    int[] joined = new int[notes.size()];
    Arrays.fill(joined, -1);
    List<Cue> slurs = performance.score().map(score -> score.cues(Cue.Kind.SLUR)).orElse(List.of());
    Map<List<Integer>, Integer> latest = new HashMap<>();
    Map<List<Integer>, Reach> reaches = new HashMap<>();
    for (int i = 0; i < notes.size() && !slurs.isEmpty(); i++) {
      PlayedNote note = notes.get(i);
      Note written = note.written().orElse(null);
      if (written != null && note.familyIn(performance.parts().get(note.part())).sings()) {
        List<Integer> line = List.of(note.part(), written.staff(), written.voice());
        Integer before = latest.put(line, i);
        if (before != null && touches(notes.get(before), note)) {
          double from = notes.get(before).written().get().quarter();
          Reach reach =
              reaches.computeIfAbsent(
                  line,
                  any ->
                      new Reach(
                          slurs.stream().filter(slur -> slur.isFor(written)).collect(toList())));
          joined[i] = reach.covers(from, written.quarter()) ? before : -1;
        }
      }
    }
    return joined;
  }

  private static boolean touches(PlayedNote earlier, PlayedNote later) {
    double gap = later.onsetSeconds() - earlier.endSeconds();
    return earlier.key() != later.key()
        && earlier.program().equals(later.program())
        && gap <= WIDEST_GAP_SECONDS
        && -gap <= Math.min(WIDEST_OVERLAP_SECONDS, earlier.durationSeconds() / 2);
  }

  /** How far the slurs of one line reach. */
  private static final class Reach {
    private final double[] starts;

    /** The latest end of the slurs up to each. */
    private final double[] ends;

    Reach(List<Cue> slurs) {
      starts = slurs.stream().mapToDouble(Cue::quarter).toArray();
      ends = slurs.stream().mapToDouble(Cue::endQuarter).toArray();
      for (int i = 1; i < ends.length; i++) {
        ends[i] = Math.max(ends[i], ends[i - 1]);
      }
    }

    boolean covers(double from, double to) {
      int slur = Maths.floorIndex(starts, from);
      return slur >= 0 && ends[slur] >= to;
    }
  }
}
