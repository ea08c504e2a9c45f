package dev.expressive.emt.internal.features;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.Contour;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A term's mean energy contours, uncategorised (UEC) and categorised (CEC), after Yang and others
 * (2016, section 2.2). Levels are averaged in decibels, as there.
 */
public final class EnergyContourModel {
  private static final int POINTS = 33;

  /** Shares of a note's length, which part the three classes by where they peak (equation 2). */
  private static final double FRONT = 0.33;

  private static final double BACK = 0.66;

  /**
   * A share of the peak amplitude (-40 dB), so that one silent point does not pull down a mean in
   * decibels.
   */
  private static final double FLOOR = 0.01;

  public static final Contour FLAT = Contour.of(1, 1);

  private EnergyContourModel() {}

  /** UEC: all contours, each warped to peak where they do on average. */
  public static Contour meanOf(List<Contour> contours) {
    double peak = contours.stream().mapToDouble(Contour::peakShare).average().orElse(0.5);
    List<Contour> warped =
        contours.stream().map(contour -> peakingAt(contour, peak)).collect(toList());
    return sampled(
        share ->
            Math.exp(
                warped.stream()
                    .mapToDouble(contour -> Math.log(Math.max(FLOOR, contour.at(share))))
                    .average()
                    .orElse(0)));
  }

  /** CEC: the same over the largest class alone. */
  public static Contour meanOfMajority(List<Contour> contours) {
    return contours.stream()
        .collect(
            Collectors.groupingBy(
                contour -> contour.peakShare() < FRONT ? 0 : contour.peakShare() < BACK ? 1 : 2,
                TreeMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .max(Comparator.comparingInt(List::size))
        .map(EnergyContourModel::meanOf)
        .orElse(FLAT);
  }

  /** With its rise and its fall each stretched evenly. */
  public static Contour peakingAt(Contour contour, double share) {
    double from = contour.peakShare();
    double to = Math.rint(share * (POINTS - 1)) / (POINTS - 1);
    return sampled(
        at ->
            contour.at(
                at == to ? from : at < to ? at * from / to : 1 - (1 - at) * (1 - from) / (1 - to)));
  }

  /** A smooth rise from one level to the peak, and a fall to another. */
  public static Contour arch(double start, double peakShare, double end) {
    return peakingAt(
        sampled(
            at ->
                Maths.between(at < 0.5 ? start : end, 1, 1 - Math.pow(Math.abs(2 * at - 1), 1.3))),
        peakShare);
  }

  /** Deeper above a power of 1, flatter below. */
  public static Contour raised(Contour contour, double power) {
    return Contour.of(
        Arrays.stream(contour.levels()).map(level -> Math.pow(level, power)).toArray());
  }

  private static Contour sampled(DoubleUnaryOperator level) {
    return Contour.of(
        IntStream.range(0, POINTS)
            .mapToDouble(i -> level.applyAsDouble(i / (POINTS - 1.0)))
            .toArray());
  }
}
