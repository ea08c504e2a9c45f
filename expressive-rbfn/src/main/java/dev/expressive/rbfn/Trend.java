package dev.expressive.rbfn;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * One number of each example, learned as a function of pitch and dynamic.
 *
 * @param map learned from all examples
 * @param unheard for each example, the one learned without its key
 */
record Trend(PatternMap map, Map<Example, PatternMap> unheard) {
  static Trend of(List<Example> examples, ToDoubleFunction<Example> value) {
    Map<Example, double[]> values = new HashMap<>();
    examples.forEach(each -> values.put(each, new double[] {value.applyAsDouble(each)}));
    Function<List<Example>, PatternSet> patterns =
        some -> new PatternSet(some, some.stream().map(values::get).toList());
    Folds<PatternSet> folds = new Folds<>(examples, patterns);
    Shape shape =
        Shape.bestSmoothed(
            tried ->
                folds.meanError(
                    fold -> fold.fit(tried),
                    (map, each) ->
                        Math.abs(
                            map.at(each.pitch(), each.dynamic(), 1)[0]
                                - value.applyAsDouble(each))));
    return new Trend(
        patterns.apply(examples).fit(shape),
        folds.predict(fold -> fold.fit(shape), (map, each) -> map));
  }

  PatternMap without(Example example) {
    return Objects.requireNonNull(unheard.get(example));
  }
}
