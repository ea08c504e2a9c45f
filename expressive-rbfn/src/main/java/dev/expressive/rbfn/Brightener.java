package dev.expressive.rbfn;

import dev.expressive.core.internal.Maths;

/** Finds how much of a brightening pattern moves a spectrum's centroid by a ratio. Reused. */
final class Brightener {
  private static final int MOST_STEPS = 4;
  private static final double CLOSE_ENOUGH = 0.005;
  private static final double MOST_AMOUNT = 4;

  /** 24 dB, in nepers. */
  private static final double MOST_GAIN = 2.76;

  /** What each harmonic is multiplied by. */
  final double[] factors = new double[Spectra.MOST_HARMONICS];

  private final double[] changed = new double[Spectra.MOST_HARMONICS];

  /** The last answer, from which Newton's method mostly needs no step. */
  private double amount;

  /** The pattern holds logarithms of gains, and the ratio is a logarithm too. */
  void solve(double[] amplitudes, double[] pattern, int count, double ratio) {
    double wanted = Spectra.centroid(amplitudes, count) * Math.exp(ratio);
    for (int step = 0; step < MOST_STEPS; step++) {
      for (int i = 0; i < count; i++) {
        boolean silent =
            i > 0 && amplitudes[i] == 0; // as most high ones are, so the exponential is saved
        factors[i] =
            silent
                ? factors[i - 1]
                : Math.exp(Maths.clamp(amount * pattern[i], -MOST_GAIN, MOST_GAIN));
        changed[i] = amplitudes[i] * factors[i];
      }
      double miss = Math.log(wanted / Spectra.centroid(changed, count));
      double move = Maths.clamp(miss / Math.max(0.05, effect(changed, pattern, count)), -2, 2);
      double next = Maths.clamp(amount + move, -MOST_AMOUNT, MOST_AMOUNT);
      boolean done = Math.abs(miss) < CLOSE_ENOUGH || next == amount;
      amount = next;
      if (done) {
        break;
      }
    }
  }

  /** How fast the logarithm of the centroid grows with the amount of a pattern. */
  static double effect(double[] amplitudes, double[] pattern, int count) {
    double sum = Double.MIN_NORMAL;
    double moment = Double.MIN_NORMAL;
    double sumGrowth = 0;
    double momentGrowth = 0;
    for (int i = 0; i < count; i++) {
      sum += amplitudes[i];
      moment += (i + 1) * amplitudes[i];
      sumGrowth += amplitudes[i] * pattern[i];
      momentGrowth += (i + 1) * amplitudes[i] * pattern[i];
    }
    return momentGrowth / moment - sumGrowth / sum;
  }
}
