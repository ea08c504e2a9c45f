package dev.expressive.core.space;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Strings;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A named way of playing, at its place in a control space. */
public final class Intention {
  private final String label;
  private final Point point;
  private final Expression expression;

  private Intention(String label, Point point, Expression expression) {
    if (Strings.isBlank(label)) {
      throw new ExpressiveException("an intention needs a label");
    }
    this.label = Strings.strip(label);
    this.point = Objects.requireNonNull(point);
    this.expression = Objects.requireNonNull(expression);
  }

  /** An intention at x and y, each from -1 to 1. */
  public static Intention of(String label, double x, double y, Expression expression) {
    return new Intention(label, new Point(x, y), expression);
  }

  /** The same at another place. */
  public Intention movedTo(Point place) {
    return new Intention(label, place, expression);
  }

  /** The same with another way of playing. */
  public Intention with(Expression other) {
    return new Intention(label, point, other);
  }

  /** Its name, which is matched in any letter case. */
  public String label() {
    return label;
  }

  /** Its place. */
  public Point point() {
    return point;
  }

  /** Its k and m. */
  public Expression expression() {
    return expression;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Intention that
        && label.equals(that.label)
        && point.equals(that.point)
        && expression.equals(that.expression);
  }

  @Override
  public int hashCode() {
    return Objects.hash(label, point, expression);
  }

  @Override
  public String toString() {
    return label;
  }
}
