package dev.expressive.core.performer.internal;

import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.space.Parameter;
import java.util.List;

/**
 * Shift k and range m (Canazza and others 2004, section III-A, equation 1) for one parameter along
 * a neutral performance: a value P becomes k·mean + m·(P - mean). A value of 0 is a missing one.
 */
public final class ShiftAndRange {
  /** However wide the range, a value keeps this share of what the shift alone would make it. */
  private static final double LEAST_SHARE = 0.15;

  private final Parameter parameter;
  private final double[] values;
  private final double[] means;

  public ShiftAndRange(Parameter parameter, double[] times, double[] values, double[] weights) {
    this(parameter, values, MovingMean.of(times, values, weights));
  }

  private ShiftAndRange(Parameter parameter, double[] values, double[] means) {
    this.parameter = parameter;
    this.values = values;
    this.means = means;
  }

  /** Of each note, in order. Timing is not a note's own, but that of the steps between onsets. */
  public static ShiftAndRange of(Parameter parameter, List<PlayedNote> notes) {
    double[] values = new double[notes.size()];
    boolean measured = false;
    for (int i = 0; i < values.length; i++) {
      values[i] = valueOf(parameter, notes.get(i));
      measured |= values[i] != 0;
    }
    if (!measured) { // as a key press has no brightness
      return new ShiftAndRange(parameter, values, values);
    }
    double[] times = new double[values.length];
    double[] weights = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      times[i] = notes.get(i).onsetSeconds();
      weights[i] = weightOf(parameter, notes.get(i));
    }
    return new ShiftAndRange(parameter, times, values, weights);
  }

  /**
   * How much a note counts in a mean. Analysis may split off a scrap of a recorded note, which
   * should not count as a whole one; and a phrase has the colour of its loud notes.
   */
  public static double weightOf(Parameter parameter, PlayedNote note) {
    double value = valueOf(parameter, note);
    if (value == 0 || !note.recordedIndex().isPresent()) {
      return value == 0 ? 0 : 1;
    }
    return (note.durationSeconds() + 1e-3)
        * (parameter == Parameter.BRIGHTNESS ? note.amplitude() : 1);
  }

  public static double valueOf(Parameter parameter, PlayedNote note) {
    return switch (parameter) {
      case IOI -> note.ioiSeconds();
      case LEGATO -> note.legato();
      case INTENSITY -> note.velocity();
      case BRIGHTNESS -> note.brightnessHz().orElse(0);
      case ATTACK -> note.attackSeconds().orElse(0);
      case ENVELOPE_CENTROID -> note.envelopeCentroid().orElse(0);
    };
  }

  public double value(int index) {
    return values[index];
  }

  public double mean(int index) {
    return means[index];
  }

  /**
   * The new value over the old, by k·mean + m·(P - mean), arranged to be exactly 1 where k and m
   * are.
   */
  public double ratio(int index, Factors factors) {
    if (values[index] == 0) {
      return 1;
    }
    double shift = factors.shift(parameter);
    double range = factors.range(parameter);
    return Math.max(LEAST_SHARE * shift, range + (shift - range) * means[index] / values[index]);
  }
}
