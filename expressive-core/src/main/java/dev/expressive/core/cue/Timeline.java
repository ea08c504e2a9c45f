package dev.expressive.core.cue;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Quarters;
import dev.expressive.core.performance.TimeMap;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Score;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The one clock that all voices share, which is what keeps them together. It is cut into segments
 * at every place where something starts or ends.
 */
final class Timeline {
  /** Keeps time moving, however many modifiers hurry one place. */
  private static final double SHORTEST_SECONDS = 1e-7;

  private static final double LONGEST_SECONDS = 1e7;

  private static final int NEAR_SEGMENTS = 8;

  /** The segments that the score's own notes make, and where they start. */
  private final Segment[] segments;

  private final double[] starts;

  /** Those that modifiers have split off since. */
  private final NavigableMap<Double, Segment> splits = new TreeMap<>();

  private final double endQuarter;

  /** Modifiers go through the piece in order, so the next place is mostly near the last. */
  private Segment lastFound;

  /** From its start to its end, followed by a silence. */
  private static final class Segment {
    final double start;
    double end;
    double written;
    double rubato = 1;
    double pause;
    @Nullable Segment next;

    Segment(double start, double end, double written) {
      this.start = start;
      this.end = end;
      this.written = written;
    }

    double played() {
      return bounded(written * rubato);
    }
  }

  /**
   * The finished clock. Notes start by {@code played} and end by {@code arrivals}, before any
   * pause.
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Times(TimeMap written, TimeMap played, double[] quarters, double[] arrivals) {
    double endSeconds(double quarter) {
      int index = Arrays.binarySearch(quarters, quarter);
      return index >= 0 ? arrivals[index] : played.secondsAt(quarter);
    }
  }

  Timeline(Score score, double quartersPerMinute) {
    DoubleStream.Builder edges = DoubleStream.builder().add(0).add(score.endQuarter() > 0 ? 0 : 1);
    score.notes().forEach(note -> edges.add(note.quarter()).add(note.endQuarter()));
    score.cues(Cue.Kind.FERMATA).forEach(cue -> edges.add(cue.endQuarter()));
    if (!score.cues(Cue.Kind.CHORD).isEmpty()) { // a chart may have no notes at all
      score.bars().forEach(bar -> edges.add(bar.endQuarter()));
    }
    double[] quarters = Maths.sortedDistinct(edges.build());
    starts = Arrays.copyOf(quarters, quarters.length - 1);
    segments = new Segment[starts.length];
    for (int i = 0; i < segments.length; i++) {
      segments[i] =
          new Segment(
              quarters[i],
              quarters[i + 1],
              (quarters[i + 1] - quarters[i]) * 60 / quartersPerMinute);
      if (i > 0) {
        segments[i - 1].next = segments[i];
      }
    }
    lastFound = segments[0];
    endQuarter = quarters[quarters.length - 1];
  }

  /** Multiplies the written length of each segment by the factor at its middle. */
  void scaleWritten(double from, double to, DoubleUnaryOperator factorAtShare) {
    forEachIn(
        from,
        to,
        segment ->
            segment.written *=
                factorAtShare.applyAsDouble(
                    ((segment.start + segment.end) / 2 - from) / (to - from)));
  }

  void scaleRubato(double from, double to, DoubleUnaryOperator factorAtShare) {
    forEachIn(
        from,
        to,
        segment ->
            segment.rubato *=
                factorAtShare.applyAsDouble(
                    ((segment.start + segment.end) / 2 - from) / (to - from)));
  }

  void keepRubato(double from, double to, double share) {
    if (share < 1) {
      forEachIn(from, to, segment -> segment.rubato = Math.pow(segment.rubato, share));
    }
  }

  void hold(double quarter, double seconds) {
    endingAt(quarter).ifPresent(segment -> segment.written += seconds);
  }

  void pause(double quarter, double seconds) {
    endingAt(quarter).ifPresent(segment -> segment.pause += seconds);
  }

  double secondsBetween(double from, double to) {
    if (!(from < to)) {
      return 0;
    }
    double seconds = 0;
    for (Segment segment = find(Math.max(0.0, from));
        segment != null && segment.start < to;
        segment = segment.next) {
      double inside = Math.min(to, segment.end) - Math.max(from, segment.start);
      seconds += segment.played() * Math.max(0, inside) / (segment.end - segment.start);
      if (segment.end >= to) {
        break;
      }
      seconds += segment.pause;
    }
    return seconds;
  }

  Times finish() {
    int count = segments.length + splits.size() + 1;
    double[] quarters = new double[count];
    double[] written = new double[count];
    double[] played = new double[count];
    double[] arrivals = new double[count];
    int index = 0;
    for (Segment segment = segments[0]; segment != null; segment = segment.next) {
      index++;
      quarters[index] = segment.end;
      written[index] = Math.nextUp(written[index - 1]) + bounded(segment.written) + segment.pause;
      arrivals[index] =
          Math.max(Math.nextUp(played[index - 1]), played[index - 1] + segment.played());
      played[index] = arrivals[index] + segment.pause;
    }
    return new Times(
        TimeMap.of(quarters, written), TimeMap.of(quarters, played), quarters, arrivals);
  }

  private static double bounded(double seconds) {
    return Maths.clamp(seconds, SHORTEST_SECONDS, LONGEST_SECONDS);
  }

  private Optional<Segment> endingAt(double quarter) {
    double end = split(quarter);
    return end > 0 ? Optional.of(find(Math.nextDown(end))) : Optional.empty();
  }

  private void forEachIn(double from, double to, Consumer<Segment> change) {
    if (from < to) {
      double first = split(from);
      Segment segment = find(first);
      double last = split(to);
      for (; segment != null && first < last && segment.start < last; segment = segment.next) {
        change.accept(segment);
      }
    }
  }

  /** The last segment that starts by a position in the piece. */
  private Segment find(double quarter) {
    Segment near = lastFound;
    for (int steps = 0;
        steps < NEAR_SEGMENTS && near.end <= quarter && near.next != null;
        steps++) {
      near = near.next;
    }
    boolean holds = near.start <= quarter && quarter < near.end;
    lastFound = holds ? near : search(quarter);
    return lastFound;
  }

  private Segment search(double quarter) {
    Segment own = segments[Maths.floorIndex(starts, quarter)];
    Map.Entry<Double, Segment> split = quarter < own.end ? null : splits.floorEntry(quarter);
    return split != null && split.getKey() > own.start ? split.getValue() : own;
  }

  /**
   * Makes a segment start at a position, or at the nearest one inside the piece, and returns it.
   */
  private double split(double position) {
    double quarter = Quarters.snap(Maths.clamp(position, 0, endQuarter));
    Segment head = find(quarter);
    if (head.start < quarter && quarter < head.end) {
      Segment tail =
          new Segment(
              quarter, head.end, head.written * (head.end - quarter) / (head.end - head.start));
      tail.rubato = head.rubato;
      tail.pause = head.pause;
      head.written -= tail.written;
      head.end = quarter;
      head.pause = 0;
      tail.next = head.next;
      head.next = tail;
      splits.put(quarter, tail);
    }
    return quarter;
  }
}
