package dev.expressive.core.musicxml;

import dev.expressive.core.internal.Limits;
import dev.expressive.core.internal.Quarters;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * The position in a bar. Files round tuplets to whole divisions, so the clock moves by the exact
 * values and keeps the file's own count beside them, to tell where a backup means to land.
 */
final class BarClock {
  private final Map<Double, Double> exactByCounted = new HashMap<>();
  private final Set<Double> visited = new HashSet<>();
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
    Double known = exactByCounted.get(byCount);
    if (byCount <= 0 || byValue <= 0) {
      counted = 0;
      exact = 0;
    } else if (known != null) {
      counted = byCount;
      exact = known;
    } else {
      exact = visited.contains(byValue) || quarters > 0 ? byValue : byCount;
      counted = quarters > 0 ? byCount : exact;
    }
    remember();
  }

  private void remember() {
    Limits.checkQuarters(exact);
    if (visited.size() < 10_000) {
      exactByCounted.putIfAbsent(counted, exact);
      visited.add(exact);
    }
  }
}
