package dev.expressive.core.score;

import java.util.Objects;

/**
 * The move from one note to the next of a line.
 *
 * @param from the earlier note
 * @param to the later note
 */
public record Step(Note from, Note to) {
  /** Refuses null. */
  public Step {
    Objects.requireNonNull(from);
    Objects.requireNonNull(to);
  }

  /** The interval, positive upward. */
  public double semitones() {
    return to.pitch() - from.pitch();
  }

  /** Whether both notes are on one key. */
  public boolean repeatsPitch() {
    return from.key() == to.key();
  }
}
