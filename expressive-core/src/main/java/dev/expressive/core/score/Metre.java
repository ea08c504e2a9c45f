package dev.expressive.core.score;

import dev.expressive.core.internal.Require;

/**
 * A time signature. An additive one such as 3+2 over 8 is given by its sum.
 *
 * @param count the upper number
 * @param unit the lower number
 */
public record Metre(int count, int unit) {
  /** Four quarters to the bar. */
  public static final Metre COMMON = new Metre(4, 4);

  /** Both numbers are from 1 to 1,024. */
  public Metre {
    Require.between(count, 1, 1024, "a time signature's upper number");
    Require.between(unit, 1, 1024, "a time signature's lower number");
  }

  /** The length of a full bar. */
  public double barQuarters() {
    return 4.0 * count / unit;
  }

  /** The length of the felt beat: a dotted quarter in 6/8. */
  public double beatQuarters() {
    boolean compound = count % 3 == 0 && (count > 3 || unit > 8);
    return (compound ? 12.0 : 4.0) / unit;
  }
}
