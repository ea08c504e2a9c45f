package dev.expressive.examples.live;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Point;
import dev.expressive.core.space.Trajectory;
import dev.expressive.midi.Player;
import javax.sound.midi.Receiver;

/** A score or MIDI file, played by a {@link Player}. */
final class MidiTransport implements Transport {
  private final Player player;

  MidiTransport(Performer performer, Receiver receiver) {
    player = Player.of(performer).to(receiver).paused();
  }

  @Override
  public void moveTo(Point point) {
    player.moveTo(point.x(), point.y());
  }

  @Override
  public void moveTo(String intention) {
    player.moveTo(intention);
  }

  @Override
  public void follow(Trajectory trajectory) {
    player.follow(trajectory);
  }

  @Override
  public void setSpace(ControlSpace space) {
    player.setSpace(space);
  }

  @Override
  public ControlSpace space() {
    return player.space();
  }

  @Override
  public Point point() {
    return player.position().point();
  }

  @Override
  public void setTempo(double factor) {
    player.setTempoFactor(factor);
  }

  @Override
  public void setVolume(double share) {
    player.setVolume(share);
  }

  @Override
  public void setLooping(boolean looping) {
    if (looping) {
      player.loop();
    } else {
      player.stopLooping();
    }
  }

  @Override
  public void pause() {
    player.pause();
  }

  @Override
  public void resume() {
    player.resume();
  }

  @Override
  public void seek(double quarter) {
    player.seek(Maths.clamp(quarter, 0, player.endQuarter()));
  }

  @Override
  public double quarter() {
    return player.position().quarter();
  }

  @Override
  public boolean isPlaying() {
    return player.isPlaying();
  }

  @Override
  public boolean hasEnded() {
    return player.hasEnded();
  }

  @Override
  public void close() {
    player.close();
  }
}
