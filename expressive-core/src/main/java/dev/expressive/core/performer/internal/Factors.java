package dev.expressive.core.performer.internal;

import dev.expressive.core.internal.Bounds;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Expression;
import dev.expressive.core.space.Intention;
import dev.expressive.core.space.Parameter;
import java.util.List;

/**
 * The shifts k and ranges m of an {@link Expression}, in an object that is reused, so that a
 * playing thread allocates nothing.
 */
public final class Factors {
  private static final Parameter[] PARAMETERS = Parameter.values();

  private final double[] shifts = new double[PARAMETERS.length];
  private final double[] ranges = new double[PARAMETERS.length];

  public double shift(Parameter parameter) {
    return shifts[parameter.ordinal()];
  }

  public double range(Parameter parameter) {
    return ranges[parameter.ordinal()];
  }

  public void set(Expression expression) {
    for (Parameter each : PARAMETERS) {
      set(each, expression.shift(each), expression.range(each));
    }
  }

  /** Goes a share of the way to others. */
  public void approach(Factors other, double share) {
    for (int i = 0; i < shifts.length; i++) {
      shifts[i] = Maths.between(shifts[i], other.shifts[i], share);
      ranges[i] = Maths.between(ranges[i], other.ranges[i], share);
    }
  }

  /** Becomes the weighted sum of the intentions, as in {@link ControlSpace#at(Point)}. */
  public void blend(List<Intention> intentions, double[] weights) {
    for (Parameter each : PARAMETERS) {
      double shift = 0;
      double range = 0;
      for (int i = 0; i < intentions.size(); i++) {
        shift += weights[i] * intentions.get(i).expression().shift(each);
        range += weights[i] * intentions.get(i).expression().range(each);
      }
      set(each, shift, range);
    }
  }

  /** Takes one shift a share of the way to another, as ratios go. */
  public void drawShift(Parameter parameter, double toward, double share) {
    set(parameter, shift(parameter) * Math.pow(toward / shift(parameter), share), range(parameter));
  }

  /** As {@link Expression#scaled}. */
  public void scale(double amount) {
    for (Parameter each : PARAMETERS) {
      scale(each, amount);
    }
  }

  public void scale(Parameter parameter, double amount) {
    if (amount != 1) {
      set(parameter, Math.pow(shift(parameter), amount), 1 + amount * (range(parameter) - 1));
    }
  }

  private void set(Parameter parameter, double shift, double range) {
    shifts[parameter.ordinal()] = Bounds.shift(shift);
    ranges[parameter.ordinal()] = Bounds.range(range);
  }
}
