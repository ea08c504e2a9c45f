package dev.expressive.core.style.internal;

import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * A weighted sum of terms, fitted by ridge regression with Huber's loss, which outliers hardly
 * move.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Regression(double[] coefficients) {
  /** Errors are logarithms of ratios, and beyond this one they count only in proportion. */
  private static final double ROBUST_BEYOND = 0.15;

  private static final int REWEIGHTINGS = 6;

  /** One case to learn from. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Case(double[] terms, double target, double weight) {}

  /** The ridge draws every coefficient toward 0, as strongly as so many cases would. */
  static Regression fit(List<Case> cases, int terms, double ridge) {
    Regression fitted = new Regression(new double[terms]);
    for (int round = 0; round < REWEIGHTINGS; round++) {
      RealMatrix products = MatrixUtils.createRealIdentityMatrix(terms).scalarMultiply(ridge);
      RealVector moments = new ArrayRealVector(terms);
      for (Case each : cases) {
        double error = round == 0 ? 0 : Math.abs(fitted.at(each.terms) - each.target);
        double weight = each.weight * ROBUST_BEYOND / Math.max(ROBUST_BEYOND, error);
        RealVector row = new ArrayRealVector(each.terms);
        products = products.add(row.outerProduct(row).scalarMultiply(weight));
        moments = moments.add(row.mapMultiply(weight * each.target));
      }
      fitted = new Regression(new LUDecomposition(products).getSolver().solve(moments).toArray());
    }
    return fitted;
  }

  double at(double[] terms) {
    double sum = 0;
    for (int i = 0; i < terms.length; i++) {
      sum += coefficients[i] * terms[i];
    }
    return sum;
  }
}
