package dev.expressive.core.space;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Strings;
import java.util.Arrays;

/**
 * The built-in spaces. Canazza and others give some positions and some k and m (2004, section V),
 * and how the axes correlate with speed, legato and intensity (2015, table 1). The other values are
 * this project's, chosen to agree with those.
 */
final class Presets {
  static final ControlSpace KINETICS_ENERGY =
      space(
              "kinetics-energy",
              """
          label     x     y    ioi       legato    intensity brightness attack  centroid
          natural   0     0    1    1    1    1    1    1    1    1     1    1  1    1
          bright    0.8   0    0.89 0.85 0.88 1.1  1.06 1.06 1.15 1     0.7  1  0.92 1
          dark     -0.8  -0.7  1.13 1.15 1.26 0.85 1.01 0.85 0.82 0.9   1.4  1  1.06 1
          hard     -0.24  0.6  0.90 0.7  0.92 1    1.06 0.85 1.18 1     0.55 1  0.88 1
          soft      0.12 -0.7  1.15 1.25 1.43 0.8  0.92 0.9  0.85 0.9   1.5  1  1.08 1
          heavy    -0.75  0.5  1.12 0.9  1.00 0.9  1.06 0.70 1.04 0.9   0.85 1  1    1
          light     0.26 -0.5  0.90 1    0.98 1.3  0.88 1.12 0.95 1     0.95 1  0.92 1
          """)
          .withAxes("kinetics", "energy");

  static final ControlSpace VALENCE_AROUSAL =
      space(
              "valence-arousal",
              """
          label     x     y    ioi       legato    intensity brightness attack  centroid
          natural   0     0    1    1    1    1    1    1    1    1     1    1  1    1
          happy     0.7   0.6  0.86 0.85 0.75 1.15 1.12 1.1  1.12 1     0.75 1  0.92 1
          angry    -0.7   0.7  0.84 0.7  0.85 1.1  1.32 1.2  1.25 1.1   0.5  1  0.85 1
          sad      -0.7  -0.6  1.32 1.4  1.25 0.7  0.74 0.85 0.8  0.9   1.6  1  1.08 1
          calm      0.7  -0.6  1.16 1.05 1.18 0.75 0.84 0.75 0.88 0.85  1.35 1  1.04 1
          """)
          .withAxes("valence", "arousal");

  private Presets() {}

  /** Below the heading, each line has a label, a position, and k and m for each parameter. */
  private static ControlSpace space(String name, String table) {
    return ControlSpace.of(
        name, Strings.lines(table).skip(1).map(Presets::intention).collect(toList()));
  }

  private static Intention intention(String line) {
    String[] cells = line.split(" +", -1);
    double[] values = Arrays.stream(cells).skip(1).mapToDouble(Double::parseDouble).toArray();
    return Intention.of(
        cells[0],
        values[0],
        values[1],
        Expression.of(
            parameter -> values[2 + 2 * parameter.ordinal()],
            parameter -> values[3 + 2 * parameter.ordinal()]));
  }
}
