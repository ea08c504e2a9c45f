package dev.expressive.sinusoidal.internal.conducting;

import dev.expressive.core.internal.Maths;
import dev.expressive.sinusoidal.internal.signal.Grid;
import dev.expressive.sinusoidal.internal.signal.SampleBuffer;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Bends an even stretch so that each sharp attack is read at its own speed, and still comes at its
 * stretched time. The sound between attacks makes up the difference. Positions are in samples.
 */
final class AttackKeeper {
  /** An attack has this many times the power of each of the hops before it: 9 dB. */
  private static final double RISE = 8;

  /** Longer than the period of the lowest pitch, whose pulses are no attacks. */
  private static final int HISTORY_HOPS = 6;

  /** And at least this share of the recent power, which halves in this time. */
  private static final double LEAST_SHARE = 0.01;

  private static final double HALF_LIFE_SECONDS = 1;

  /** The time on either side that is kept, about half a grain; and in which that is made up. */
  private static final double KEPT_SECONDS = 0.025;

  private static final double ZONE_SECONDS = 0.12;

  private final SampleBuffer sound;
  private final Grid grid;
  private final float[] samples;
  private final double[] history = new double[HISTORY_HOPS];
  private final Deque<Long> coming = new ArrayDeque<>();
  private double last = Double.NEGATIVE_INFINITY;
  private double lastFound = Double.NEGATIVE_INFINITY;
  private double recentPower;
  private long hops;

  AttackKeeper(SampleBuffer sound, Grid grid) {
    this.sound = sound;
    this.grid = grid;
    samples = new float[grid.hop() + 1];
  }

  /** Where to read when an even stretch is at a position, which never goes back. */
  double positionFor(double even, double factor) {
    double zone = ZONE_SECONDS * grid.rate();
    while (hops * grid.hop() < even + 2 * zone) {
      searchHop();
    }
    while (!coming.isEmpty() && coming.element() <= even) {
      last = (double) coming.remove();
    }
    double next = coming.isEmpty() ? Double.POSITIVE_INFINITY : (double) coming.element();
    zone = Math.min(zone, (next - last) / 2);
    if (factor == 1 || Math.min(even - last, next - even) >= zone) {
      return even;
    }
    return even - last < zone
        ? last + distance(even - last, zone, factor)
        : next - distance(next - even, zone, factor);
  }

  /** How far from an attack to read, when the even stretch is so far from it. */
  private double distance(double even, double zone, double factor) {
    double kept = Math.min(KEPT_SECONDS * grid.rate(), zone / 2 * Math.min(1, factor));
    double passed = kept / factor;
    return even < passed
        ? even * factor
        : Maths.between(kept, zone, (even - passed) / (zone - passed));
  }

  /** By the power of the samples' differences, in which a click stands out over a held bass. */
  private void searchHop() {
    long from = hops * grid.hop();
    double power = 0;
    for (int channel = 0; channel < grid.channels(); channel++) {
      sound.read(channel, from - 1, samples, samples.length);
      for (int i = 1; i < samples.length; i++) {
        float step = samples[i] - samples[i - 1];
        power += step * step;
      }
    }
    // The hop just before may hold the attack's start.
    double before = 0;
    for (int back = 2; back <= HISTORY_HOPS; back++) {
      before = Math.max(before, history[(int) Math.floorMod(hops - back, (long) HISTORY_HOPS)]);
    }
    recentPower =
        Math.max(power, recentPower * Math.pow(0.5, grid.hopSeconds() / HALF_LIFE_SECONDS));
    if (power > RISE * before
        && power > LEAST_SHARE * recentPower
        && from > lastFound + 2 * KEPT_SECONDS * grid.rate()) {
      coming.add(from);
      lastFound = (double) from;
    }
    history[(int) (hops++ % HISTORY_HOPS)] = power;
  }
}
