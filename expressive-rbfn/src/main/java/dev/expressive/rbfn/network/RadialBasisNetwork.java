package dev.expressive.rbfn.network;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Require;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * A smooth map between vectors of any length, F(x) = b + A·x + Σ W_i·G(|x - μ_i|) (Drioli 2001,
 * equation 3 and section 2.3, with an affine part added). The centres μ are chosen among the
 * examples by orthogonal least squares, and the weights come from the pseudo-inverse. Distance
 * treats all inputs alike, so give them comparable scales. Immutable.
 */
public final class RadialBasisNetwork {
  /** Beyond this many, centres are chosen among an even sample of the inputs. */
  private static final int MOST_CANDIDATES = 256;

  private final Basis basis;
  private final double[][] centres;
  private final double[][] weights;

  private RadialBasisNetwork(Basis basis, double[][] centres, double[][] weights) {
    this.basis = basis;
    this.centres = centres;
    this.weights = weights;
  }

  /** Learns with cubic units and no smoothing. */
  public static RadialBasisNetwork learn(double[][] inputs, double[][] outputs, int units) {
    return learn(inputs, outputs, units, Basis.cubic(), 0);
  }

  /**
   * Learns from examples, a row of inputs and a row of outputs each. Inputs may repeat.
   *
   * @param units the most to place, one for each distinct input at most
   * @param smoothing what each unit's squared weights add to the squared error; with 0 and enough
   *     units the network passes through every example
   * @throws ExpressiveException if there are no examples, the rows differ in number or length, or a
   *     number is not finite
   */
  public static RadialBasisNetwork learn(
      double[][] inputs, double[][] outputs, int units, Basis basis, double smoothing) {
    Require.notNegative(units, "the number of units");
    Require.notNegative(smoothing, "the smoothing");
    double[][] from = Rows.checked(inputs, Rows.width(inputs, "an input"), "an input");
    double[][] to = Rows.checked(outputs, Rows.width(outputs, "an output"), "an output");
    if (from.length != to.length) {
      throw new ExpressiveException(
          "there are " + from.length + " inputs and " + to.length + " outputs");
    }
    // Centred, the affine part stays well conditioned, and an input that never varies has no slope.
    double[] mean = mean(from);
    Arrays.stream(from).forEach(row -> Rows.add(row, -1, mean));
    int affine = 1 + mean.length;
    double[][] candidates = candidates(from, Math.max(units, MOST_CANDIDATES));
    double[][] columns =
        new Array2DRowRealMatrix(design(from, candidates, basis, smoothing), false)
            .transpose()
            .getData();
    int[] chosen = new OrthogonalLeastSquares(columns, to).select(affine, units);
    // A few units short of all, a network can meet each example and swing wildly between them.
    IntStream others = IntStream.range(affine, units < candidates.length ? affine : columns.length);
    double[][] centres =
        IntStream.concat(Arrays.stream(chosen), others)
            .distinct()
            .mapToObj(column -> candidates[column - affine].clone())
            .toArray(double[][]::new);
    double[][] inverse =
        new SingularValueDecomposition(
                new Array2DRowRealMatrix(design(from, centres, basis, smoothing), false))
            .getSolver()
            .getInverse()
            .getData();
    double[][] weights =
        Arrays.stream(inverse).map(row -> Rows.combine(row, to)).toArray(double[][]::new);
    for (int i = 0; i < mean.length; i++) {
      Rows.add(weights[0], -mean[i], weights[1 + i]);
    }
    Arrays.stream(centres).forEach(centre -> Rows.add(centre, 1, mean));
    return new RadialBasisNetwork(basis, centres, weights);
  }

  /**
   * A network from its parts, as {@link #basis}, {@link #centres} and {@link #weights} give them.
   *
   * @throws ExpressiveException if they do not fit together
   */
  public static RadialBasisNetwork of(Basis basis, double[][] centres, double[][] weights) {
    int inputs = weights.length - centres.length - 1;
    if (inputs < 1) {
      throw new ExpressiveException(
          "the weights need a row for the constant, each input and each centre");
    }
    return new RadialBasisNetwork(
        Objects.requireNonNull(basis),
        Rows.checked(centres, inputs, "a centre"),
        Rows.checked(weights, Rows.width(weights, "a row of weights"), "a row of weights"));
  }

  /**
   * The outputs for one input. Cubic units grow fast outside the range of the examples.
   *
   * @throws ExpressiveException if the input has another length, or is not finite
   */
  public double[] apply(double... input) {
    double[] checked = Rows.checked(input, weights.length - centres.length - 1, "an input");
    return Rows.combine(activations(checked, centres, basis), weights);
  }

  /** The shape of the units. */
  public Basis basis() {
    return basis;
  }

  /** A row for each unit, in the order in which they were chosen. */
  public double[][] centres() {
    return Rows.copy(centres);
  }

  /** A row for the constant, then for each input, then for each unit; a column for each output. */
  public double[][] weights() {
    return Rows.copy(weights);
  }

  @Override
  public String toString() {
    return "network of " + centres.length + " units, " + basis;
  }

  private static double[] activations(double[] input, double[][] centres, Basis basis) {
    double[] row = new double[1 + input.length + centres.length];
    row[0] = 1;
    System.arraycopy(input, 0, row, 1, input.length);
    for (int unit = 0; unit < centres.length; unit++) {
      row[1 + input.length + unit] = basis.at(input, centres[unit]);
    }
    return row;
  }

  /** A row for each example, and then one for each unit, which asks for its weight to be 0. */
  private static double[][] design(
      double[][] inputs, double[][] centres, Basis basis, double smoothing) {
    int affine = 1 + inputs[0].length;
    double[][] rows = new double[inputs.length + centres.length][];
    for (int i = 0; i < inputs.length; i++) {
      rows[i] = activations(inputs[i], centres, basis);
    }
    for (int unit = 0; unit < centres.length; unit++) {
      rows[inputs.length + unit] = new double[affine + centres.length];
      rows[inputs.length + unit][affine + unit] = Math.sqrt(smoothing);
    }
    return rows;
  }

  private static double[][] candidates(double[][] inputs, int most) {
    Set<double[]> distinct = new TreeSet<>(Comparator.comparing(DoubleBuffer::wrap));
    distinct.addAll(Arrays.asList(inputs));
    double[][] all = distinct.toArray(new double[0][]);
    int count = Math.min(most, all.length);
    return IntStream.range(0, count)
        .mapToObj(i -> all[(int) ((i + 0.5) * all.length / count)])
        .toArray(double[][]::new);
  }

  /** Taken about the first row, so that it is exact for a column that never varies. */
  private static double[] mean(double[][] rows) {
    double[] mean = rows[0].clone();
    for (double[] row : rows) {
      for (int i = 0; i < mean.length; i++) {
        mean[i] += (row[i] - rows[0][i]) / rows.length;
      }
    }
    return mean;
  }
}
