package dev.expressive.benchmarks;

import dev.expressive.core.internal.Decimals;
import java.util.Locale;

/** Prints each figure as it is measured, beside its target if it has one. */
final class Figures {
  private boolean allMet = true;

  void show(String name, double value) {
    print(name, value, "");
  }

  void atMost(String name, double value, double most) {
    judge(name, value, "at most " + Decimals.of(most), value <= most);
  }

  void atLeast(String name, double value, double least) {
    judge(name, value, "at least " + Decimals.of(least), value >= least);
  }

  void skip(String name, String reason) {
    System.out.printf("  %-56s not measured: %s%n", name, reason);
  }

  boolean allMet() {
    return allMet;
  }

  private void judge(String name, double value, String target, boolean met) {
    allMet &= met;
    print(name, value, met ? target : target + ": MISSED");
  }

  private static void print(String name, double value, String remark) {
    System.out.printf(Locale.ROOT, "  %-56s %9.2f  %s%n", name, value, remark);
  }
}
