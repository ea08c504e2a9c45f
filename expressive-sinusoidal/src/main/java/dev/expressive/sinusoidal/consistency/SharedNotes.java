package dev.expressive.sinusoidal.consistency;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.alignment.TakeAlignment;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One segmentation for all takes: the notes whose onsets every take has. A note that some take
 * lacks goes with the one before it.
 */
final class SharedNotes {
  private static final int LEAST_NOTES = 2;

  /** For each take, each shared note's start and then its end, in turn. */
  final double[][] edges;

  /** As the first take has them. */
  final List<PlayedNote> notes;

  SharedNotes(List<Performance> takes, List<String> names) {
    Performance first = takes.get(0);
    int[][] own = new int[takes.size()][];
    Arrays.setAll(own, take -> notesOf(first, takes.get(take), names.get(take), names.get(0)));
    int[] shared =
        IntStream.range(0, first.notes().size())
            .filter(note -> Arrays.stream(own).allMatch(take -> take[note] >= 0))
            .toArray();
    if (shared.length < LEAST_NOTES) {
      throw new ExpressiveException(
          "the takes have fewer than " + LEAST_NOTES + " notes in common");
    }
    notes = Arrays.stream(shared).mapToObj(first.notes()::get).collect(toList());
    edges = new double[takes.size()][2 * shared.length];
    for (int take = 0; take < own.length; take++) {
      List<PlayedNote> played = takes.get(take).notes();
      for (int i = 0; i < shared.length; i++) {
        int start = own[take][shared[i]];
        int last =
            i + 1 < shared.length ? own[take][shared[i + 1]] - 1 : lastOfItsPitch(played, start);
        edges[take][2 * i] = played.get(start).onsetSeconds();
        edges[take][2 * i + 1] = played.get(Math.max(start, last)).endSeconds();
      }
    }
  }

  /** In seconds, from the note's onset to the next onset, or for the last note to its end. */
  double duration(int take, int note) {
    return edges[take][Math.min(2 * note + 2, edges[take].length - 1)] - edges[take][2 * note];
  }

  /** The edges of a take in which each note, and each gap, has its mean length. */
  double[] meanEdges() {
    return IntStream.range(0, edges[0].length)
        .mapToDouble(
            edge ->
                Arrays.stream(edges)
                    .mapToDouble(take -> take[edge] - take[0])
                    .average()
                    .getAsDouble())
        .toArray();
  }

  /** For each note of the first take, its place in another, or -1. */
  private static int[] notesOf(Performance first, Performance take, String name, String firstName) {
    int[] own = new int[first.notes().size()];
    Arrays.fill(own, -1);
    try {
      TakeAlignment matches = TakeAlignment.between(first, take);
      for (int note = 0; note < take.notes().size(); note++) {
        int place = note;
        matches.referenceOf(note).ifPresent(match -> own[match] = place);
      }
    } catch (ExpressiveException e) {
      throw new ExpressiveException(
          name + ": " + e.getMessage() + (name.equals(firstName) ? "" : " (" + firstName + ")"), e);
    }
    return own;
  }

  /** A long last note may have been found as two. */
  private static int lastOfItsPitch(List<PlayedNote> played, int start) {
    int last = start;
    while (last + 1 < played.size()
        && Math.abs(played.get(last + 1).pitch() - played.get(start).pitch()) < 1) {
      last++;
    }
    return last;
  }
}
