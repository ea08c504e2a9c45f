package dev.expressive.examples.plot;

import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performance.TimeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The tempo, loudness and articulation of a performance, at evenly spaced times of another
 * performance of the same music, so that the two can be compared place by place. Where nothing
 * sounds, a value is NaN.
 */
final class Curves {
  static final int POINTS = 600;

  /** Half the stretch that each value is taken over, in the shown performance. */
  private static final double LEAST_REACH_SECONDS = 0.6;

  private final Performance performance;
  private final Performance shown;
  private final double reach;

  Curves(Performance performance, Performance shown) {
    this.performance = performance;
    this.shown = shown;
    reach = Math.max(LEAST_REACH_SECONDS, shown.seconds() / 150);
  }

  double secondsAt(int point) {
    return shown.seconds() * point / (POINTS - 1);
  }

  /** In quarter notes a minute. */
  double[] tempo() {
    return each(
        point -> {
          double from = quarterAt(Math.max(0, secondsAt(point) - reach));
          double to = quarterAt(Math.min(shown.seconds(), secondsAt(point) + reach));
          TimeMap map = performance.timeMap();
          return 60 * (to - from) / (map.secondsAt(to) - map.secondsAt(from));
        });
  }

  /** The mean key velocity. */
  double[] loudness() {
    return mean(PlayedNote::velocity);
  }

  /** The mean of duration over the time to the next note; a long overlap counts as 2. */
  double[] articulation() {
    return mean(note -> Math.min(2, note.legato()));
  }

  /** Each note counts most while it sounds, and fades out of the mean on either side. */
  private double[] mean(ToDoubleFunction<PlayedNote> value) {
    double[] sums = new double[POINTS];
    double[] weights = new double[POINTS];
    double step = Math.max(1e-9, secondsAt(1));
    for (PlayedNote note : performance.notes()) {
      double onset = shownAt(note.onsetSeconds());
      double end = shownAt(note.endSeconds());
      int last = (int) Math.min(POINTS - 1, (end + reach) / step);
      for (int i = (int) Math.max(0, (onset - reach) / step); i <= last; i++) {
        double away = Math.max(0, Math.max(onset - secondsAt(i), secondsAt(i) - end));
        double weight = away < reach ? 1 + Math.cos(Math.PI * away / reach) : 0;
        sums[i] += weight * value.applyAsDouble(note);
        weights[i] += weight;
      }
    }
    return each(point -> sums[point] / weights[point]);
  }

  private double quarterAt(double shownSeconds) {
    return shown.timeMap().quarterAt(shownSeconds);
  }

  private double shownAt(double ownSeconds) {
    return shown.timeMap().secondsAt(performance.timeMap().quarterAt(ownSeconds));
  }

  private static double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, POINTS).mapToDouble(value).toArray();
  }
}
