package dev.expressive.instruments.internal.model;

import dev.expressive.core.internal.Maths;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One key of an instrument, as sinusoids and noise (Serra and Smith 1990). Its rows are the {@link
 * NoiseBands} and then the partials. A row's level is in decibels of a full-scale sinusoid, at
 * velocity 127. The arrays are not changed once it is made.
 */
public final class Tone {
  public static final int MOST_ROWS = NoiseBands.COUNT + Partials.MOST;

  /** Nothing is kept that lies further under a tone's loudest row. */
  public static final float DEPTH_DECIBELS = 78;

  /** The part of a tone that is gone over again in a longer note. */
  public static final double REPEATED_SHARE = 0.55;

  /** A tone that does not sustain falls by at least this in a second. */
  private static final double SLOWEST_DECAY_DECIBELS = 1.5;

  public final int key;
  public final Partials partials;

  /** For each of the first {@link Knots}, the level of each row. */
  public final float[][] levels;

  /** For each knot, how many cents all partials are above their place. */
  public final float[] glide;

  /** By rising velocity. */
  public final List<Conversion> conversions;

  public final Manner manner;

  /** The level that stands for silence. */
  public final float floor;

  /** Decibels a second for each row, by which it goes on after the last knot. */
  public final float[] slopes;

  /** How many octaves each row lies above the tone's middle, about which a tilt turns. */
  public final float[] octaves;

  public Tone(
      int key,
      Partials partials,
      float[][] levels,
      float[] glide,
      List<Conversion> conversions,
      Manner manner) {
    this.key = key;
    this.partials = partials;
    this.levels = levels;
    this.glide = glide;
    this.conversions = List.copyOf(conversions);
    this.manner = manner;
    float peak = Float.NEGATIVE_INFINITY;
    for (float[] spectrum : levels) {
      peak = Math.max(peak, spectrum[loudestRow(spectrum)]);
    }
    floor = peak - DEPTH_DECIBELS;
    slopes = lateSlopes();
    octaves = octavesFromMiddle();
  }

  public int rows() {
    return NoiseBands.COUNT + partials.count();
  }

  /** The time of its last knot. */
  public double seconds() {
    return Knots.seconds(levels.length - 1);
  }

  public double hertzOf(int row) {
    return row < NoiseBands.COUNT
        ? NoiseBands.centreHertz(row)
        : Partials.hertzOf(key) * partials.ratios[row - NoiseBands.COUNT];
  }

  /** Whether it has died away by its last knot. */
  public boolean ends() {
    float[] last = levels[levels.length - 1];
    return last[loudestRow(last)] <= floor + 1;
  }

  public static int loudestRow(float[] spectrum) {
    int loudest = 0;
    for (int row = 1; row < spectrum.length; row++) {
      loudest = spectrum[row] > spectrum[loudest] ? row : loudest;
    }
    return loudest;
  }

  /**
   * By least squares. No row dies more slowly than half as fast as the loudest, or it would be left
   * over alone.
   */
  private float[] lateSlopes() {
    int first = Math.min(levels.length - 2, Knots.before((1 - REPEATED_SHARE) * seconds()));
    double middle =
        IntStream.range(first, levels.length).mapToDouble(Knots::seconds).average().getAsDouble();
    double spread =
        IntStream.range(first, levels.length)
            .mapToDouble(knot -> Math.pow(Knots.seconds(knot) - middle, 2))
            .sum();
    float[] found = new float[rows()];
    for (int knot = first; knot < levels.length; knot++) {
      float weight = (float) ((Knots.seconds(knot) - middle) / spread);
      for (int row = 0; row < found.length; row++) {
        found[row] += weight * levels[knot][row];
      }
    }
    float main = Math.min((float) -SLOWEST_DECAY_DECIBELS, found[loudestRow(levels[first])]);
    for (int row = 0; row < found.length; row++) {
      found[row] = manner.sustains() ? 0 : Math.min(found[row], main / 2);
    }
    return found;
  }

  private float[] octavesFromMiddle() {
    float[] spectrum = levels[Math.min(levels.length / 2, Knots.before(0.25))];
    float[] found = new float[rows()];
    double sum = 0;
    double power = 0;
    for (int row = 0; row < found.length; row++) {
      found[row] = (float) (Math.log(hertzOf(row)) / Math.log(2));
      double weight = Math.pow(10, spectrum[row] / 10);
      sum += weight * found[row];
      power += weight;
    }
    for (int row = 0; row < found.length; row++) {
      found[row] = (float) Maths.clamp(found[row] - sum / power, -1.5, 4);
    }
    return found;
  }
}
