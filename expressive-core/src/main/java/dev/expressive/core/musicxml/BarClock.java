package dev.expressive.core.musicxml;

import dev.expressive.core.internal.Limits;
import dev.expressive.core.internal.Quarters;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * The position in a bar. Files round tuplets to whole divisions, so the clock moves by the exact
 * values and keeps the file's own count beside them, to tell where a backup means to land.
 */
final class BarClock {
  /** Bound the memory of one endless bar. */
  private static final int PLACES_AT_MOST = 10_000;

  private static final int PENDING_AT_MOST = 1024;

  private final Map<Double, Double> exactByCounted = new HashMap<>();
  private final Set<Double> visited = new HashSet<>();

  /** Counted and exact places in turn, not yet in the maps: most bars never need those. */
  private double[] pending = new double[32];

  private int pendingLength;
  private double counted;
  private double exact;

  BarClock() {
    remember();
  }

  double now() {
    return exact;
  }

  void advance(double countedQuarters, double exactQuarters) {
    counted = Quarters.snap(counted + countedQuarters);
    exact = Quarters.snap(exact + exactQuarters);
    remember();
  }

  /** A backup or a forward. It never goes before the barline. */
  void jump(double quarters) {
    double byCount = Quarters.snap(counted + quarters);
    double byValue = Quarters.snap(exact + quarters);
    if (byCount <= 0 || byValue <= 0) {
      counted = 0;
      exact = 0;
    } else {
      land(byCount, byValue, quarters > 0);
    }
    remember();
  }

  private void land(double byCount, double byValue, boolean forward) {
    indexPending();
    Double known = exactByCounted.get(byCount);
    if (known != null) {
      counted = byCount;
      exact = known;
    } else {
      exact = visited.contains(byValue) || forward ? byValue : byCount;
      counted = forward ? byCount : exact;
    }
  }

  private void remember() {
    Limits.checkQuarters(exact);
    if (pendingLength == PENDING_AT_MOST) {
      indexPending();
    } else if (pendingLength == pending.length) {
      pending = Arrays.copyOf(pending, 2 * pendingLength);
    }
    pending[pendingLength++] = counted;
    pending[pendingLength++] = exact;
  }

  private void indexPending() {
    for (int i = 0; i < pendingLength && visited.size() < PLACES_AT_MOST; i += 2) {
      exactByCounted.putIfAbsent(pending[i], pending[i + 1]);
      visited.add(pending[i + 1]);
    }
    pendingLength = 0;
  }
}
