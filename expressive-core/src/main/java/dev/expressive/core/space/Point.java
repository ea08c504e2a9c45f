package dev.expressive.core.space;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Require;

/**
 * A place in a control space.
 *
 * @param x from -1 at the left to 1 at the right
 * @param y from -1 at the bottom to 1 at the top
 */
public record Point(double x, double y) {
  /** The middle, where the presets have the natural performance. */
  public static final Point ORIGIN = new Point(0, 0);

  /** Refuses a place outside the square. */
  public Point {
    x = Require.between(x, -1, 1, "x");
    y = Require.between(y, -1, 1, "y");
  }

  /** The nearest place inside the square, as for a pointer that has left it. */
  public static Point nearest(double x, double y) {
    return new Point(Maths.clamp(x, -1, 1), Maths.clamp(y, -1, 1));
  }

  /** The straight distance to another. */
  public double distanceTo(Point other) {
    return Math.hypot(x - other.x, y - other.y);
  }
}
