package dev.expressive.rbfn;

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
record Shape(Basis basis, int units, int components, double smoothing, double stepOctaves) {
  private static final double[] SMOOTHINGS = {0.3, 0.03, 0.003, 1e-5};
  private static final double[] STEPS_OCTAVES = {0.08, 0.25};
  private static final int[] SIZES = {0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32};
  private static final int LARGEST = SIZES[SIZES.length - 1];

  /** A later, less simple shape must lower the error by more than this share. */
  private static final double WORTHWHILE = 0.002;

  /**
   * Finds the stiffness, the units and the components in turn, each with the others at their best
   * so far. The paper's procedures have no smoothing, and their networks no dynamic.
   */
  static Shape best(Training training, ToDoubleFunction<Shape> error) {
    Integer units = training.units;
    Integer components = training.components;
    Shape shape =
        new Shape(
            training.basis,
            Objects.requireNonNullElse(units, LARGEST),
            Objects.requireNonNullElse(components, LARGEST),
            0,
            0);
    if (training.procedure == Training.Procedure.JOINT) {
      shape = least(shape.stiffnesses(), error);
    }
    if (units == null) {
      shape = least(Arrays.stream(SIZES).mapToObj(shape::withUnits), error);
    }
    if (components == null) {
      shape = least(Arrays.stream(SIZES).skip(1).mapToObj(shape::withComponents), error);
    }
    return shape;
  }

  /** For a single output, where smoothing alone keeps the network simple. */
  static Shape bestSmoothed(ToDoubleFunction<Shape> error) {
    return least(new Shape(Basis.cubic(), LARGEST, 1, 0, 0).stiffnesses(), error);
  }

  private Stream<Shape> stiffnesses() {
    return Arrays.stream(SMOOTHINGS)
        .boxed()
        .flatMap(
            each ->
                Arrays.stream(STEPS_OCTAVES)
                    .mapToObj(step -> new Shape(basis, units, components, each, step)));
  }

  private Shape withUnits(int count) {
    return new Shape(basis, count, components, smoothing, stepOctaves);
  }

  private Shape withComponents(int count) {
    return new Shape(basis, units, count, smoothing, stepOctaves);
  }

  private static Shape least(Stream<Shape> simplestFirst, ToDoubleFunction<Shape> error) {
    List<Shape> shapes = simplestFirst.toList();
    double[] errors = shapes.stream().mapToDouble(error).toArray();
    int best = 0;
    for (int i = 1; i < errors.length; i++) {
      best = errors[i] < (1 - WORTHWHILE) * errors[best] ? i : best;
    }
    return shapes.get(best);
  }
}
