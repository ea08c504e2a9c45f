package dev.expressive.core.performer.internal;

/**
 * The mean over a window as long as the paper's melodies, which at either end stays inside the
 * piece.
 */
public final class MovingMean {
  private static final double WINDOW_SECONDS = 20;

  private MovingMean() {}

  /**
   * At each of the ascending times, the weighted mean of the values around it. A weight may be 0.
   */
  public static double[] of(double[] times, double[] values, double[] weights) {
    int count = times.length;
    double[] sums = new double[count + 1];
    double[] totals = new double[count + 1];
    for (int i = 0; i < count; i++) {
      sums[i + 1] = sums[i] + weights[i] * values[i];
      totals[i + 1] = totals[i] + weights[i];
    }
    double[] means = new double[count];
    int from = 0;
    int to = 0;
    for (int i = 0; i < count; i++) {
      double start =
          Math.max(
              times[0], Math.min(times[i] - WINDOW_SECONDS / 2, times[count - 1] - WINDOW_SECONDS));
      while (times[from] < start) {
        from++;
      }
      while (to < count && (to <= i || times[to] <= start + WINDOW_SECONDS)) {
        to++;
      }
      double total = totals[to] - totals[from];
      means[i] = total > 0 ? (sums[to] - sums[from]) / total : values[i];
    }
    return means;
  }
}
