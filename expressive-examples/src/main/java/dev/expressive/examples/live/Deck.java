package dev.expressive.examples.live;

import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Point;
import dev.expressive.core.space.Trajectory;
import dev.expressive.examples.osc.OscServer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The controls that the command line, OSC and the pad share. It keeps their settings from one
 * playing to the next, and from one piece to the next. Any thread may call it.
 */
public final class Deck implements OscServer.Steerable, AutoCloseable {
  private final Function<Piece, Transport> opener;
  private Piece piece;
  private Transport transport;

  /** Brings a new transport to where the last was steered. */
  private Consumer<Transport> aim = fresh -> {};

  private List<String> aimedLabels = List.of();
  private double tempo = 1;
  private double volume = 1;
  private boolean looping;
  private boolean closed;

  /** Paused at the start of a piece. */
  public Deck(Output output, Piece piece) {
    opener = output::open;
    this.piece = piece;
    transport = opener.apply(piece);
  }

  /** Puts another piece on, paused at its start. If that fails, the old one stays. */
  public synchronized void load(Piece next) {
    if (closed) {
      return;
    }
    transport.pause();
    Transport fresh = opener.apply(next);
    Transport old = transport;
    if (!fresh.space().equals(old.space())) {
      fresh.setSpace(old.space());
    }
    aim.accept(fresh);
    fresh.setTempo(tempo);
    fresh.setVolume(volume);
    fresh.setLooping(looping);
    piece = next;
    transport = fresh;
    old.close();
  }

  /** The piece that is on. */
  public synchronized Piece piece() {
    return piece;
  }

  @Override
  public synchronized void moveTo(Point point) {
    steer(each -> each.moveTo(point), List.of());
  }

  @Override
  public synchronized void moveTo(String intention) {
    steer(each -> each.moveTo(intention), List.of(intention));
  }

  /** Joins a trajectory. */
  public synchronized void follow(Trajectory trajectory) {
    steer(each -> each.follow(trajectory), trajectory.labels());
  }

  /** Swaps the space. If the new one lacks a label in use, the point stays where it is. */
  public synchronized void setSpace(ControlSpace space) {
    transport.setSpace(space);
    if (aimedLabels.stream().anyMatch(label -> space.find(label).isEmpty())) {
      moveTo(transport.point());
    }
  }

  /** The space in use. */
  public synchronized ControlSpace space() {
    return transport.space();
  }

  /** Where in it the music is. */
  public synchronized Point point() {
    return transport.point();
  }

  /** From 0.25 to 4 times as fast. */
  public synchronized void setTempo(double factor) {
    transport.setTempo(factor);
    tempo = factor;
  }

  /** How many times as fast it plays. */
  public synchronized double tempo() {
    return tempo;
  }

  /** From 0 to 1. */
  public synchronized double volume() {
    return volume;
  }

  /** From 0 to 1. */
  public synchronized void setVolume(double share) {
    transport.setVolume(share);
    volume = share;
  }

  /** Whether the piece starts again at its end. */
  public synchronized void setLooping(boolean on) {
    transport.setLooping(on);
    looping = on;
  }

  /** Whether the piece starts again at its end. */
  public synchronized boolean isLooping() {
    return looping;
  }

  /** Goes on, or after the end starts again. */
  public synchronized void play() {
    reopenIfEnded();
    transport.resume();
  }

  /** Holds the place. */
  public synchronized void pause() {
    transport.pause();
  }

  /** Ends this playing, with a note-off for each sounding note. Throws if the device has failed. */
  @Override
  public synchronized void stop() {
    transport.close();
  }

  /** Goes to a position in quarter notes, or to the nearer end. */
  public synchronized void seek(double quarter) {
    reopenIfEnded();
    transport.seek(quarter);
  }

  /** The position in quarter notes. */
  public synchronized double quarter() {
    return transport.quarter();
  }

  /** Whether it is neither paused nor at its end. */
  public synchronized boolean isPlaying() {
    return transport.isPlaying();
  }

  /** Whether this playing is over or was stopped. */
  public synchronized boolean hasEnded() {
    return transport.hasEnded();
  }

  @Override
  public synchronized void close() {
    closed = true;
    transport.close();
  }

  private void steer(Consumer<Transport> next, List<String> labels) {
    next.accept(transport);
    aim = next;
    aimedLabels = labels;
  }

  private void reopenIfEnded() {
    if (transport.hasEnded()) {
      load(piece);
    }
  }
}
