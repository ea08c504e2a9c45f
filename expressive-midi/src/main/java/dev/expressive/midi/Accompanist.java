package dev.expressive.midi;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.NeedsJavaSound;
import dev.expressive.core.performance.MidiSink;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.performer.Soloist;
import dev.expressive.core.performer.Transport;
import dev.expressive.core.score.Solo;
import dev.expressive.midi.internal.playing.JavaSound;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Function;
import javax.sound.midi.Receiver;
import org.jspecify.annotations.Nullable;

/**
 * Plays the rest of a score to a MIDI {@link Receiver}, along with a person at a MIDI instrument.
 *
 * <pre>{@code
 * try (Accompanist partner = Accompanist.of(performer).following("Violin").to(receiver).start()) {
 *   keyboard.getTransmitter().setReceiver(partner.input());
 *   partner.player().await();
 * }
 * }</pre>
 *
 * <p>For sound, or for input that is not MIDI, see {@link Transport#accompany}.
 */
public final class Accompanist implements AutoCloseable {
  private final Player player;
  private final Soloist soloist;

  private Accompanist(Builder builder, Player player) {
    this.player = player;
    try {
      soloist = Objects.requireNonNull(builder.lead).apply(player);
      soloist.setLatency(builder.latency);
      soloist.setWaitsForRightNotes(builder.waits);
    } catch (ExpressiveException e) {
      player.close();
      throw e;
    }
    player.resume();
  }

  /** Starts to set up an accompanist with this performer's piece, style, space and amount. */
  public static Builder of(Performer performer) {
    return new Builder(performer);
  }

  /** A receiver that tells a soloist what it gets, and does something when it is closed. */
  @NeedsJavaSound
  public static Receiver inputOf(Soloist soloist, Runnable closed) {
    return JavaSound.receiverOf(Objects.requireNonNull(soloist), Objects.requireNonNull(closed));
  }

  /**
   * Takes what the person plays. Close it when their device goes away: the music then ends, with no
   * note left sounding.
   */
  @NeedsJavaSound
  public Receiver input() {
    return inputOf(soloist, player::stop);
  }

  /** The person, whose notes may also be given one by one. */
  public Soloist soloist() {
    return soloist;
  }

  /**
   * What plays the accompaniment, with all its controls: intention, place, loop, parts and
   * listeners.
   */
  public Player player() {
    return player;
  }

  /** Ends the music, as {@link Player#close} does. */
  @Override
  public void close() {
    player.close();
  }

  /**
   * Sets up accompanists. It belongs to one thread. Each needs someone to follow, and a receiver.
   */
  public static final class Builder {
    private final Player.Builder players;
    private @Nullable Function<Transport, Soloist> lead;
    private Duration latency = Duration.ZERO;
    private boolean waits;

    private Builder(Performer performer) {
      players = Player.of(performer);
    }

    /** The person plays the part of this name, or of this number from 1. */
    public Builder following(String part) {
      return following(Solo.part(part));
    }

    /** The person plays these notes. */
    public Builder following(Solo solo) {
      Objects.requireNonNull(solo);
      lead = transport -> transport.accompany(solo);
      return this;
    }

    /** The person taps the beat on any key, and all parts are played. */
    public Builder conducted() {
      lead = Transport::conduct;
      return this;
    }

    /** Where the messages go. */
    @NeedsJavaSound
    public Builder to(Receiver destination) {
      players.to(destination);
      return this;
    }

    /**
     * The same as plain bytes, for which Java Sound is not needed. The input is then {@link
     * Accompanist#soloist()}.
     */
    public Builder to(MidiSink destination) {
      players.to(destination);
      return this;
    }

    /** Starts with an intention. */
    public Builder at(String intention) {
      players.at(intention);
      return this;
    }

    /** See {@link Soloist#setLatency}. */
    public Builder latency(Duration ofOutput) {
      latency = Objects.requireNonNull(ofOutput);
      return this;
    }

    /** See {@link Soloist#setWaitsForRightNotes}. */
    public Builder waitingForRightNotes() {
      waits = true;
      return this;
    }

    /** On a thread of its own. It plays any introduction at once, and then waits for the person. */
    public Accompanist start() {
      requireLead();
      return new Accompanist(this, players.paused());
    }

    /** With no thread: its time passes only through {@link Player#advance}. */
    public Accompanist driven() {
      requireLead();
      return new Accompanist(this, players.drivenPaused());
    }

    private void requireLead() {
      if (lead == null) {
        throw new ExpressiveException(
            "an accompanist needs someone to follow: call following or conducted first");
      }
    }
  }
}
