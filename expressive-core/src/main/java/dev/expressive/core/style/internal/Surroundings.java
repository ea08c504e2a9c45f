package dev.expressive.core.style.internal;

import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Maths;
import java.util.List;

/** Means of a value of the chords over the time before and after each, fading with distance. */
final class Surroundings {
  private final Outline outline;
  private final String scale;
  private final double[] kept;

  Surroundings(Outline outline, double seconds) {
    this.outline = outline;
    scale = Decimals.of(seconds) + "s";
    kept = outline.ofChords(chord -> StrictMath.exp(-outline.interval(chord) / seconds));
  }

  /** About a beat, a bar and a phrase. */
  static List<Surroundings> scalesOf(Outline outline) {
    return List.of(
        new Surroundings(outline, 0.5), new Surroundings(outline, 2), new Surroundings(outline, 8));
  }

  /**
   * Adds, at each scale, how the value stands against the next wider one, and where it is heading.
   */
  static void describe(String name, double[] values, List<Surroundings> scales, Features features) {
    Outline outline = scales.get(0).outline;
    double whole = 0;
    for (int chord = 0; chord < values.length; chord++) {
      whole += values[chord] * outline.interval(chord) / outline.seconds[values.length];
    }
    double mean = whole;
    for (Surroundings around : scales) {
      double[] before = around.before(values);
      double[] after = around.after(values);
      features.chords(
          name + ".level." + around.scale, chord -> (before[chord] + after[chord]) / 2 - mean);
      features.chords(name + ".trend." + around.scale, chord -> after[chord] - before[chord]);
    }
    double[] near = scales.get(0).mean(values);
    double[] wide = scales.get(scales.size() - 1).mean(values);
    features.chords(name + ".peak", chord -> near[chord] - wide[chord]);
  }

  double[] mean(double[] values) {
    double[] before = before(values);
    double[] after = after(values);
    return outline.ofChords(chord -> (before[chord] + after[chord]) / 2);
  }

  /** Each value blended with its neighbours', the more the shorter its own interval. */
  double[] blended(double[] values) {
    double[] before = before(values);
    double[] after = after(values);
    return outline.ofChords(
        chord -> (before[chord] + Maths.between(values[chord], after[chord], kept[chord])) / 2);
  }

  /** Up to and with each chord. */
  private double[] before(double[] values) {
    double[] means = new double[values.length];
    double sum = 0;
    double weight = 1e-12;
    for (int chord = 0; chord < values.length; chord++) {
      sum = kept[chord] * sum + (1 - kept[chord]) * values[chord];
      weight = kept[chord] * weight + 1 - kept[chord];
      means[chord] = sum / weight;
    }
    return means;
  }

  /** From the next chord on. */
  private double[] after(double[] values) {
    double[] means = new double[values.length];
    double sum = 0;
    double weight = 0;
    for (int chord = values.length - 1; chord >= 0; chord--) {
      means[chord] = weight > 0 ? sum / weight : values[chord];
      sum = kept[chord] * sum + (1 - kept[chord]) * values[chord];
      weight = kept[chord] * weight + 1 - kept[chord];
    }
    return means;
  }
}
