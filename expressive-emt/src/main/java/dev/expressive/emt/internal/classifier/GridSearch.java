package dev.expressive.emt.internal.classifier;

import static dev.expressive.core.internal.Lists.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Chooses the number of traits, and the support vector machine's C and γ, by leaving out one
 * performer at a time (Yang and others 2016, section 2.4).
 */
public final class GridSearch {
  /** How many of the best traits to keep. The paper keeps 36, and learns from 660 recordings. */
  private static final List<Integer> TRAIT_COUNTS = List.of(12, 24);

  /** The values of C, up to the paper's 1. A lower C fits the few takes less tightly. */
  private static final List<Double> COSTS = List.of(0.25, 0.5, 1.0);

  /**
   * γ times the number of traits. In the paper, with γ = 2^-6 and 36 traits, that is 0.56. A lower
   * value gives a smoother boundary.
   */
  private static final List<Double> WIDTHS = List.of(0.125, 0.25);

  private final List<LabelledTake> examples;
  private final Function<Predicate<String>, TrainingSet> trainingSetOf;

  /**
   * What a classifier is trained with: how many traits it reads, its cost, and its kernel's width.
   */
  public record Settings(int traits, double cost, double width) {
    TermClassifier train(TrainingSet set) {
      return set.train(traits, cost, width);
    }
  }

  /** For each example, the confidences of a recogniser that never heard its performer. */
  public record Trial(Settings settings, List<double[]> confidences) {}

  /**
   * The function makes a training set from the takes of the performers that a predicate accepts.
   */
  public GridSearch(
      List<LabelledTake> examples, Function<Predicate<String>, TrainingSet> trainingSetOf) {
    this.examples = examples;
    this.trainingSetOf = trainingSetOf;
  }

  /**
   * Accuracy on so few takes moves in steps and is noisy, so the likelihood of the right terms
   * decides.
   */
  public Trial best() {
    Map<String, TrainingSet> without =
        examples.stream().map(LabelledTake::performer).distinct().collect(toList()).parallelStream()
            .collect(
                Collectors.toMap(
                    name -> name,
                    name -> trainingSetOf.apply(performer -> !performer.equals(name))));
    List<Settings> grid = new ArrayList<>();
    TRAIT_COUNTS.forEach(
        count ->
            COSTS.forEach(
                cost -> WIDTHS.forEach(width -> grid.add(new Settings(count, cost, width)))));
    return grid.parallelStream()
        .map(settings -> trial(settings, without))
        .max(Comparator.comparingDouble(this::likelihood))
        .get();
  }

  public TermClassifier train(Settings settings) {
    return settings.train(trainingSetOf.apply(performer -> true));
  }

  private Trial trial(Settings settings, Map<String, TrainingSet> sets) {
    Map<String, TermClassifier> without = new HashMap<>();
    sets.forEach((performer, set) -> without.put(performer, settings.train(set)));
    return new Trial(
        settings,
        examples.stream()
            .map(
                example ->
                    Objects.requireNonNull(without.get(example.performer()))
                        .confidences(example.traits()))
            .collect(toList()));
  }

  /** The 0.05 keeps one take with a confidence near 0 from deciding alone. */
  private double likelihood(Trial trial) {
    return IntStream.range(0, examples.size())
        .mapToDouble(i -> Math.log(0.05 + trial.confidences().get(i)[examples.get(i).term()]))
        .sum();
  }
}
