package dev.expressive.core.style.internal;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Note;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/**
 * An outline's notes sorted into lines, such as voices or hands, with each note's neighbours in its
 * line.
 */
final class Lines {
  /** Each step along a line counts so much of the one before. */
  private static final double FADING = 0.75;

  /** The nearest in pitch of the line's chord before, and of its next; -1 for none. */
  final int[] previous;

  final int[] next;

  /** Of the line's own notes at that onset. */
  final int[] sizes;

  final int[] fromTop;

  Lines(Outline outline, ToLongFunction<Note> lineOf) {
    List<Note> notes = outline.notes;
    previous = new int[notes.size()];
    next = new int[notes.size()];
    sizes = new int[notes.size()];
    fromTop = new int[notes.size()];
    Map<Long, List<List<Integer>>> lines = new HashMap<>();
    for (int i = 0; i < notes.size(); i++) {
      List<List<Integer>> line =
          lines.computeIfAbsent(lineOf.applyAsLong(notes.get(i)), key -> new ArrayList<>());
      if (line.isEmpty()
          || outline.chordOf[line.get(line.size() - 1).get(0)] != outline.chordOf[i]) {
        line.add(new ArrayList<>(2));
      }
      line.get(line.size() - 1).add(i);
    }
    for (List<List<Integer>> line : lines.values()) {
      for (int place = 0; place < line.size(); place++) {
        List<Integer> chord = line.get(place);
        for (int rank = 0; rank < chord.size(); rank++) {
          int note = chord.get(rank);
          sizes[note] = chord.size();
          fromTop[note] = chord.size() - 1 - rank;
          previous[note] = place == 0 ? -1 : nearest(notes, line.get(place - 1), note);
          next[note] = place + 1 == line.size() ? -1 : nearest(notes, line.get(place + 1), note);
        }
      }
    }
  }

  /** For each note, the mean of a value over its neighbours on both sides, fading with distance. */
  double[] around(double[] values) {
    double[] before = new double[values.length];
    double[] after = new double[values.length];
    for (int i = 0, j = values.length - 1; j >= 0; i++, j--) {
      before[i] =
          previous[i] < 0
              ? values[i]
              : Maths.between(values[previous[i]], before[previous[i]], FADING);
      after[j] = next[j] < 0 ? values[j] : Maths.between(values[next[j]], after[next[j]], FADING);
    }
    Arrays.setAll(before, i -> (before[i] + after[i]) / 2);
    return before;
  }

  private static int nearest(List<Note> notes, List<Integer> chord, int note) {
    double pitch = notes.get(note).pitch();
    int below =
        Math.max(0, Maths.floorIndex(chord.size(), i -> notes.get(chord.get(i)).pitch(), pitch));
    int above = Math.min(below + 1, chord.size() - 1);
    return chord.get(
        notes.get(chord.get(above)).pitch() - pitch < pitch - notes.get(chord.get(below)).pitch()
            ? above
            : below);
  }
}
