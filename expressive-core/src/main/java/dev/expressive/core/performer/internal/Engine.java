package dev.expressive.core.performer.internal;

import dev.expressive.core.space.Expression;

/** What a live player needs of a performer to send exactly what a file would hold. */
public interface Engine {
  /** Lets a performer hand its engine to the other modules, without a public method. */
  abstract class Owner {
    protected Owner() {}

    protected abstract Engine engine();
  }

  static Engine of(Owner performer) {
    return performer.engine();
  }

  /** The performer's space and amount, with nothing asked for yet. */
  Steering steering();

  /** The model to play from, for a pass that starts with this steering. */
  Expressivizer expressivizer(Steering steering);

  /** The expression of the cursor's next step. */
  Expression expressionAt(Cursor cursor, Steering steering);
}
