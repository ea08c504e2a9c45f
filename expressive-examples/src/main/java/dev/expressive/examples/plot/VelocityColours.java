package dev.expressive.examples.plot;

import dev.expressive.core.internal.Maths;
import java.awt.Color;

/** Soft is blue and loud is gold, on one scale for every picture, rising in lightness. */
public final class VelocityColours {
  private static final double[] VELOCITIES = {20, 45, 62, 78, 95, 115};
  private static final int[] COLOURS = {0x2F4BC7, 0x5B6CF0, 0xA85CE6, 0xF2568F, 0xFF9147, 0xFFCF40};

  private VelocityColours() {}

  /** The colour of a key velocity. */
  public static Color of(double velocity) {
    int index = Maths.clamp(Maths.floorIndex(VELOCITIES, velocity), 0, VELOCITIES.length - 2);
    double share =
        Maths.clamp(
            (velocity - VELOCITIES[index]) / (VELOCITIES[index + 1] - VELOCITIES[index]), 0, 1);
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = (COLOURS[index] >> shift) & 0xFF;
      int to = (COLOURS[index + 1] >> shift) & 0xFF;
      mixed |= (int) Math.round(Maths.between(from, to, share)) << shift;
    }
    return new Color(mixed);
  }
}
