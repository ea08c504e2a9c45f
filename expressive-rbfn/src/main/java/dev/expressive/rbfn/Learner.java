package dev.expressive.rbfn;

import dev.expressive.core.internal.Maths;
import dev.expressive.rbfn.network.Basis;
import dev.expressive.rbfn.network.PrincipalComponents;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Fits an instrument to examples, and keeps what cross-validation predicted for each. */
final class Learner {
  /** Brightness is learned from few, noisy pairs, and so only in broad strokes over pitch. */
  private static final Shape BRIGHTENING = new Shape(Basis.cubic(), 4, 6, 0.3, 0);

  /** Departures below this say nothing about how much of them to keep. */
  private static final double NEGLIGIBLE_DB = 1;

  final Instrument instrument;
  final double varianceExplained;

  /** The levels of each example, as predicted without its key. */
  private final Map<Example, double[]> unheard;

  /**
   * Learns from examples of at least two keys.
   *
   * @param inMusic whether the examples are notes of a piece, whose colour is their own and is kept
   */
  Learner(List<Example> examples, Training training, boolean inMusic) {
    Law.Draft draft = Law.Draft.of(training.procedure, examples);
    PrincipalComponents all = draft.patterns().components;
    Double variance = training.variance;
    Folds<Law.Draft> folds = new Folds<>(examples, some -> Law.Draft.of(training.procedure, some));
    Shape shape =
        Shape.best(
            variance == null ? training : training.withComponents(all.explaining(variance).count()),
            tried -> folds.meanError(fold -> fold.finish().apply(tried), Learner::errorDb));
    varianceExplained = all.first(shape.components()).varianceExplained();
    unheard =
        folds.predict(
            fold -> fold.finish().apply(shape),
            (law, each) -> law.at(each.pitch(), each.levels().length).apply(each.dynamic()));
    Instrument.Carry carry =
        switch (training.procedure) {
          case JOINT -> inMusic ? Instrument.Carry.FORMANTS : Instrument.Carry.NOTHING;
          case WAVEFORM_PRESERVING -> Instrument.Carry.WAVEFORM;
          case FORMANT_PRESERVING -> Instrument.Carry.FORMANTS;
        };
    instrument =
        new Instrument(
            draft.finish().apply(shape),
            Range.of(examples, Example::dynamic),
            level(examples),
            brightening(examples),
            carry,
            carry == Instrument.Carry.NOTHING ? kept(examples) : 1,
            examples.stream()
                .mapToDouble(each -> Spectra.errorDb(each.pitch(), each.levels(), unheard(each)))
                .average()
                .orElseThrow());
  }

  double[] unheard(Example example) {
    return Objects.requireNonNull(unheard.get(example));
  }

  private static double errorDb(Law law, Example example) {
    double pitch = example.pitch();
    double[] predicted = law.at(pitch, Spectra.heardCount(pitch)).apply(example.dynamic());
    return Spectra.errorDb(pitch, example.levels(), predicted);
  }

  private static PatternMap level(List<Example> examples) {
    Function<List<Example>, PatternSet> levels =
        some -> new PatternSet(some, some.stream().map(e -> new double[] {e.levelDb()}).toList());
    Folds<PatternSet> folds = new Folds<>(examples, levels);
    BiFunction<PatternMap, Example, Double> error =
        (map, each) -> Math.abs(map.at(each.pitch(), each.dynamic(), 1)[0] - each.levelDb());
    Shape shape = Shape.bestSmoothed(tried -> folds.meanError(fold -> fold.fit(tried), error));
    return levels.apply(examples).fit(shape);
  }

  /** How well one dynamic's departure from the law predicts the other's, on the same key. */
  private double kept(List<Example> examples) {
    double shared = 0;
    double all = 0;
    for (Example.Extremes pair : Example.Extremes.ofEachNote(examples, Example::dynamic)) {
      double[] soft = departure(pair.least());
      double[] loud = departure(pair.most());
      for (int i = 0; i < Math.min(soft.length, loud.length); i++) {
        shared += soft[i] * loud[i] + NEGLIGIBLE_DB * NEGLIGIBLE_DB;
        all += (soft[i] * soft[i] + loud[i] * loud[i]) / 2 + NEGLIGIBLE_DB * NEGLIGIBLE_DB;
      }
    }
    return all == 0 ? 1 : Maths.clamp(shared / all, 0, 1);
  }

  private double[] departure(Example example) {
    return Spectra.heardDifference(example.pitch(), example.levels(), unheard(example));
  }

  private static PatternMap brightening(List<Example> examples) {
    List<Example.Extremes> pairs =
        Example.Extremes.ofEachNote(examples, each -> each.sustain().centroid());
    if (pairs.isEmpty()) {
      pairs = List.of(new Example.Extremes(examples.get(0), examples.get(0)));
    }
    List<double[]> patterns = new ArrayList<>();
    for (Example.Extremes pair : pairs) {
      double[] dark = pair.least().levels();
      double[] bright = pair.most().levels();
      double[] pattern = new double[Math.min(dark.length, bright.length)];
      Arrays.setAll(pattern, i -> bright[i] - dark[i]);
      patterns.add(pattern);
    }
    return new PatternSet(pairs.stream().map(Example.Extremes::most).toList(), patterns)
        .fit(BRIGHTENING);
  }
}
