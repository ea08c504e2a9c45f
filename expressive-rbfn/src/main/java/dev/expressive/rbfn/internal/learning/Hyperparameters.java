package dev.expressive.rbfn.internal.learning;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.rbfn.network.Basis;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The size and stiffness of a network.
 *
 * @param stepOctaves how far apart two neighbouring dynamics lie for its units
 */
record Hyperparameters(
    Basis basis, int units, int components, double smoothing, double stepOctaves) {
  // Each list starts with the choice that stands unless another is clearly better.
  private static final double[] SMOOTHINGS = {0.01, 0.1, 1, 1e-3, 1e-5};
  private static final double[] STEPS_OCTAVES = {0.03, 0.1, 0.3};
  private static final int[] SIZES = {32, 24, 16, 12, 8, 6, 4, 3, 2, 1};
  private static final int LARGEST = SIZES[0];

  /**
   * The share of the error that another choice must save. The lowest error among a few dozen tones
   * is partly luck, and it favours stiff networks, since a key left out doubles the gap to be
   * bridged.
   */
  private static final double LEAST_SAVING = 0.1;

  /**
   * Finds the stiffness, the units and the components in turn, each with the others at their best
   * so far. Drioli's procedures skip the stiffness, since their networks have no smoothing and take
   * no dynamic.
   */
  static Hyperparameters best(TrainingOptions options, ToDoubleFunction<Hyperparameters> error) {
    Integer units = options.units();
    Integer components = options.components();
    Hyperparameters settings =
        new Hyperparameters(
            options.basis(),
            Objects.requireNonNullElse(units, LARGEST),
            Objects.requireNonNullElse(components, LARGEST),
            0,
            0);
    if (options.shift() == null) {
      settings = least(settings.stiffnesses(), error);
    }
    if (units == null) {
      settings = least(Arrays.stream(SIZES).mapToObj(settings::withUnits), error);
    }
    if (components == null) {
      settings = least(Arrays.stream(SIZES).mapToObj(settings::withComponents), error);
    }
    return settings;
  }

  /** For a single output, where smoothing alone keeps the network simple. */
  static Hyperparameters bestSmoothed(ToDoubleFunction<Hyperparameters> error) {
    return least(new Hyperparameters(Basis.cubic(), LARGEST, 1, 0, 0).stiffnesses(), error);
  }

  private Stream<Hyperparameters> stiffnesses() {
    return Arrays.stream(SMOOTHINGS)
        .boxed()
        .flatMap(
            each ->
                Arrays.stream(STEPS_OCTAVES)
                    .mapToObj(step -> new Hyperparameters(basis, units, components, each, step)));
  }

  private Hyperparameters withUnits(int count) {
    return new Hyperparameters(basis, count, components, smoothing, stepOctaves);
  }

  private Hyperparameters withComponents(int count) {
    return new Hyperparameters(basis, units, count, smoothing, stepOctaves);
  }

  private static Hyperparameters least(
      Stream<Hyperparameters> usualFirst, ToDoubleFunction<Hyperparameters> error) {
    List<Hyperparameters> candidates = usualFirst.collect(toList());
    double[] errors = candidates.stream().mapToDouble(error).toArray();
    int best = 0;
    for (int i = 1; i < errors.length; i++) {
      best = errors[i] < errors[best] ? i : best;
    }
    // Without smoothing, only its size keeps a network from learning the noise.
    double margin = candidates.get(0).smoothing > 0 ? LEAST_SAVING : 0;
    return candidates.get(errors[best] < (1 - margin) * errors[0] ? best : 0);
  }
}
