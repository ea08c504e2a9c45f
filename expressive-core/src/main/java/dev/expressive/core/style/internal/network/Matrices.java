package dev.expressive.core.style.internal.network;

import dev.expressive.core.internal.Vectors;

/** Products of matrices, as loops over whole rows, which the JIT turns into vector instructions. */
final class Matrices {
  private Matrices() {}

  /** Adds left times right to the sum. */
  static void addProduct(float[][] left, float[][] right, float[][] sum) {
    int k = 0;
    // The four rows stay in the nearest cache while every row of the sum takes them.
    for (; k + 4 <= right.length; k += 4) {
      for (int row = 0; row < sum.length; row++) {
        addFour(left[row], right, k, sum[row]);
      }
    }
    for (; k < right.length; k++) {
      for (int row = 0; row < sum.length; row++) {
        add(left[row][k], right[k], sum[row]);
      }
    }
  }

  static void add(float factor, float[] values, float[] sum) {
    Vectors.addScaled(values, factor, sum, sum.length);
  }

  static float[][] transposed(float[][] matrix) {
    float[][] turned = new float[matrix[0].length][matrix.length];
    for (int row = 0; row < matrix.length; row++) {
      float[] values = matrix[row];
      for (int column = 0; column < values.length; column++) {
        turned[column][row] = values[column];
      }
    }
    return turned;
  }

  private static void addFour(float[] factors, float[][] rows, int first, float[] sum) {
    float a = factors[first];
    float b = factors[first + 1];
    float c = factors[first + 2];
    float d = factors[first + 3];
    float[] ofA = rows[first];
    float[] ofB = rows[first + 1];
    float[] ofC = rows[first + 2];
    float[] ofD = rows[first + 3];
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a * ofA[i] + b * ofB[i] + c * ofC[i] + d * ofD[i];
    }
  }
}
