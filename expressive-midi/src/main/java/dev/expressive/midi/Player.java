package dev.expressive.midi;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.NeedsJavaSound;
import dev.expressive.core.internal.Require;
import dev.expressive.core.performance.MidiSink;
import dev.expressive.core.performer.NoteListener;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.performer.Playhead;
import dev.expressive.core.performer.Transport;
import dev.expressive.core.space.Trajectory;
import dev.expressive.midi.internal.playing.Driver;
import dev.expressive.midi.internal.playing.JavaSound;
import dev.expressive.midi.internal.playing.Listeners;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.sound.midi.Receiver;
import org.jspecify.annotations.Nullable;

/**
 * Plays a piece to a MIDI {@link Receiver} while its expression is moved. Left at one point, it
 * sends the messages that {@link Midi#write} puts in a file, other than meta events.
 *
 * <pre>{@code
 * try (Player player = Player.of(performer).to(receiver).start()) {
 *   player.moveTo(0.8, 0.6);
 *   player.await();
 * }
 * }</pre>
 *
 * <p>It has the controls of a {@link Transport}, and any thread may call any method. No lock is
 * held while the receiver or a listener is called. The receiver gets one message at a time, and is
 * never closed. A player ends with its piece, on {@link #stop}, when the receiver throws, or when
 * the JVM shuts down. It then leaves no note sounding, no pedal down and no thread, and further
 * commands do nothing. An argument out of range raises an {@link ExpressiveException} and changes
 * nothing.
 */
public final class Player extends Transport implements AutoCloseable {
  private static final double LONGEST_ADVANCE_SECONDS = 1e9;

  private final Driver driver;

  private Player(Builder builder, Playhead playhead, boolean timed) {
    super(playhead);
    if (builder.sink == null) {
      throw new ExpressiveException("a player needs a receiver: call to(receiver) first");
    }
    playhead.pause();
    driver = new Driver(playhead, builder.sink, timed, builder.period / 2, this::announce);
    builder.listeners.forEach(driver::addListener);
    driver.start();
  }

  /** Starts to set up a player of this performer's piece, in its style, space and amount. */
  public static Builder of(Performer performer) {
    return new Builder(performer);
  }

  @Override
  protected void changed() {
    driver.wake();
  }

  /**
   * Holds the place, and lets go of keys and pedals. It resumes with the next note, the pedals as
   * they were.
   */
  @Override
  public void pause() {
    super.pause();
    driver.catchUpNow();
  }

  /** The same as {@link #seekToQuarter}. */
  public void seek(double quarter) {
    seekToQuarter(quarter);
  }

  /**
   * Goes to a position in quarter notes, repeats unfolded, starting with its grace notes, and with
   * the programs, controllers and pedal that the piece has there. A paused player stays paused.
   */
  @Override
  public void seekToQuarter(double quarter) {
    super.seekToQuarter(quarter);
    driver.announcePosition();
  }

  /** Adds a listener, which is called as a {@link PlayerListener} is, and may be one. */
  @Override
  public void addListener(NoteListener listener) {
    driver.addListener(listener);
  }

  /** Where the music is at this moment. */
  public Position position() {
    double quarter = quarter();
    return new Position(quarter, barAt(quarter).orElse(null), point());
  }

  @Override
  public double quarter() {
    return driver.quarter();
  }

  /**
   * Whether the piece is over, or the player was stopped or has failed. It then stays so: to loop a
   * very short piece, make the player {@linkplain Builder#paused() paused} first.
   */
  @Override
  public boolean hasEnded() {
    return driver.hasEnded();
  }

  /**
   * Moves a {@linkplain Builder#driven() driven} player's clock on, and sends what falls due.
   *
   * @throws ExpressiveException if the receiver has failed
   * @throws IllegalStateException if the player runs on its own timer
   */
  public void advance(Duration elapsed) {
    if (driver.isTimed()) {
      throw new IllegalStateException("this player has its own timer; build one with driven()");
    }
    double seconds = elapsed.getSeconds() + elapsed.getNano() / 1e9;
    driver.advance(
        Require.between(seconds, 0, LONGEST_ADVANCE_SECONDS, "the time elapsed in seconds"));
    driver.throwFailure();
  }

  /**
   * Waits until the player has ended. One that is paused, loops or is {@linkplain Builder#driven()
   * driven} ends only when another thread sees to it.
   *
   * @throws ExpressiveException if the receiver has failed
   */
  public void await() throws InterruptedException {
    driver.await(Long.MAX_VALUE);
  }

  /** As {@link #await()}, but gives up after a time, and then returns false. */
  public boolean await(Duration timeout) throws InterruptedException {
    return driver.await((long) (timeout.getSeconds() * 1e9 + timeout.getNano()));
  }

  /** Ends the music for good, with a note-off for each sounding note. */
  public void stop() {
    driver.stop();
  }

  /**
   * Stops, and waits for the player's threads.
   *
   * @throws ExpressiveException if the receiver has failed and no other method has said so
   */
  @Override
  public void close() {
    driver.close();
  }

  private void announce(Listeners listeners) {
    Position position = position();
    listeners.post(
        listener -> {
          if (listener instanceof PlayerListener following) {
            following.position(position);
          }
        });
  }

  /**
   * Sets up players. It belongs to one thread, and can make any number of them. Each needs a
   * receiver.
   */
  public static final class Builder {
    private final Performer performer;
    private final List<PlayerListener> listeners = new ArrayList<>();

    /** Is never played, and only holds what each player starts with. */
    private final Playhead settings;

    private @Nullable MidiSink sink;
    private double period = 0.1;

    private Builder(Performer performer) {
      this.performer = performer;
      settings = Playhead.of(performer);
    }

    /** Where the messages go, each at its time and with no time stamp. */
    @NeedsJavaSound
    public Builder to(Receiver destination) {
      return to(JavaSound.sinkOf(destination));
    }

    /** The same as plain bytes, for which Java Sound is not needed. */
    public Builder to(MidiSink destination) {
      sink = Objects.requireNonNull(destination);
      return this;
    }

    /** Starts at a point, instead of with the natural performance. */
    public Builder at(double x, double y) {
      settings.moveTo(x, y);
      return this;
    }

    /** Starts with an intention. */
    public Builder at(String intention) {
      settings.moveTo(intention);
      return this;
    }

    /** Starts on a trajectory. */
    public Builder along(Trajectory trajectory) {
      settings.follow(trajectory);
      return this;
    }

    /** Listeners get the position twice in this time: from 10 to 250 ms, and 100 unless set. */
    public Builder period(Duration ahead) {
      double millis = ahead.getSeconds() * 1e3 + ahead.getNano() / 1e6;
      period = Require.between(millis, 10, 250, "a period in milliseconds") / 1e3;
      return this;
    }

    /** Adds a listener. */
    public Builder listener(PlayerListener listener) {
      listeners.add(Objects.requireNonNull(listener));
      return this;
    }

    /** A player that is playing, on a daemon thread of its own. */
    public Player start() {
      Player player = paused();
      player.resume();
      return player;
    }

    /** A player with a thread of its own that waits for {@link Player#resume}. */
    public Player paused() {
      Driver.warmUp(newPlayhead());
      return new Player(this, newPlayhead(), true);
    }

    /**
     * A player with no thread, whose time passes only through {@link Player#advance}. It is
     * playing, and needs no {@link Player#resume}.
     */
    public Player driven() {
      Player player = drivenPaused();
      player.resume();
      return player;
    }

    Player drivenPaused() {
      return new Player(this, newPlayhead(), false);
    }

    private Playhead newPlayhead() {
      Playhead playhead = Playhead.of(performer);
      playhead.takeSettingsFrom(settings);
      return playhead;
    }
  }
}
