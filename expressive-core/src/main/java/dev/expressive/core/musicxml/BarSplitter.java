package dev.expressive.core.musicxml;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Quarters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * Cuts a bar in two where a repeat, a segno or a Fine stands inside it, so that the playing order
 * need know only whole bars. Then gives each bar its signposts.
 */
final class BarSplitter {
  private BarSplitter() {}

  static void split(List<WrittenBar> bars) {
    List<WrittenBar> whole = List.copyOf(bars);
    bars.clear();
    List<Signposts> carried = List.of();
    for (WrittenBar bar : whole) {
      List<Signposts> late = new ArrayList<>(0);
      if (bar.placedSigns.isEmpty() && carried.isEmpty()) {
        bars.add(bar);
      } else {
        NavigableMap<Double, WrittenBar> pieces = cut(bar);
        carried.forEach(bar.signposts::takeOpening);
        post(bar, pieces, late);
        bars.addAll(pieces.values());
      }
      carried = late;
    }
    applyCountsInWords(bars);
  }

  private static NavigableMap<Double, WrittenBar> cut(WrittenBar bar) {
    NavigableMap<Double, WrittenBar> pieces = new TreeMap<>(Map.of(0.0, bar));
    for (double place : cutsOf(bar).descendingSet()) {
      pieces.put(place, tailOf(bar, place));
    }
    pieces.values().forEach(piece -> piece.signposts = new Signposts(0));
    return pieces;
  }

  /** A sign that opens something and stands at the bar's very end is the next bar's: it is late. */
  private static void post(
      WrittenBar bar, NavigableMap<Double, WrittenBar> pieces, List<Signposts> late) {
    double length = pieces.lastKey() + pieces.lastEntry().getValue().filledQuarters;
    for (Signposts signs : bar.placedSigns) {
      if (signs.quarter >= length && length > 0) {
        late.add(signs);
      } else {
        Objects.requireNonNull(pieces.floorEntry(signs.quarter))
            .getValue()
            .signposts
            .takeOpening(signs);
      }
      Objects.requireNonNullElse(pieces.lowerEntry(signs.quarter), pieces.firstEntry())
          .getValue()
          .signposts
          .takeClosing(signs);
    }
  }

  private static NavigableSet<Double> cutsOf(WrittenBar bar) {
    NavigableSet<Double> cuts = new TreeSet<>();
    boolean steered = bar.placedSigns.stream().anyMatch(signs -> signs.opens() || signs.closes());
    boolean divided = bar.placedSigns.stream().anyMatch(signs -> signs.divides);
    // Words are often attached to the last note before the barline that they speak of.
    boolean closed =
        bar.doubleBarAtEnd || bar.placedSigns.stream().anyMatch(signs -> signs.repeatTimes > 0);
    for (Signposts signs : bar.placedSigns) {
      double place = signs.quarter;
      boolean wanted =
          divided
              ? signs.divides && steered
              : (signs.fine && !closed) || signs.segno != null || signs.repeatStart;
      if (wanted
          && place > 0
          && place < bar.filledQuarters
          && (divided || isBetweenNotes(bar, place))) {
        cuts.add(place);
      }
    }
    return cuts;
  }

  private static boolean isBetweenNotes(WrittenBar bar, double place) {
    return bar.notes.stream()
        .noneMatch(
            note ->
                note.grace == null
                    && note.quarter < place
                    && note.quarter + note.quarters > place + 1e-6);
  }

  /** Takes what stands from a place on out of the bar. */
  private static WrittenBar tailOf(WrittenBar bar, double place) {
    WrittenBar tail = new WrittenBar(bar.number);
    for (WrittenNote note : take(bar.notes, each -> each.quarter >= place)) {
      note.quarter = Quarters.snap(note.quarter - place);
      tail.notes.add(note);
    }
    take(bar.cues, each -> each.cue().quarter() >= place)
        .forEach(cue -> tail.cues.add(cue.movedTo(cue.cue().quarter() - place)));
    take(
            bar.edges,
            edge ->
                edge.quarter() > place
                    || (edge.quarter() == place
                        && (edge.opens() != null || edge.line() == SpanEdge.Line.SLUR)))
        .forEach(edge -> tail.edges.add(edge.shifted(-place)));
    tail.filledQuarters = Quarters.snap(bar.filledQuarters - place);
    tail.doubleBarAtEnd = bar.doubleBarAtEnd;
    tail.finalBarAtEnd = bar.finalBarAtEnd;
    tail.fermataAtEnd = bar.fermataAtEnd;
    bar.filledQuarters = place;
    bar.doubleBarAtEnd = false;
    bar.finalBarAtEnd = false;
    bar.fermataAtEnd = false;
    return tail;
  }

  private static <T> List<T> take(List<T> items, Predicate<T> chosen) {
    List<T> taken = items.stream().filter(chosen).collect(toList());
    items.removeIf(chosen);
    return taken;
  }

  /** "3x" stands at either end of its passage, and outranks the usual two times. */
  private static void applyCountsInWords(List<WrittenBar> bars) {
    int times = 0;
    for (WrittenBar bar : bars) {
      Signposts signs = bar.signposts;
      times = signs.timesInWords > 0 || signs.repeatStart ? signs.timesInWords : times;
      if (signs.repeatTimes > 0) {
        signs.repeatTimes = signs.repeatTimes == 2 && times > 0 ? times : signs.repeatTimes;
        times = 0;
      }
    }
  }
}
