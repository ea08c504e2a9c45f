package dev.expressive.core.cue;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Quarters;
import dev.expressive.core.performance.TimeMap;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Score;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * The one clock that all voices share, which is what keeps them together. It is cut into segments
 * at every place where something starts or ends.
 */
final class Timeline {
  /** Keeps time moving, however many modifiers hurry one place. */
  private static final double SHORTEST_SECONDS = 1e-7;

  private static final double LONGEST_SECONDS = 1e7;

  private final NavigableMap<Double, Segment> segments = new TreeMap<>();
  private final double endQuarter;

  /** From its key in the map to its end, followed by a silence. */
  private static final class Segment {
    double end;
    double written;
    double rubato = 1;
    double pause;

    Segment(double end, double written) {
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
    double[] quarters = Maths.sortedDistinct(edges.build());
    for (int i = 1; i < quarters.length; i++) {
      segments.put(
          quarters[i - 1],
          new Segment(quarters[i], (quarters[i] - quarters[i - 1]) * 60 / quartersPerMinute));
    }
    endQuarter = quarters[quarters.length - 1];
  }

  /** Multiplies the written length of each segment by the factor at its middle. */
  void scaleWritten(double from, double to, DoubleUnaryOperator factorAtShare) {
    cut(from, to)
        .forEach(
            (start, segment) ->
                segment.written *=
                    factorAtShare.applyAsDouble(((start + segment.end) / 2 - from) / (to - from)));
  }

  void scaleRubato(double from, double to, DoubleUnaryOperator factorAtShare) {
    cut(from, to)
        .forEach(
            (start, segment) ->
                segment.rubato *=
                    factorAtShare.applyAsDouble(((start + segment.end) / 2 - from) / (to - from)));
  }

  void hold(double quarter, double seconds) {
    endingAt(quarter).ifPresent(segment -> segment.written += seconds);
  }

  void pause(double quarter, double seconds) {
    endingAt(quarter).ifPresent(segment -> segment.pause += seconds);
  }

  double secondsBetween(double from, double to) {
    double seconds = 0;
    Map.Entry<Double, Segment> entry = segments.floorEntry(Math.max(0.0, from));
    while (entry != null && entry.getKey() < to) {
      Segment segment = entry.getValue();
      double inside = Math.min(to, segment.end) - Math.max(from, entry.getKey());
      seconds += segment.played() * Math.max(0, inside) / (segment.end - entry.getKey());
      if (segment.end >= to) {
        break;
      }
      seconds += segment.pause;
      entry = segments.higherEntry(entry.getKey());
    }
    return seconds;
  }

  Times finish() {
    int count = segments.size() + 1;
    double[] quarters = new double[count];
    double[] written = new double[count];
    double[] played = new double[count];
    double[] arrivals = new double[count];
    int index = 0;
    for (Segment segment : segments.values()) {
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
    return Optional.ofNullable(segments.lowerEntry(split(quarter))).map(Map.Entry::getValue);
  }

  private Map<Double, Segment> cut(double from, double to) {
    return from < to ? segments.subMap(split(from), split(to)) : Map.of();
  }

  /**
   * Makes a segment start at a position, or at the nearest one inside the piece, and returns it.
   */
  private double split(double position) {
    double quarter = Quarters.snap(Maths.clamp(position, 0, endQuarter));
    Map.Entry<Double, Segment> entry = Objects.requireNonNull(segments.floorEntry(quarter));
    Segment head = entry.getValue();
    if (entry.getKey() < quarter && quarter < head.end) {
      Segment tail =
          new Segment(head.end, head.written * (head.end - quarter) / (head.end - entry.getKey()));
      tail.rubato = head.rubato;
      tail.pause = head.pause;
      head.written -= tail.written;
      head.end = quarter;
      head.pause = 0;
      segments.put(quarter, tail);
    }
    return quarter;
  }
}
