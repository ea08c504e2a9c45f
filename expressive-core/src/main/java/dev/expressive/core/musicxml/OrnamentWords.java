package dev.expressive.core.musicxml;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Meaning;
import dev.expressive.core.internal.Words;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Family;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Part;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One part's trills and tremolos that are asked for in words. "Tr" is for its note, or reaches
 * along its dashes. "Trem." without dashes holds for a bow until other words or a bar's rest end
 * it.
 */
final class OrnamentWords {
  /** The value of an unmeasured tremolo's strokes: sixty-fourths. */
  private static final float STROKE_QUARTERS = 0.0625f;

  /** Under "trem." shorter notes are the tremolo, written out. */
  private static final double SHORTEST_QUARTERS = 0.5;

  private final Map<Integer, Request> byStaff = new HashMap<>();

  /** An ornament on one staff. Its ends count from the start of the bar being read. */
  private record Request(Meaning ornament, double from, double to) {}

  void apply(WrittenBar bar, Part part) {
    for (WrittenCue each : bar.cues) {
      read(each.cue(), part.family() == Family.BOWED, false, bar);
    }
    for (SpanEdge edge : bar.edges) {
      Cue opens = edge.opens();
      if (edge.line() == SpanEdge.Line.DASHES && opens != null) {
        read(opens, true, true, bar);
      } else if (edge.line() == SpanEdge.Line.DASHES) {
        close(edge.staff(), edge.quarter(), bar);
      }
    }
    byStaff.forEach((staff, request) -> mark(staff, request, bar));
    byStaff
        .values()
        .removeIf(
            request -> Double.isFinite(request.to()) || bar.notes.isEmpty() || bar.doubleBarAtEnd);
    byStaff.replaceAll((staff, request) -> new Request(request.ornament(), 0, request.to()));
  }

  private void read(Cue cue, boolean lasting, boolean dashed, WrittenBar bar) {
    if (cue.kind() != Cue.Kind.WORDS) {
      return;
    }
    Words words = Words.of(cue.text());
    int staff = cue.staff().orElse(1);
    double from = cue.quarter();
    if (words.means(Meaning.TREMOLO) || words.meansOnly(Meaning.TRILL)) {
      boolean tremolo = words.means(Meaning.TREMOLO);
      close(staff, from, bar);
      double to = dashed || (lasting && tremolo) ? Double.POSITIVE_INFINITY : Math.nextUp(from);
      byStaff.put(staff, new Request(tremolo ? Meaning.TREMOLO : Meaning.TRILL, from, to));
    } else if (words.denies(Meaning.TREMOLO)
        || words.means(Meaning.ORDINARY)
        || words.means(Meaning.ARCO)
        || words.means(Meaning.PIZZICATO)) {
      close(staff, from, bar);
    }
  }

  private void close(int staff, double quarter, WrittenBar bar) {
    Request request = byStaff.get(staff);
    if (request != null && (quarter > request.from() || request.from() == 0)) {
      mark(
          staff,
          new Request(request.ornament(), request.from(), Math.min(request.to(), quarter)),
          bar);
      byStaff.remove(staff);
    }
  }

  private void mark(int staff, Request request, WrittenBar bar) {
    List<WrittenNote> notes =
        bar.notes.stream()
            .filter(
                note ->
                    note.staff == staff
                        && note.grace == null
                        && note.quarter >= request.from()
                        && note.quarter < request.to())
            .collect(toList());
    if (request.ornament() == Meaning.TRILL) {
      Map<Double, WrittenNote> tops = new HashMap<>();
      notes.forEach(
          note ->
              tops.merge(
                  note.quarter, note, (one, other) -> one.pitch > other.pitch ? one : other));
      tops.values().forEach(note -> note.mark(Mark.TRILL));
    } else if (notes.stream().anyMatch(note -> note.tremoloQuarters > 0)) {
      // The strokes through the stems say which notes are meant.
      byStaff.replace(staff, new Request(Meaning.TREMOLO, 0, 0));
    } else {
      notes.stream()
          .filter(note -> note.quarters >= SHORTEST_QUARTERS)
          .forEach(note -> note.tremoloQuarters = STROKE_QUARTERS);
    }
  }
}
