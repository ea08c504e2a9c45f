package dev.expressive.emt;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.alignment.TakeAlignment;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Optionals;
import dev.expressive.core.learning.TakePair;
import dev.expressive.core.performance.Contour;
import dev.expressive.core.performance.Performance;
import dev.expressive.emt.internal.features.EnergyContourModel;
import dev.expressive.emt.internal.features.NoteTraits;
import dev.expressive.emt.internal.features.TakeComparison;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The value of each {@link Feature} in one take, kept within its range. A term is the mean of these
 * over its takes (Yang and others 2016, section 2).
 */
final class TakeFeatures {
  /** The opening, the middle and the close. */
  private static final int SEGMENT_POINTS = 3;

  private final TakeComparison comparison;
  private final Map<Feature, Double> features = new EnumMap<>(Feature.class);

  TakeFeatures(Performance take, Performance neutral, TakeAlignment alignment) {
    comparison = new TakeComparison(take, neutral, alignment);
    for (Feature feature : Feature.values()) {
      double value = measure(feature, comparison);
      if (Double.isFinite(value)) {
        features.put(feature, Maths.clamp(value, feature.least, feature.most));
      }
    }
  }

  static TakeFeatures of(TakePair pair) {
    return new TakeFeatures(
        pair.take().performance(), pair.neutral().performance(), pair.alignment());
  }

  /** The mean of several takes' features; that of contrasts is geometric. */
  static Term termOf(String name, List<TakeFeatures> takes) {
    Map<Feature, Double> means = new EnumMap<>(Feature.class);
    for (Feature feature : Feature.values()) {
      boolean contrast = feature.usual == 1;
      takes.stream()
          .flatMapToDouble(take -> Optionals.stream(take.get(feature)))
          .map(value -> contrast ? Math.log(value) : value)
          .average()
          .ifPresent(
              mean ->
                  means.put(
                      feature,
                      Maths.clamp(contrast ? Math.exp(mean) : mean, feature.least, feature.most)));
    }
    List<Contour> contours =
        takes.stream().flatMap(take -> take.comparison.contours().stream()).collect(toList());
    List<Double> segments =
        IntStream.range(0, SEGMENT_POINTS)
            .mapToObj(
                point ->
                    takes.stream()
                        .mapToDouble(
                            take -> take.comparison.segmentShareAt(point / (SEGMENT_POINTS - 1.0)))
                        .average()
                        .getAsDouble())
            .collect(toList());
    boolean recorded = takes.stream().anyMatch(take -> take.take().isRecorded());
    return new Term(
        name,
        means,
        new Term.Shapes(
            EnergyContourModel.meanOfMajority(contours),
            EnergyContourModel.meanOf(contours),
            segments,
            recorded),
        ContourKind.CEC);
  }

  Term toTerm(String name) {
    return termOf(name, List.of(this));
  }

  /** Empty where the take does not show it, as a rate where there is no vibrato. */
  OptionalDouble get(Feature feature) {
    Double value = features.get(feature);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  Performance take() {
    return comparison.take();
  }

  Performance neutral() {
    return comparison.neutral();
  }

  /**
   * All that a classifier chooses from, by name: the features, with contrasts as logarithms, and
   * the {@link NoteTraits}. NaN is a trait that the takes do not show.
   */
  Map<String, Double> traits() {
    Map<String, Double> traits = new LinkedHashMap<>();
    for (Feature feature : Feature.values()) {
      double value = get(feature).orElse(Double.NaN);
      traits.put(feature.key(), feature.usual == 1 ? Math.log(value) : value);
    }
    traits.putAll(NoteTraits.of(take(), neutral()));
    return traits;
  }

  static List<String> traitNames() {
    return Stream.concat(
            Arrays.stream(Feature.values()).map(Feature::key), NoteTraits.names().stream())
        .collect(toList());
  }

  private static double measure(Feature feature, TakeComparison comparison) {
    return switch (feature) {
      case VIBRATO_SHARE -> comparison.vibratoShare();
      case VIBRATO_RATE_HZ -> comparison.vibratoRateHz();
      case VIBRATO_EXTENT -> comparison.vibratoExtentSemitones();
      case MEAN_ENERGY -> comparison.meanEnergy();
      case PEAK_ENERGY -> comparison.peakEnergy();
      case PEAK_POSITION -> comparison.peakPosition();
      case NOTE_LENGTH -> comparison.noteLength();
      case SEGMENT_LENGTH -> comparison.segmentLength();
      case PIECE_LENGTH -> comparison.pieceLength();
      case BRIGHTNESS -> comparison.brightness();
    };
  }
}
