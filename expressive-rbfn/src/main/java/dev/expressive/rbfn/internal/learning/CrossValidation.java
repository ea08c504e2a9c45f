package dev.expressive.rbfn.internal.learning;

import static dev.expressive.core.internal.Lists.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Cross-validation over pitch. All examples of a key are left out together, so each is predicted as
 * a note that was never heard.
 *
 * @param <T> what is prepared from the examples that stay in
 */
final class CrossValidation<T> {
  /**
   * Bounds the work, since every setting is fitted once for each fold. Neighbouring keys go to
   * different folds.
   */
  private static final int MOST_FOLDS = 9;

  private final List<Integer> keys;
  private final List<T> prepared = new ArrayList<>();
  private final List<List<TrainingExample>> leftOut = new ArrayList<>();

  /** The examples have at least two keys. */
  CrossValidation(List<TrainingExample> examples, Function<List<TrainingExample>, T> prepare) {
    keys = examples.stream().map(TrainingExample::key).distinct().sorted().collect(toList());
    for (int i = 0; i < Math.min(MOST_FOLDS, keys.size()); i++) {
      int fold = i;
      Predicate<TrainingExample> out = each -> keys.indexOf(each.key()) % MOST_FOLDS == fold;
      prepared.add(prepare.apply(examples.stream().filter(out.negate()).collect(toList())));
      leftOut.add(examples.stream().filter(out).collect(toList()));
    }
  }

  /** What the model of each fold says of each example that it has not seen. */
  <M, R> Map<TrainingExample, R> predict(
      Function<T, M> fit, BiFunction<M, TrainingExample, R> ask) {
    Map<TrainingExample, R> results = new LinkedHashMap<>();
    for (int fold = 0; fold < prepared.size(); fold++) {
      M model = fit.apply(prepared.get(fold));
      leftOut.get(fold).forEach(each -> results.put(each, ask.apply(model, each)));
    }
    return results;
  }

  /**
   * Without the outermost keys: they would favour stiff networks, which only extrapolate better.
   */
  <M> double meanError(Function<T, M> fit, BiFunction<M, TrainingExample, Double> error) {
    return predict(fit, error).entrySet().stream()
        .filter(each -> keys.size() < 4 || isInside(each.getKey()))
        .mapToDouble(Map.Entry::getValue)
        .average()
        .getAsDouble();
  }

  private boolean isInside(TrainingExample example) {
    return example.key() > keys.get(0) && example.key() < keys.get(keys.size() - 1);
  }
}
