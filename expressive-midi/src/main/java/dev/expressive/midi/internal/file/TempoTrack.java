package dev.expressive.midi.internal.file;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.TimeMap;
import dev.expressive.midi.internal.bytes.Event;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A performance's time map as MIDI tempos, so that bars and beats line up in a sequencer. Each
 * tempo makes up for the rounding of those before it, and events are placed by the tempos as
 * rounded, so that time never drifts.
 */
final class TempoTrack {
  private static final int SLOWEST_MICROSECONDS = 0xFFFFFF;
  private static final double FINEST_TICK_SECONDS = 0.001;
  private static final double CLOSE_ENOUGH_SECONDS = 2e-4;

  final int ticksPerQuarter;
  private final double origin;
  private final long[] ticks;
  private final double[] seconds;
  private final int[] microseconds;
  private int count;

  TempoTrack(TimeMap map, double endSeconds) {
    origin = map.quarterAt(0);
    double end = Math.max(origin + 1, map.quarterAt(endSeconds));
    double[] knots =
        Maths.sortedDistinct(
            DoubleStream.concat(
                DoubleStream.of(origin, end),
                Arrays.stream(map.quarters()).filter(q -> q > origin && q < end)));
    double slowest =
        Arrays.stream(knots).map(quarter -> 60 / map.tempoAt(quarter)).max().getAsDouble();
    int resolution = 960;
    while (resolution < 7680 && slowest / resolution > FINEST_TICK_SECONDS) {
      resolution *= 2;
    }
    ticksPerQuarter = resolution;
    ticks = new long[knots.length];
    seconds = new double[knots.length];
    microseconds = new int[knots.length];
    for (int i = 1; i < knots.length; i++) {
      long to = tickOfQuarter(knots[i]);
      reach(tickOfQuarter(knots[i - 1]), to, map.secondsAt(origin + (double) to / ticksPerQuarter));
    }
    Arrays.fill(seconds, count, seconds.length, Double.POSITIVE_INFINITY);
  }

  private void reach(long from, long to, double target) {
    if (to > from && (count == 0 || Math.abs(secondsOf(to) - target) > CLOSE_ENOUGH_SECONDS)) {
      seconds[count] = count == 0 ? 0 : secondsOf(from);
      ticks[count] = from;
      double wanted = (target - seconds[count]) * 1e6 * ticksPerQuarter / (to - from);
      microseconds[count++] = (int) Math.round(Maths.clamp(wanted, 1, SLOWEST_MICROSECONDS));
    }
  }

  /** By the latest tempo so far. */
  private double secondsOf(long tick) {
    return seconds[count - 1]
        + (tick - ticks[count - 1]) * (microseconds[count - 1] / 1e6) / ticksPerQuarter;
  }

  long tickOfQuarter(double quarter) {
    return Math.max(0, Math.round((quarter - origin) * ticksPerQuarter));
  }

  long tickAt(double time) {
    int index = Math.max(0, Maths.floorIndex(seconds, time));
    return ticks[index]
        + Math.round((time - seconds[index]) * 1e6 * ticksPerQuarter / microseconds[index]);
  }

  List<Event> events() {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Event(
                    ticks[i],
                    Event.bytesOf(
                        Event.META,
                        Event.TEMPO,
                        microseconds[i] >> 16,
                        microseconds[i] >> 8,
                        microseconds[i])))
        .collect(toList());
  }
}
