package dev.expressive.core.learning;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performer.internal.MovingMean;
import dev.expressive.core.performer.internal.ShiftAndRange;
import dev.expressive.core.space.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One parameter of a take against its neutral take, note by note: a profile in the sense of Canazza
 * and others (2004, section III-C). Both values are divided by the neutral take's moving mean, so
 * that equation 1 of that paper becomes a straight line: played = k + m · (neutral - 1).
 */
final class DeviationProfile {
  /** An interval this many times out of proportion is a jump, as over a repeat, and not tempo. */
  private static final double JUMP_RATIO = 4;

  /**
   * With fewer onsets, the last note is too large a part of a phrase to leave out of its length.
   */
  private static final int FEW_ONSETS = 16;

  /**
   * How far from the line an outlier lies, in median absolute deviations: about four standard
   * deviations.
   */
  private static final double OUTLIER_SPREADS = 6;

  /**
   * A floor for that deviation, as a share of the neutral mean. Without it, a take that fits almost
   * exactly would lose good notes as outliers.
   */
  private static final double LEAST_SPREAD = 0.02;

  private final List<double[]> points = new ArrayList<>();
  private boolean hasRange = true;
  private double shift;

  private DeviationProfile() {}

  static DeviationProfile of(TakePair pair, Parameter parameter) {
    DeviationProfile profile = new DeviationProfile();
    if (parameter == Parameter.IOI) {
      profile.addTiming(pair);
    } else if (parameter == Parameter.LEGATO && !pair.take().performance().isRecorded()) {
      profile.addKeyLegato(pair);
    } else {
      profile.addNotes(pair, parameter);
    }
    boolean ofBrightness = parameter == Parameter.BRIGHTNESS && profile.count() > 0;
    profile.shift = ofBrightness ? brightnessShift(pair) : profile.ratioOfMeans();
    return profile;
  }

  /**
   * The k of brightness, over all that both takes play and not note by note. A consonant or a bow's
   * noise that is a note of its own in one take is part of a longer note in the other.
   */
  private static double brightnessShift(TakePair pair) {
    List<PlayedNote> played = pair.take().performance().notes();
    int[] matched = matchedNotes(pair);
    IntSummaryStatistics references =
        Arrays.stream(matched)
            .map(i -> pair.alignment().referenceOf(i).getAsInt())
            .summaryStatistics();
    return meanBrightness(played, matched[0], matched[matched.length - 1])
        / meanBrightness(
            pair.neutral().performance().notes(), references.getMin(), references.getMax());
  }

  /**
   * In hertz. It takes in one more note on each side, which may be a split-off part of the first or
   * the last.
   */
  private static double meanBrightness(List<PlayedNote> notes, int first, int last) {
    double sum = 0;
    double weights = 0;
    for (PlayedNote note :
        notes.subList(Math.max(0, first - 1), Math.min(notes.size(), last + 2))) {
      double weight = ShiftAndRange.weightOf(Parameter.BRIGHTNESS, note);
      sum += weight * note.brightnessHz().orElse(0);
      weights += weight;
    }
    return sum / weights;
  }

  private void addNotes(TakePair pair, Parameter parameter) {
    List<PlayedNote> neutral = pair.neutral().performance().notes();
    List<PlayedNote> played = pair.take().performance().notes();
    ShiftAndRange series = ShiftAndRange.of(parameter, neutral);
    for (int note : matchedNotes(pair)) {
      int match = pair.alignment().referenceOf(note).getAsInt();
      add(
          series,
          match,
          ShiftAndRange.valueOf(parameter, played.get(note)),
          ShiftAndRange.weightOf(parameter, neutral.get(match)));
    }
  }

  /**
   * Legato on a keyboard is the duration over the inter-onset interval. That interval is the
   * neutral note's, carried into the take's time, since overlapping keys do not show which note is
   * next in a voice. Each note is weighted by it, since legato over a very short interval is
   * erratic.
   */
  private void addKeyLegato(TakePair pair) {
    List<PlayedNote> neutral = pair.neutral().performance().notes();
    List<PlayedNote> played = pair.take().performance().notes();
    ShiftAndRange series = ShiftAndRange.of(Parameter.LEGATO, neutral);
    int[] notes = matchedNotes(pair);
    int[] matches =
        Arrays.stream(notes).map(i -> pair.alignment().referenceOf(i).getAsInt()).toArray();
    double[] before =
        Arrays.stream(matches).mapToDouble(i -> neutral.get(i).ioiSeconds()).toArray();
    double[] after =
        Arrays.stream(matches).mapToDouble(i -> intervalInTake(neutral.get(i), pair)).toArray();
    IntPredicate jumps = jumpsBetween(before, after);
    for (int i = 0; i < notes.length; i++) {
      if (!jumps.test(i)) {
        add(series, matches[i], played.get(notes[i]).durationSeconds() / after[i], after[i]);
      }
    }
  }

  private void add(ShiftAndRange neutral, int note, double played, double weight) {
    if (neutral.value(note) > 0 && played > 0 && Double.isFinite(played)) {
      double mean = neutral.mean(note);
      points.add(new double[] {neutral.value(note) / mean, played / mean, weight});
    }
  }

  /** The places among the take's notes of those that the neutral take has too. */
  private static int[] matchedNotes(TakePair pair) {
    return IntStream.range(0, pair.take().performance().notes().size())
        .filter(i -> pair.alignment().referenceOf(i).isPresent())
        .toArray();
  }

  private static double intervalInTake(PlayedNote neutral, TakePair pair) {
    double from = neutral.onsetSeconds();
    return pair.alignment().takeSecondsAt(from + neutral.ioiSeconds())
        - pair.alignment().takeSecondsAt(from);
  }

  /** Which of the played intervals are out of all proportion to their neutral ones. */
  private static IntPredicate jumpsBetween(double[] neutral, double[] played) {
    double usual =
        Maths.median(
            IntStream.range(0, neutral.length).mapToDouble(i -> played[i] / neutral[i]).toArray());
    return i ->
        neutral.length >= FEW_ONSETS
            && Math.abs(Math.log(played[i] / neutral[i] / usual)) > Math.log(JUMP_RATIO);
  }

  private void addTiming(TakePair pair) {
    Performance neutral = pair.neutral().performance();
    double[] onsets = pair.alignment().referenceSeconds();
    double[] played = Arrays.stream(onsets).map(pair.alignment()::takeSecondsAt).toArray();
    if (onsets.length > 0
        && onsets.length < FEW_ONSETS
        && (onsets.length == 1 || neutral.isRecorded())) {
      onsets =
          DoubleStream.concat(Arrays.stream(onsets), DoubleStream.of(endOf(neutral))).toArray();
      played =
          DoubleStream.concat(
                  Arrays.stream(played), DoubleStream.of(endOf(pair.take().performance())))
              .toArray();
      onsets[0] = neutral.notes().get(0).onsetSeconds();
      played[0] = pair.take().performance().notes().get(0).onsetSeconds();
    }
    hasRange = neutral.writtenTime().isPresent();
    double[] written =
        !neutral.writtenTime().isPresent()
            ? onsets
            : Arrays.stream(onsets)
                .map(
                    seconds ->
                        neutral.writtenTime().get().secondsAt(neutral.timeMap().quarterAt(seconds)))
                .toArray();
    addIntervals(onsets, differences(onsets), differences(played), differences(written));
  }

  private void addIntervals(double[] onsets, double[] neutral, double[] played, double[] written) {
    double[] rubato =
        IntStream.range(0, neutral.length).mapToDouble(i -> neutral[i] / written[i]).toArray();
    double[] means = MovingMean.of(Arrays.copyOf(onsets, neutral.length), rubato, written);
    IntPredicate jumps = jumpsBetween(neutral, played);
    for (int i = 0; i < neutral.length; i++) {
      if (!jumps.test(i) && written[i] > 0 && played[i] > 0) {
        points.add(
            new double[] {rubato[i] / means[i], played[i] / written[i] / means[i], written[i]});
      }
    }
  }

  private static double endOf(Performance performance) {
    return performance.notes().stream().mapToDouble(PlayedNote::endSeconds).max().getAsDouble();
  }

  private static double[] differences(double[] values) {
    return IntStream.range(1, values.length).mapToDouble(i -> values[i] - values[i - 1]).toArray();
  }

  /** Without the notes that lie far off the line, as one that was matched wrongly does. */
  DeviationProfile withoutOutliers() {
    DeviationProfile kept = new DeviationProfile();
    double slope = ratioOfMeans();
    // The first pass assumes a line through the origin, which an outlier can hardly tilt.
    for (int pass = 0; pass < 2; pass++) {
      double tilt = slope;
      double[] offsets = points.stream().mapToDouble(point -> point[1] - tilt * point[0]).toArray();
      double middle = Maths.median(offsets);
      double reach =
          OUTLIER_SPREADS
              * Math.max(
                  LEAST_SPREAD,
                  Maths.median(
                      Arrays.stream(offsets).map(offset -> Math.abs(offset - middle)).toArray()));
      kept.points.clear();
      IntStream.range(0, offsets.length)
          .filter(i -> Math.abs(offsets[i] - middle) <= reach)
          .forEach(i -> kept.points.add(points.get(i)));
      double centre = kept.mean((neutral, played) -> neutral);
      double squares = kept.mean((neutral, played) -> Math.pow(neutral - centre, 2));
      slope =
          squares > 1e-9
              ? kept.mean((neutral, played) -> (neutral - centre) * played) / squares
              : slope;
    }
    kept.shift = kept.ratioOfMeans();
    return kept;
  }

  private double ratioOfMeans() {
    return mean((neutral, played) -> played) / mean((neutral, played) -> neutral);
  }

  /** The take's own k. */
  double shift() {
    return shift;
  }

  int count() {
    return points.size();
  }

  boolean hasRange() {
    return hasRange;
  }

  /** The weighted mean of something of each neutral value and played value. */
  double mean(DoubleBinaryOperator value) {
    return points.stream()
            .mapToDouble(point -> point[2] * value.applyAsDouble(point[0], point[1]))
            .sum()
        / points.stream().mapToDouble(point -> point[2]).sum();
  }
}
