package dev.expressive.core.performance;

import dev.expressive.core.internal.Require;
import dev.expressive.core.score.Message;
import java.util.Objects;

/**
 * A message other than a note, at its time: a pedal, a program, a lyric.
 *
 * @param seconds from the start
 * @param part its part's place in {@link Performance#parts()}
 * @param message what is sent
 */
public record Control(double seconds, int part, Message message) {
  /** Neither number is negative. */
  public Control {
    seconds = Require.notNegative(seconds, "a control's time");
    Require.notNegative(part, "a part's index");
    Objects.requireNonNull(message);
  }
}
