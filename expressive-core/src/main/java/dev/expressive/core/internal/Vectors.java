package dev.expressive.core.internal;

/**
 * Arithmetic on the first so many values of arrays. The JIT takes long to vectorise a loop, so each
 * stands here once. The result may go to an array that is also read.
 */
public final class Vectors {
  private Vectors() {}

  public static void multiply(float[] one, float[] other, float[] products, int count) {
    for (int i = 0; i < count; i++) {
      products[i] = one[i] * other[i];
    }
  }

  /** Takes a constant from the values before it multiplies them. */
  public static void window(float[] values, float offset, float[] window, float[] into, int count) {
    for (int i = 0; i < count; i++) {
      into[i] = (values[i] - offset) * window[i];
    }
  }

  public static void addProducts(float[] one, float[] other, float[] sums, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] += one[i] * other[i];
    }
  }

  public static void subtractProducts(float[] one, float[] other, float[] sums, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] -= one[i] * other[i];
    }
  }

  public static void addScaled(float[] values, float factor, float[] sums, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] += factor * values[i];
    }
  }

  public static void scale(float[] values, float factor, int count) {
    for (int i = 0; i < count; i++) {
      values[i] *= factor;
    }
  }

  /** The count is a multiple of 4. With one running total, each step would wait for the last. */
  public static float sum(float[] values, int count) {
    float first = 0;
    float second = 0;
    float third = 0;
    float fourth = 0;
    for (int i = 0; i < count; i += 4) {
      first += values[i];
      second += values[i + 1];
      third += values[i + 2];
      fourth += values[i + 3];
    }
    return first + second + (third + fourth);
  }
}
