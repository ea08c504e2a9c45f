package dev.expressive.emt;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Names;
import dev.expressive.core.learning.Take;
import dev.expressive.emt.Recogniser.Scale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Chooses the number of traits, C and γ by leaving out one performer at a time. */
final class Tuning {
  private static final List<Integer> TRAIT_COUNTS = List.of(3, 5, 8, 12, 20, 36);
  private static final List<Double> COSTS = List.of(1.0, 4.0, 16.0);

  /** γ is this over the number of traits. The paper's, with 36 traits, is about a half. */
  private static final List<Double> WIDTHS = List.of(0.125, 0.5);

  private final List<Example> examples;
  private final int classes;

  /** One take against one of its neutral takes. */
  record Example(Take take, int term, Map<String, Double> traits) {
    String performer() {
      return Names.fold(take.performer());
    }
  }

  record Settings(int traits, double cost, double gamma) {}

  /** For each example, the confidences of a recogniser that never heard its performer. */
  record Trial(Settings settings, List<double[]> confidences) {}

  Tuning(List<Example> examples, int classes) {
    this.examples = examples;
    this.classes = classes;
  }

  /**
   * Accuracy on so few takes moves in steps and is noisy, so the likelihood of the right terms
   * decides.
   */
  Trial best() {
    Map<String, List<Example>> others = new LinkedHashMap<>();
    examples.forEach(
        left ->
            others.computeIfAbsent(
                left.performer(),
                name ->
                    examples.stream()
                        .filter(example -> !example.performer().equals(name))
                        .toList()));
    Map<String, List<Scale>> ranked = new HashMap<>();
    others.forEach((performer, rest) -> ranked.put(performer, rank(rest)));
    List<Settings> grid =
        TRAIT_COUNTS.stream()
            .flatMap(
                count ->
                    COSTS.stream()
                        .flatMap(
                            cost ->
                                WIDTHS.stream()
                                    .map(width -> new Settings(count, cost, width / count))))
            .toList();
    return grid.parallelStream()
        .map(
            settings -> {
              Map<String, Recogniser> without = new HashMap<>();
              others.forEach(
                  (performer, rest) ->
                      without.put(
                          performer,
                          train(rest, Objects.requireNonNull(ranked.get(performer)), settings)));
              return new Trial(
                  settings,
                  examples.stream()
                      .map(
                          example ->
                              Objects.requireNonNull(without.get(example.performer()))
                                  .confidences(example.traits()))
                      .toList());
            })
        .max(Comparator.comparingDouble(this::likelihood))
        .orElseThrow();
  }

  Recogniser train(Settings settings) {
    return train(examples, rank(examples), settings);
  }

  private double likelihood(Trial trial) {
    return IntStream.range(0, examples.size())
        .mapToDouble(i -> Math.log(0.05 + trial.confidences().get(i)[examples.get(i).term()]))
        .sum();
  }

  private Recogniser train(List<Example> own, List<Scale> ranked, Settings settings) {
    List<Scale> scales = ranked.subList(0, Math.min(settings.traits(), ranked.size()));
    return new Recogniser(
        scales,
        Machine.train(
            rowsOf(own, scales), termsOf(own), classes, settings.cost(), settings.gamma()));
  }

  private static List<Scale> rank(List<Example> own) {
    List<Scale> scales = new ArrayList<>();
    for (String trait : Traits.names()) {
      double[] values =
          own.stream()
              .mapToDouble(example -> example.traits().getOrDefault(trait, Double.NaN))
              .filter(Double::isFinite)
              .toArray();
      double spread = Math.sqrt(StatUtils.populationVariance(values));
      if (spread > 1e-6) {
        scales.add(new Scale(trait, StatUtils.mean(values), spread));
      }
    }
    if (scales.isEmpty()) {
      throw new ExpressiveException("the takes do not differ, so no term can be told from another");
    }
    return Arrays.stream(ReliefF.rank(rowsOf(own, scales), termsOf(own)))
        .mapToObj(scales::get)
        .toList();
  }

  private static double[][] rowsOf(List<Example> own, List<Scale> scales) {
    return own.stream()
        .map(example -> Recogniser.rowOf(example.traits(), scales))
        .toArray(double[][]::new);
  }

  private static int[] termsOf(List<Example> own) {
    return own.stream().mapToInt(Example::term).toArray();
  }
}
