package dev.expressive.core.style.internal.network;

import dev.expressive.core.internal.Maths;

/**
 * What one output should give in one piece, apart from a level of the piece's own. So the network
 * learns what varies within a piece, and not how one recording differs from another.
 */
public final class Target {
  private static final double LEVEL_RATE = 0.2;

  private final double[] values;
  private final double[] weights;
  private final double robustBeyond;
  private double level;

  /**
   * The values vary by about 1, and the weights are about 1, or 0 where nothing was played. Errors
   * beyond the bound count only in proportion (Huber's loss).
   */
  public Target(double[] values, double[] weights, double robustBeyond) {
    this.robustBeyond = robustBeyond;
    this.values = values;
    this.weights = weights;
    double sum = 0;
    double total = 1e-9;
    for (int i = 0; i < values.length; i++) {
      sum += weights[i] * values[i];
      total += weights[i];
    }
    level = sum / total;
  }

  /** Sets the loss's gradient for a window, and returns the mean error there. */
  double compare(float[] predicted, int from, float[] gradient) {
    double sum = 0;
    double total = 1e-9;
    for (int i = 0; i < predicted.length; i++) {
      double error =
          Maths.clamp(predicted[i] + level - values[from + i], -robustBeyond, robustBeyond);
      gradient[i] = (float) (weights[from + i] * error / predicted.length);
      sum += weights[from + i] * error;
      total += weights[from + i];
    }
    return sum / total;
  }

  double level() {
    return level;
  }

  void correctLevel(double meanError) {
    level -= LEVEL_RATE * meanError;
  }
}
