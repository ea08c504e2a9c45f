package dev.expressive.core.space;

import dev.expressive.core.ExpressiveException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A named way of playing, at its place in a control space. */
public final class Intention {
  private final String label;
  private final Point position;
  private final Expression expression;

  private Intention(String label, Point position, Expression expression) {
    if (label.isBlank()) {
      throw new ExpressiveException("an intention needs a label");
    }
    this.label = label.strip();
    this.position = position;
    this.expression = expression;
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
    return new Intention(label, position, other);
  }

  /** Its name, which is matched in any letter case. */
  public String label() {
    return label;
  }

  /** Its place. */
  public Point position() {
    return position;
  }

  /** Its k and m. */
  public Expression expression() {
    return expression;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Intention that
        && label.equals(that.label)
        && position.equals(that.position)
        && expression.equals(that.expression);
  }

  @Override
  public int hashCode() {
    return Objects.hash(label, position, expression);
  }

  @Override
  public String toString() {
    return label;
  }
}
