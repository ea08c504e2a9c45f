package dev.expressive.midi;

import dev.expressive.core.performance.PlayedNote;

/**
 * Follows a {@link Player}, as a cursor in a notation app does. It may call the player.
 *
 * <p>On the timer, each listener has a thread of its own and never holds the music up: one that
 * falls 10,000 events behind loses the oldest, and one that is still busy a second after the end is
 * interrupted. A {@linkplain Player.Builder#driven() driven} player calls its listeners on the
 * thread that calls it. An exception from a listener is logged, and the music goes on.
 */
public interface PlayerListener {
  /**
   * A note has been struck. {@link PlayedNote#written()} leads to the score; the duration is the
   * one that it will have if the point stays. Each note of an ornament comes with the same written
   * note.
   */
  default void noteOn(PlayedNote note) {}

  /** A note that was given to {@link #noteOn} has ended, or was cut off. */
  default void noteOff(PlayedNote note) {}

  /** Comes twice in each period while the music plays, and after a seek. */
  default void position(Position position) {}

  /** The last call: the piece is over, or the player was stopped or has failed. */
  default void ended() {}
}
