package dev.expressive.core.performer;

import dev.expressive.core.internal.Lazy;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performance.TimeMap;
import dev.expressive.core.performer.internal.Factors;
import dev.expressive.core.performer.internal.ShiftAndRange;
import dev.expressive.core.space.Parameter;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Divides a neutral performance into steps: a step lasts from one onset or change of tempo to the
 * next, and the last has no end. An expression changes timing by stretching each step as a whole,
 * so all voices stay together.
 */
final class Steps {
  static final double SAME_TIME_SECONDS = 1e-7;

  /** A note that is struck this little ahead of its chord is still played as the chord is. */
  static final double LONGEST_LEAD_SECONDS = 0.05;

  /**
   * A step that is this near to its written length is in strict time, and the rubato around it does
   * not reach it.
   */
  private static final double STRICT = 1e-6;

  /** Bounds the work for one very long note. */
  private static final int LOOKAHEAD_STEPS = 512;

  final double[] quarters;
  final double[] seconds;

  /** From when on an event belongs to each step. */
  final double[] openings;

  /** Each step's length over its written length. */
  private final ShiftAndRange rubato;

  /** The same without the slowing that ends a movement, for a loop. */
  private final Lazy<ShiftAndRange> loopedRubato;

  Steps(Performance neutral) {
    TimeMap map = neutral.timeMap();
    double[] knots = map.quarters();
    double[] candidates = Arrays.copyOf(knots, knots.length + neutral.notes().size() + 1);
    int count = knots.length;
    candidates[count++] = map.quarterAt(0);
    for (PlayedNote note : neutral.notes()) {
      candidates[count++] = quarterOf(note, map);
    }
    quarters = apart(map, Maths.sortedDistinct(Arrays.stream(candidates)));
    seconds = Arrays.stream(quarters).map(quarter -> Math.max(0, map.secondsAt(quarter))).toArray();
    seconds[0] = 0;
    openings = seconds.clone();

    neutral.notes().forEach(this::openFor);
    TimeMap written = neutral.writtenTime().orElse(map);
    double[] lengths = new double[quarters.length];
    double[] ratios = new double[quarters.length];
    double start = written.secondsAt(quarters[0]);
    for (int i = 0; i + 1 < quarters.length; i++) {
      double end = written.secondsAt(quarters[i + 1]);
      lengths[i] = end - start;
      start = end;
      ratios[i] = lengths[i] > 0 ? (seconds[i + 1] - seconds[i]) / lengths[i] : 1;
    }
    ratios[quarters.length - 1] = quarters.length > 1 ? ratios[quarters.length - 2] : 1;
    rubato = new ShiftAndRange(Parameter.IOI, seconds, ratios, lengths);
    loopedRubato =
        new Lazy<>(
            () ->
                new ShiftAndRange(
                    Parameter.IOI, seconds, EvenEndings.of(neutral, seconds, ratios), lengths));
  }

  private static double quarterOf(PlayedNote note, TimeMap map) {
    return note.written().isPresent()
        ? note.written().get().quarter()
        : map.quarterAt(note.onsetSeconds());
  }

  /** The positions from time 0 on that are far enough apart in time to tell. */
  private static double[] apart(TimeMap map, double[] candidates) {
    DoubleStream.Builder kept = DoubleStream.builder();
    double start = map.quarterAt(0);
    double last = Double.NEGATIVE_INFINITY;
    for (double quarter : candidates) {
      double time = map.secondsAt(quarter);
      if (quarter >= start && time - last > SAME_TIME_SECONDS) {
        kept.add(quarter);
        last = time;
      }
    }
    return kept.build().toArray();
  }

  private void openFor(PlayedNote note) {
    double onset = note.onsetSeconds();
    int step =
        note.written().isPresent()
            ? Maths.floorIndex(quarters, note.written().get().quarter())
            : Maths.floorIndex(seconds, onset + SAME_TIME_SECONDS);
    if (step > 0 && seconds[step] - onset <= LONGEST_LEAD_SECONDS && onset > seconds[step - 1]) {
      openings[step] = Math.min(openings[step], onset);
    }
  }

  /** The step that an event at this time belongs to. */
  int at(double time) {
    return Math.max(0, Maths.floorIndex(openings, time));
  }

  /** Works out now what a loop will need. */
  void prepareForLoops() {
    loopedRubato.get();
  }

  int count() {
    return quarters.length;
  }

  /**
   * What a length from an onset in a step becomes if the expression stays. The onset may lead its
   * step.
   */
  double stretched(
      int step, double onset, double length, double firstStretch, Factors factors, int firstEven) {
    double stretch = firstStretch;
    double result = length * stretch;
    int last = Math.min(count(), step + LOOKAHEAD_STEPS);
    for (int i = onset < seconds[step] ? step : step + 1;
        i < last && seconds[i] < onset + length;
        i++) {
      double next = stretch(i, factors, firstEven);
      result += (onset + length - seconds[i]) * (next - stretch);
      stretch = next;
    }
    return result;
  }

  /**
   * How many times as long a step takes. From the step {@code firstEven} on, no ending slows it.
   */
  double stretch(int step, Factors factors, int firstEven) {
    if (Math.abs(rubato.value(step) - 1) < STRICT) {
      return factors.shift(Parameter.IOI);
    }
    return step < firstEven
        ? rubato.ratio(step, factors)
        : loopedRubato.get().ratio(step, factors) * evenShare(step);
  }

  /** How much of its length a step keeps in a loop. */
  double evenShare(int step) {
    return Math.abs(rubato.value(step) - 1) < STRICT
        ? 1
        : loopedRubato.get().value(step) / rubato.value(step);
  }
}
