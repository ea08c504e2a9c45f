package dev.expressive.core.performer.internal;

import dev.expressive.core.space.Expression;

/** What a live player needs of a performer to send exactly what a file would hold. */
public interface Engine {
  /** The performer's space and amount, with nothing asked for yet. */
  Steering steering();

  /** The model to play from, for a pass that starts with this steering. */
  Expressivizer expressivizer(Steering steering);

  /** The expression of the cursor's next step. */
  Expression expressionAt(Cursor cursor, Steering steering);
}
