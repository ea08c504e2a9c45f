package dev.expressive.rbfn.internal.learning;

import dev.expressive.rbfn.internal.model.PatternNetwork;
import dev.expressive.rbfn.internal.model.Range;
import dev.expressive.rbfn.network.PrincipalComponents;
import dev.expressive.rbfn.network.RadialBasisNetwork;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * A pattern for each of some examples, decomposed once so that networks of many shapes can be
 * tried.
 */
final class PatternSet {
  /** Above this harmonic, only the shared envelope tells one from the next. */
  private static final int MOST_HARMONICS = 64;

  private final List<TrainingExample> examples;
  private final double[] weights;
  private final double[][] reduced;
  final PrincipalComponents components;

  /** A pattern that ends early, at the top of its tone's band, is 0 from there on. */
  PatternSet(List<TrainingExample> examples, List<double[]> patterns) {
    this.examples = examples;
    int length =
        Math.min(MOST_HARMONICS, patterns.stream().mapToInt(p -> p.length).max().getAsInt());
    // The ear resolves low harmonics one by one, and high ones only in ever larger groups.
    weights = IntStream.rangeClosed(1, length).mapToDouble(h -> 1 / Math.sqrt(h)).toArray();
    double[][] weighted =
        patterns.stream()
            .map(pattern -> MathArrays.ebeMultiply(Arrays.copyOf(pattern, length), weights))
            .toArray(double[][]::new);
    components = PrincipalComponents.of(weighted);
    reduced = Arrays.stream(weighted).map(components::reduce).toArray(double[][]::new);
  }

  PatternNetwork fit(Hyperparameters settings) {
    double[][] axes = components.first(settings.components()).axes();
    Arrays.setAll(axes, i -> MathArrays.ebeDivide(axes[i], weights));
    RadialBasisNetwork network =
        RadialBasisNetwork.learn(
            examples.stream()
                .map(
                    each ->
                        PatternNetwork.input(each.pitch(), each.dynamic(), settings.stepOctaves()))
                .toArray(double[][]::new),
            Arrays.stream(reduced)
                .map(row -> Arrays.copyOf(row, axes.length))
                .toArray(double[][]::new),
            settings.units(),
            settings.basis(),
            settings.smoothing());
    return new PatternNetwork(
        Range.of(examples, TrainingExample::pitch), settings.stepOctaves(), network, axes);
  }
}
