package dev.expressive.core.musicxml;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.score.Cue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Pairs the starts and stops of lines in playing order. One that never stops ends with its bar. */
final class Spans {
  private static final int OPEN_AT_MOST = 256;

  /** A "Ped." with no release lasts until the next, if that is no further than this. */
  private static final int PEDAL_REACH_BARS = 8;

  private static final Comparator<SpanEdge> IN_TIME =
      Comparator.comparingDouble(SpanEdge::quarter)
          .thenComparingInt(SpanEdge::order)
          .thenComparing(edge -> edge.opens() != null);

  private final Consumer<Cue> cues;
  private final List<Open> open = new ArrayList<>();

  private int barCount;

  private record Open(SpanEdge edge, Cue cue, int bar, double barEnd) {}

  Spans(Consumer<Cue> cues) {
    this.cues = cues;
  }

  void addBar(List<SpanEdge> edges, double barStart, double barEnd) {
    barCount++;
    for (SpanEdge edge :
        edges.stream()
            .map(written -> written.shifted(barStart))
            .sorted(IN_TIME)
            .collect(toList())) {
      Cue opens = edge.opens();
      Open match = bestMatch(edge);
      if (opens == null) {
        if (match != null) {
          boolean silent =
              edge.line() == SpanEdge.Line.WEDGE_TO_NIENTE
                  && match.cue().kind() == Cue.Kind.DIMINUENDO;
          close(match, edge.quarter(), silent);
        }
        continue;
      }
      if (match != null
          && match.edge().staff() == edge.staff()
          && match.edge().voice() == edge.voice()) {
        boolean changesPedal = edge.line().isPedal() && barCount - match.bar() <= PEDAL_REACH_BARS;
        close(match, changesPedal ? edge.quarter() : Math.min(edge.quarter(), unended(match)));
      } else if (open.size() == OPEN_AT_MOST) {
        close(open.get(0), unended(open.get(0)));
      }
      open.add(new Open(edge, opens.movedTo(edge.quarter()), barCount, barEnd));
    }
  }

  /** At a jump back and at the end, where no line can go on. */
  void closeAll() {
    List.copyOf(open).forEach(line -> close(line, unended(line)));
  }

  private static double unended(Open line) {
    // A slur's end is the onset of a note under it, which the next downbeat is not.
    return Math.max(
        line.cue().quarter(),
        line.barEnd() - (line.edge().line() == SpanEdge.Line.SLUR ? 1.0 / 64 : 0));
  }

  /**
   * Programs reuse a number in each voice, so the same voice and then the same staff come first.
   */
  private @Nullable Open bestMatch(SpanEdge edge) {
    Open best = null;
    int bestLikeness = -1;
    for (Open line : open) {
      SpanEdge start = line.edge();
      boolean numbered = start.number().equals(edge.number());
      int likeness =
          (numbered ? 4 : 0)
              + (start.voice() == edge.voice() ? 2 : 0)
              + (start.staff() == edge.staff() ? 1 : 0);
      if (pairs(start.line(), edge.line())
          && start.part() == edge.part()
          && (numbered || start.line().isPedal())
          && likeness >= bestLikeness) {
        best = line;
        bestLikeness = likeness;
      }
    }
    return best;
  }

  private static boolean pairs(SpanEdge.Line start, SpanEdge.Line later) {
    return switch (later) {
      case ANY_PEDAL -> start == SpanEdge.Line.PEDAL || start == SpanEdge.Line.SOSTENUTO;
      case WEDGE_TO_NIENTE -> start == SpanEdge.Line.WEDGE;
      default -> start == later;
    };
  }

  private void close(Open line, double quarter) {
    close(line, quarter, false);
  }

  private void close(Open line, double quarter, boolean inSilence) {
    open.remove(line);
    SpanEdge start = line.edge();
    if (quarter > start.quarter() || start.line() == SpanEdge.Line.DASHES) {
      cues.accept(
          inSilence
              ? Cue.niente(start.quarter(), quarter, false)
                  .inPart(start.part())
                  .onStaff(start.staff())
              : line.cue().until(Math.max(quarter, line.cue().quarter())));
    }
  }
}
