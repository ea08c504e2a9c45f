package dev.expressive.core.performer;

import dev.expressive.core.internal.KeyParser;
import dev.expressive.core.internal.Require;
import dev.expressive.core.performance.MidiSink;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The person whom a {@link Transport} accompanies: tell it what they play, as they play it. Any
 * thread may call it. A note counts from when the playing thread next runs, which for a stream is
 * the next read.
 *
 * <pre>{@code
 * Soloist pupil = stream.accompany(Solo.staff(1));
 * pupil.noteOn(72, 80);
 * }</pre>
 */
public final class Soloist implements MidiSink {
  private static final double LONGEST_LATENCY_SECONDS = 1;

  final Queue<Stroke> strokes = new ConcurrentLinkedQueue<>();
  volatile double latencySeconds;
  volatile boolean waitsForRightNotes;
  volatile boolean awaited;
  volatile boolean lost;

  private final Transport transport;
  private final KeyParser parser = new KeyParser(this::noteOn);

  /** A key goes down, or with a velocity of 0 up. */
  record Stroke(int key, int velocity) {}

  Soloist(Transport transport) {
    this.transport = transport;
  }

  /** A key goes down, with a velocity from 1 to 127. As in MIDI, 0 lets it go. */
  public void noteOn(int key, int velocity) {
    strokes.add(
        new Stroke(
            Require.between(key, 0, 127, "a key"),
            Require.between(velocity, 0, 127, "a velocity")));
    transport.changed();
  }

  /** A key goes up. */
  public void noteOff(int key) {
    noteOn(key, 0);
  }

  /**
   * Takes MIDI as it comes from a port, in pieces of any length. All but notes is passed over, and
   * they count from now.
   */
  @Override
  public void send(byte[] bytes, int offset, int count, long nanos) {
    parser.take(bytes, offset, count);
  }

  /**
   * The time from sending a note to hearing it, up to a second; 0 until it is set. The
   * accompaniment is sent so much early. Above 30 ms it goes by the soloist's pace, and no longer
   * waits for each note.
   */
  public void setLatency(Duration latency) {
    latencySeconds =
        Require.between(
            Transport.secondsOf(latency), 0, LONGEST_LATENCY_SECONDS, "a latency in seconds");
  }

  /** For beginners: the music goes on only when every written key of a chord has been struck. */
  public void setWaitsForRightNotes(boolean waits) {
    waitsForRightNotes = waits;
  }

  /** Whether the music stands still until the soloist's next note. */
  public boolean isAwaited() {
    return awaited;
  }

  /**
   * Whether most of the last twenty notes or so fit no place in the score, as those of other music
   * do.
   */
  public boolean isLost() {
    return lost;
  }
}
