package dev.expressive.core.space;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** How a control space fills the plane between its intentions. */
public enum Mapping {
  /**
   * Each intention weighs 1 / distance², and at its own place it alone counts (Canazza and others
   * 2015, equations 2 and 3).
   */
  INVERSE_SQUARE,
  /**
   * Each k and m is a plane fitted through the intentions (Canazza and others 2004, equation 3).
   */
  LINEAR;

  /** The mapping of this name, {@code inverse-square} or {@code linear}. */
  public static Mapping named(String name) {
    List<String> keys = Arrays.stream(values()).map(Mapping::key).collect(toList());
    return values()[keys.indexOf(Names.require("mapping", name, keys))];
  }

  /** Its name in files and on the command line. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Weighting over(List<Point> positions) {
    return this == LINEAR ? new LinearWeighting(positions) : new InverseSquareWeighting(positions);
  }
}
