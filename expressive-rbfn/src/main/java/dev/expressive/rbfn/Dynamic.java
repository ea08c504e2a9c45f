package dev.expressive.rbfn;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** How strongly a tone is played. The marks count as evenly spaced. */
public enum Dynamic {
  /** Pianississimo. */
  PPP,
  /** Pianissimo. */
  PP,
  /** Piano. */
  P,
  /** Mezzo piano. */
  MP,
  /** Mezzo forte. */
  MF,
  /** Forte. */
  F,
  /** Fortissimo. */
  FF,
  /** Fortississimo. */
  FFF;

  /**
   * By its mark, in any letter case.
   *
   * @throws ExpressiveException if there is no such mark
   */
  public static Dynamic named(String mark) {
    List<String> marks = Arrays.stream(values()).map(Dynamic::toString).collect(toList());
    return values()[marks.indexOf(Names.require("dynamic", mark, marks))];
  }

  static Dynamic nearest(double steps) {
    return values()[Maths.clamp((int) Math.round(steps) + MF.ordinal(), 0, FFF.ordinal())];
  }

  /** How many marks it lies above mezzo forte. */
  double steps() {
    return ordinal() - MF.ordinal();
  }

  /** The mark as it is written, such as "mf". */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
