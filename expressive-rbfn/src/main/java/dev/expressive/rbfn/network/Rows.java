package dev.expressive.rbfn.network;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Require;
import java.util.Arrays;

/** Matrices as arrays of rows, as callers give them. */
final class Rows {
  private Rows() {}

  /** A copy, if all rows have this length and hold finite numbers. */
  static double[][] checked(double[][] rows, int length, String what) {
    return Arrays.stream(rows).map(row -> checked(row, length, what)).toArray(double[][]::new);
  }

  static double[] checked(double[] row, int length, String what) {
    if (row.length != length) {
      throw new ExpressiveException(what + " must have " + length + " numbers, not " + row.length);
    }
    for (double value : row) {
      if (!Double.isFinite(value)) {
        Require.finite(value, "each number of " + what);
      }
    }
    return row.clone();
  }

  /** The length of the first row, if there is one and it is not empty. */
  static int width(double[][] rows, String what) {
    if (rows.length == 0 || rows[0].length == 0) {
      throw new ExpressiveException("there must be " + what + " with at least one number");
    }
    return rows[0].length;
  }

  static double[][] copy(double[][] rows) {
    return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
  }

  static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  /** Adds a multiple of one row to another. */
  static void add(double[] sum, double factor, double[] row) {
    for (int i = 0; i < row.length; i++) {
      sum[i] += factor * row[i];
    }
  }

  /** The sum of the rows, each times its factor. */
  static double[] combine(double[] factors, double[][] rows) {
    double[] sum = new double[rows[0].length];
    for (int i = 0; i < rows.length; i++) {
      add(sum, factors[i], rows[i]);
    }
    return sum;
  }
}
