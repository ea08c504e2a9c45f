package dev.expressive.core.musicxml;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Maths;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds, in playing order, the note that each glissando's line leads to, in any voice or staff. */
final class GlissandoGoals {
  /** A harp's line may cross rests, but no more than this. */
  private static final double LONGEST_GAP_QUARTERS = 4;

  /** How many notes that end a line are tried for each start: a few chords. */
  private static final int CANDIDATES = 32;

  private GlissandoGoals() {}

  /** The notes are in the order of their onsets. */
  static void find(List<TiedNote> notes) {
    Map<Integer, List<TiedNote>> endsByPart =
        notes.stream()
            .filter(note -> note.first.lineTo > 0)
            .collect(Collectors.groupingBy(note -> note.first.part));
    Set<TiedNote> reached = new HashSet<>();
    Set<WrittenNote> ended = new HashSet<>();
    List<TiedNote> starts =
        notes.stream().filter(note -> note.line() > 0 && !note.isGrace()).collect(toList());
    for (TiedNote start : starts) {
      List<TiedNote> ends = endsByPart.getOrDefault(start.first.part, List.of());
      int first = Maths.floorIndex(ends.size(), i -> ends.get(i).quarter, start.quarter) + 1;
      ends.subList(first, Math.min(ends.size(), first + CANDIDATES)).stream()
          .filter(end -> !reached.contains(end) && leadsTo(start, end))
          .min(
              Comparator.<TiedNote>comparingDouble(end -> end.quarter)
                  .thenComparing(end -> end.first.voice != start.first.voice))
          .ifPresent(
              end -> {
                start.goal = end.first.pitch;
                reached.add(end);
                ended.add(start.first);
              });
    }
    // A line into one ending is not played on the pass that takes another.
    starts.forEach(start -> start.lineIsSkipped = start.goal < 0 && ended.contains(start.first));
  }

  private static boolean leadsTo(TiedNote start, TiedNote end) {
    return end.first.lineTo == start.line()
        && end.quarter
            <= start.endQuarter
                + (start.first.staff == end.first.staff && start.first.voice == end.first.voice
                    ? 1
                    : LONGEST_GAP_QUARTERS);
  }
}
