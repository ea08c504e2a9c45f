package dev.expressive.rbfn.envelope;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Require;
import dev.expressive.core.internal.Scales;
import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * A smooth curve through the levels of partials: C(λ) = m_0 + 2·Σ m_i·cos(π·λ·i / B) in dB, where λ
 * = 1127·ln(1 + f / 700) and B is the λ of the highest partial (Drioli 2001, section 2.1, equations
 * 1 and 2, which has 2B in place of B). This is the discrete cepstrum on a mel scale. Immutable.
 */
public final class MelCepstrum {
  private static final int HIGHEST_ORDER = 200;

  private final double topHz;
  private final double band;
  private final double[] coefficients;

  private MelCepstrum(double topHz, double[] coefficients) {
    this.topHz = topHz;
    this.coefficients = coefficients;
    band = Scales.mel(topHz);
  }

  /** Fits with all partials counting alike, and just enough smoothing to keep the curve tame. */
  public static MelCepstrum fit(double[] hertz, double[] levelsDb, int order) {
    double[] weights = new double[hertz.length];
    Arrays.fill(weights, 1);
    return fit(hertz, levelsDb, weights, order, 0.01);
  }

  /**
   * Fits by weighted least squares. The partials may be in any order, and of several tones.
   *
   * @param order the number of coefficients after m_0, up to 200; it may exceed that of the
   *     partials
   * @param smoothing what Σ i²·m_i² adds to the squared error, so that the curve does not swing
   *     between partials
   * @throws ExpressiveException if there are no partials, the arrays differ in length, a frequency
   *     is not positive, a weight is negative or a number is not finite
   */
  public static MelCepstrum fit(
      double[] hertz, double[] levelsDb, double[] weights, int order, double smoothing) {
    int size = 1 + Require.between(order, 0, HIGHEST_ORDER, "the order of a cepstrum");
    Require.notNegative(smoothing, "the smoothing");
    if (hertz.length == 0 || hertz.length != levelsDb.length || hertz.length != weights.length) {
      throw new ExpressiveException(
          "an envelope needs partials, each with a frequency and a level");
    }
    Arrays.stream(hertz).forEach(each -> Require.positive(each, "a partial's frequency"));
    double top = Arrays.stream(hertz).max().getAsDouble();
    // A product of two cosines is a sum of two, so these sums fill the whole normal matrix.
    double[] sums = new double[2 * size];
    double[] moments = new double[size];
    double[] cosines = new double[2 * size];
    for (int partial = 0; partial < hertz.length; partial++) {
      double weight = Require.notNegative(weights[partial], "a partial's weight");
      double level = Require.finite(levelsDb[partial], "a partial's level");
      cosines(Scales.mel(hertz[partial]) / Scales.mel(top), cosines);
      for (int i = 0; i < size; i++) {
        sums[i] += weight * cosines[i];
        sums[size + i] += weight * cosines[size + i];
        moments[i] += weight * level * factor(i) * cosines[i];
      }
    }
    double[][] normal = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        normal[i][j] = factor(i) * factor(j) * (sums[i + j] + sums[Math.abs(i - j)]) / 2;
      }
      normal[i][i] += smoothing * i * i;
    }
    return new MelCepstrum(
        top,
        new SingularValueDecomposition(new Array2DRowRealMatrix(normal, false))
            .getSolver()
            .solve(new ArrayRealVector(moments, false))
            .toArray());
  }

  /** An envelope from its parts, as {@link #topHz} and {@link #coefficients} give them. */
  public static MelCepstrum of(double topHz, double... coefficients) {
    Require.between(coefficients.length, 1, 1 + HIGHEST_ORDER, "the number of coefficients");
    Arrays.stream(coefficients).forEach(each -> Require.finite(each, "a coefficient"));
    return new MelCepstrum(Require.positive(topHz, "the top frequency"), coefficients.clone());
  }

  /** The level at a frequency from 0. Above the top it stays as it is there. */
  public double levelDbAt(double hertz) {
    double[] cosines = new double[coefficients.length + 1];
    cosines(Math.min(1, Scales.mel(Require.notNegative(hertz, "a frequency")) / band), cosines);
    double level = 0;
    for (int i = 0; i < coefficients.length; i++) {
      level += factor(i) * coefficients[i] * cosines[i];
    }
    return level;
  }

  /** The frequency of the highest partial. */
  public double topHz() {
    return topHz;
  }

  /** From m_0, in dB. */
  public double[] coefficients() {
    return coefficients.clone();
  }

  @Override
  public String toString() {
    return "mel-cepstrum of order "
        + (coefficients.length - 1)
        + " up to "
        + Math.round(topHz)
        + " Hz";
  }

  private static double factor(int index) {
    return index == 0 ? 1 : 2;
  }

  /** cos(π·place·i) for each i, by Chebyshev's recurrence. */
  private static void cosines(double place, double[] cosines) {
    cosines[0] = 1;
    cosines[1] = Math.cos(Math.PI * place);
    for (int i = 2; i < cosines.length; i++) {
      cosines[i] = 2 * cosines[1] * cosines[i - 1] - cosines[i - 2];
    }
  }
}
