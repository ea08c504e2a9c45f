package dev.expressive.midi;

import dev.expressive.core.performance.Control;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performer.internal.Cursor;
import dev.expressive.core.performer.internal.Expressivizer;
import dev.expressive.core.performer.internal.Voicing;
import dev.expressive.core.score.Message;
import dev.expressive.core.score.Part;
import dev.expressive.core.space.Expression;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;

/**
 * Turns a cursor's events into MIDI messages, for a file and for a live player alike. What was read
 * from MIDI goes out as it came. Otherwise parts that share a channel share its keys and its pedal:
 * a key is let go before it is struck again, and stays down until its last note ends.
 */
final class Encoder implements Cursor.Listener {
  /** Two voices that strike one key this close together strike it once. */
  private static final double UNISON_SECONDS = 0.02;

  private final Performance performance;
  private final Channels plan;
  private final Sink sink;
  private final Channel[] channels = new Channel[16];
  private final byte[] channelByNote;
  private final double[] struckSeconds = new double[Event.SLOTS];

  /** A key is let go by the part that struck it, so that each track of a file is whole. */
  private final int[] strikers = new int[Event.SLOTS];

  private final BitSet pedalling = new BitSet();
  private double now;

  Encoder(Performance performance, Sink sink) {
    this(performance, new Channels(performance), sink);
  }

  Encoder(Performance performance, Channels plan, Sink sink) {
    this.performance = performance;
    this.plan = plan;
    this.sink =
        (seconds, part, bytes) -> {
          now = Math.max(now, seconds);
          sink.accept(now, part, bytes);
        };
    channelByNote = new byte[performance.notes().size()];
    Arrays.setAll(channels, number -> new Channel(number, this.sink));
  }

  /** All the messages of a performance as it stands. */
  static void encode(Performance performance, Sink sink) {
    Encoder encoder = new Encoder(performance, sink);
    encoder.start(0);
    Cursor cursor = new Expressivizer(performance).cursor();
    while (cursor.hasNext()) {
      cursor.advance(Expression.NEUTRAL, encoder);
    }
    encoder.finish();
  }

  /** Sends the instruments of the parts that do not bring their own program changes. */
  void start(double seconds) {
    BitSet sent = new BitSet();
    for (int index = 0; index < performance.parts().size(); index++) {
      Part part = performance.parts().get(index);
      for (int channel : plan.allOf(index)) {
        if (part.channel().isEmpty() && !part.isPercussion() && !sent.get(channel)) {
          sent.set(channel);
          sink.accept(
              seconds, index, Event.bytesOf(Event.PROGRAM | channel, part.program().orElse(0)));
        }
      }
    }
  }

  /** Sends the points of vibratos and contours that come before a time. */
  void shapeUntil(double seconds) {
    while (true) {
      Channel soonest = channels[0];
      for (Channel channel : channels) {
        soonest = channel.nextMoveSeconds() < soonest.nextMoveSeconds() ? channel : soonest;
      }
      if (soonest.nextMoveSeconds() >= seconds - 1e-6) {
        return;
      }
      soonest.move(soonest.nextMoveSeconds());
    }
  }

  /** After the last step: brings the bend and level that shapes have left back to rest. */
  void finish() {
    Arrays.stream(channels).forEach(channel -> channel.move(now));
  }

  @Override
  public void noteOn(Voicing voicing) {
    noteOn(voicing.index(), voicing.toBuilder().build());
  }

  /** Starts the performance's note of this index, as it is to be played. */
  void noteOn(int index, PlayedNote note) {
    double seconds = note.onsetSeconds();
    shapeUntil(seconds);
    Part part = performance.parts().get(note.part());
    Shape shape = Shape.isNeeded(note, part) ? new Shape(note, part) : null;
    Channel channel = channelFor(note.part(), shape != null);
    channelByNote[index] = (byte) channel.number;
    boolean down = isGuarded(note.part()) && channel.holdersOf(note.key()) > 0;
    channel.hold(note.key(), shape, seconds, note.part());
    int slot = Event.slotOf(channel.number, note.key());
    if (down && seconds - struckSeconds[slot] < UNISON_SECONDS) {
      return;
    } else if (down) {
      channel.send(seconds, strikers[slot], Event.NOTE_OFF, note.key(), note.releaseVelocity());
    }
    struckSeconds[slot] = seconds;
    strikers[slot] = note.part();
    int velocity =
        shape != null && channel.isShaped()
            ? shape.peakVelocity(note.keyVelocity())
            : note.keyVelocity();
    channel.send(seconds, note.part(), Event.NOTE_ON, note.key(), velocity);
  }

  @Override
  public void noteOff(int index, double seconds) {
    shapeUntil(seconds);
    PlayedNote note = performance.notes().get(index);
    Channel channel = channels[channelByNote[index]];
    channel.release(note.key(), seconds);
    boolean guarded = isGuarded(note.part());
    if (!guarded || channel.holdersOf(note.key()) == 0) {
      int part = guarded ? strikers[Event.slotOf(channel.number, note.key())] : note.part();
      channel.send(seconds, part, Event.NOTE_OFF, note.key(), note.releaseVelocity());
    }
  }

  @Override
  public void control(Control control, double seconds) {
    shapeUntil(seconds);
    if (control.message().status() >= Event.SYSTEM) {
      sink.accept(seconds, control.part(), control.message().toBytes());
    } else if (!liftsAnothersPedal(control)) {
      plan.allOf(control.part())
          .forEach(
              channel -> channels[channel].control(seconds, control.part(), control.message()));
    }
  }

  private boolean liftsAnothersPedal(Control control) {
    OptionalInt value = control.message().valueOf(Message.SUSTAIN);
    if (value.isEmpty() || !isGuarded(control.part())) {
      return false;
    }
    boolean lifts = value.getAsInt() < 64 && pedalling.get(control.part());
    pedalling.set(control.part(), value.getAsInt() >= 64);
    return lifts
        && pedalling.stream().anyMatch(other -> plan.mainOf(other) == plan.mainOf(control.part()));
  }

  private boolean isGuarded(int part) {
    return isGuarded(performance, part);
  }

  /** Whether a part's keys are kept from clashing, where otherwise they go out as they came. */
  static boolean isGuarded(Performance performance, int part) {
    return performance.score().isPresent() || performance.parts().get(part).channel().isEmpty();
  }

  /**
   * A shaped note takes the channel that has been free longest; a plain one keeps off shaped ones.
   */
  private Channel channelFor(int part, boolean shaped) {
    Channel best = null;
    for (int number : plan.allOf(part)) {
      Channel channel = channels[number];
      if (shaped
          && channel.isFree()
          && (best == null || !best.isFree() || channel.freeSince() < best.freeSince())) {
        best = channel;
      } else if (best == null && !channel.isShaped()) {
        best = channel;
      }
    }
    return best != null ? best : channels[plan.mainOf(part)];
  }
}
