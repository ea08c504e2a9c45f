package dev.expressive.examples.live;

import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Point;
import dev.expressive.core.space.Trajectory;
import dev.expressive.midi.Player;

/**
 * One playing of a piece, be it MIDI or sound. It starts paused, and any thread may call it. The
 * methods mean what those of {@link Player} do.
 */
interface Transport extends AutoCloseable {
  void moveTo(Point point);

  void moveTo(String intention);

  void follow(Trajectory trajectory);

  void setSpace(ControlSpace space);

  ControlSpace space();

  Point point();

  void setTempo(double factor);

  void setVolume(double share);

  void setLooping(boolean looping);

  void pause();

  void resume();

  /** Goes to a position, or to the nearer end if it lies outside the piece. */
  void seek(double quarter);

  double quarter();

  boolean isPlaying();

  boolean hasEnded();

  /** Falls silent for good. Throws, once, if the device has failed. */
  @Override
  void close();
}
