package dev.expressive.core.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/** Small numeric steps that many models share. */
public final class Maths {
  private Maths() {}

  public static double clamp(double value, double low, double high) {
    return Math.max(low, Math.min(high, value));
  }

  public static int clamp(int value, int low, int high) {
    return Math.max(low, Math.min(high, value));
  }

  /** The value that lies a share of the way from one to another. */
  public static double between(double from, double to, double share) {
    return from + share * (to - from);
  }

  /** The index of the last of the ascending values that is at most the key, or -1. */
  public static int floorIndex(double[] ascending, double key) {
    // Not through the lookup below, whose call the JIT cannot inline for all its callers.
    int last = -1;
    for (int step = Integer.highestOneBit(ascending.length); step > 0; step /= 2) {
      if (last + step < ascending.length && ascending[last + step] <= key) {
        last += step;
      }
    }
    return last;
  }

  /** The same for values that are looked up by index. */
  public static int floorIndex(int count, IntToDoubleFunction ascending, double key) {
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ascending.applyAsDouble(middle) <= key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - 1;
  }

  /** The index of the first of the ascending values that is at least the key, or their number. */
  public static int ceilingIndex(double[] ascending, double key) {
    return floorIndex(ascending, Math.nextDown(key)) + 1;
  }

  /** NaN of none. */
  public static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted.length == 0
        ? Double.NaN
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** The values in ascending order, each once. */
  public static double[] sortedDistinct(DoubleStream values) {
    double[] sorted = values.toArray();
    Arrays.sort(sorted);
    int count = 0;
    for (double value : sorted) {
      if (count == 0 || value > sorted[count - 1]) {
        sorted[count++] = value;
      }
    }
    return Arrays.copyOf(sorted, count);
  }
}
