package dev.expressive.rbfn.internal.learning;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Maths;
import dev.expressive.rbfn.envelope.ConversionPattern;
import dev.expressive.rbfn.internal.model.HarmonicSpectra;
import dev.expressive.rbfn.internal.model.PatternNetwork;
import dev.expressive.rbfn.internal.model.Range;
import dev.expressive.rbfn.internal.model.SpectrumModel;
import dev.expressive.rbfn.internal.model.TimbreModel;
import dev.expressive.rbfn.network.Basis;
import dev.expressive.rbfn.network.PrincipalComponents;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Fits an instrument to examples, and keeps what cross-validation predicted for each. */
public final class TimbreLearner {
  /** Brightness is learned from few, noisy pairs, and so only in broad strokes over pitch. */
  private static final Hyperparameters BRIGHTENING =
      new Hyperparameters(Basis.cubic(), 4, 6, 0.3, 0);

  /** Departures below this say nothing about how much of them to keep. */
  private static final double NEGLIGIBLE_DB = 1;

  public final TimbreModel model;
  public final double varianceExplained;

  /** The levels of each example, as predicted without its key. */
  private final Map<TrainingExample, double[]> heldOut;

  /**
   * Learns from examples of at least two keys.
   *
   * @param inMusic whether the examples are notes of a piece, whose colour is their own and is kept
   */
  public TimbreLearner(List<TrainingExample> examples, TrainingOptions options, boolean inMusic) {
    ModelDraft draft = ModelDraft.of(options, examples);
    PrincipalComponents all = draft.patterns().components;
    Double variance = options.variance();
    CrossValidation<ModelDraft> folds =
        new CrossValidation<>(examples, some -> ModelDraft.of(options, some));
    Hyperparameters settings =
        Hyperparameters.best(
            variance == null ? options : options.withComponents(all.explaining(variance).count()),
            tried -> folds.meanError(fold -> fold.finish().apply(tried), TimbreLearner::errorDb));
    varianceExplained = all.first(settings.components()).varianceExplained();
    heldOut =
        folds.predict(
            fold -> fold.finish().apply(settings),
            (fitted, each) -> fitted.at(each.pitch(), each.levels().length).apply(each.dynamic()));
    TimbreModel.Carry carry = carryOf(options.shift(), inMusic);

    model =
        new TimbreModel(
            draft.finish().apply(settings),
            Range.of(examples, TrainingExample::dynamic),
            level(examples),
            brightening(examples),
            carry,
            carry == TimbreModel.Carry.NOTHING ? kept(examples) : 1,
            examples.stream()
                .mapToDouble(
                    each -> HarmonicSpectra.errorDb(each.pitch(), each.levels(), heldOut(each)))
                .average()
                .getAsDouble());
  }

  public double[] heldOut(TrainingExample example) {
    return Objects.requireNonNull(heldOut.get(example));
  }

  private static TimbreModel.Carry carryOf(@Nullable ConversionPattern shift, boolean inMusic) {
    if (shift == null) {
      return inMusic ? TimbreModel.Carry.FORMANTS : TimbreModel.Carry.NOTHING;
    }
    return shift == ConversionPattern.WAVEFORM_PRESERVING
        ? TimbreModel.Carry.WAVEFORM
        : TimbreModel.Carry.FORMANTS;
  }

  private static double errorDb(SpectrumModel spectrum, TrainingExample example) {
    double pitch = example.pitch();
    double[] predicted =
        spectrum.at(pitch, HarmonicSpectra.heardCount(pitch)).apply(example.dynamic());
    return HarmonicSpectra.errorDb(pitch, example.levels(), predicted);
  }

  private static PatternNetwork level(List<TrainingExample> examples) {
    Function<List<TrainingExample>, PatternSet> levels =
        some ->
            new PatternSet(
                some, some.stream().map(e -> new double[] {e.levelDb()}).collect(toList()));
    CrossValidation<PatternSet> folds = new CrossValidation<>(examples, levels);
    BiFunction<PatternNetwork, TrainingExample, Double> error =
        (map, each) -> Math.abs(map.at(each.pitch(), each.dynamic(), 1)[0] - each.levelDb());
    Hyperparameters settings =
        Hyperparameters.bestSmoothed(tried -> folds.meanError(fold -> fold.fit(tried), error));
    return levels.apply(examples).fit(settings);
  }

  /**
   * The share of a tone's departure from the predicted spectrum that the same key also has at the
   * opposite dynamic, from 0 to 1.
   */
  private double kept(List<TrainingExample> examples) {
    double shared = 0;
    double all = 0;
    for (TrainingExample.Extremes pair :
        TrainingExample.Extremes.ofEachNote(examples, TrainingExample::dynamic)) {
      double[] soft = departure(pair.least());
      double[] loud = departure(pair.most());
      for (int i = 0; i < Math.min(soft.length, loud.length); i++) {
        shared += soft[i] * loud[i] + NEGLIGIBLE_DB * NEGLIGIBLE_DB;
        all += (soft[i] * soft[i] + loud[i] * loud[i]) / 2 + NEGLIGIBLE_DB * NEGLIGIBLE_DB;
      }
    }
    return all == 0 ? 1 : Maths.clamp(shared / all, 0, 1);
  }

  private double[] departure(TrainingExample example) {
    return HarmonicSpectra.heardDifference(example.pitch(), example.levels(), heldOut(example));
  }

  private static PatternNetwork brightening(List<TrainingExample> examples) {
    List<TrainingExample.Extremes> pairs =
        TrainingExample.Extremes.ofEachNote(examples, each -> each.sustain().centroid());
    if (pairs.isEmpty()) {
      pairs = List.of(new TrainingExample.Extremes(examples.get(0), examples.get(0)));
    }
    List<double[]> patterns = new ArrayList<>();
    for (TrainingExample.Extremes pair : pairs) {
      double[] dark = pair.least().levels();
      double[] bright = pair.most().levels();
      double[] pattern = new double[Math.min(dark.length, bright.length)];
      Arrays.setAll(pattern, i -> bright[i] - dark[i]);
      patterns.add(pattern);
    }
    return new PatternSet(
            pairs.stream().map(TrainingExample.Extremes::most).collect(toList()), patterns)
        .fit(BRIGHTENING);
  }
}
