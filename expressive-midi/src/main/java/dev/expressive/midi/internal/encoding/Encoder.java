package dev.expressive.midi.internal.encoding;

import dev.expressive.core.internal.Velocities;
import dev.expressive.core.performance.Control;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performer.LiveNote;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.performer.Playhead;
import dev.expressive.core.score.Message;
import dev.expressive.core.score.Part;
import dev.expressive.midi.internal.bytes.Event;
import dev.expressive.midi.internal.bytes.Sink;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Turns a playhead's events into MIDI messages, for a file and for a live player alike. What was
 * read from MIDI goes out as it came. Otherwise parts that share a channel share its keys and its
 * pedal: a key is let go before it is struck again, and stays down until its last note ends.
 */
public final class Encoder implements Playhead.Output {
  /** Two voices that strike one key this close together strike it once. */
  private static final double UNISON_SECONDS = 0.02;

  /** A point of a shape that is due this close to a note's start or end comes after it. */
  public static final double SAME_SECONDS = 1e-6;

  private final Performance performance;
  private final Routing routing;
  private final Sink sink;
  private final Channel[] channels;

  /** Of each note that has been struck: its channel and key. */
  private final int[] slotByNote;

  private final double[] struckSeconds;

  /** A key is let go by the part that struck it, so that each track of a file is whole. */
  private final int[] strikers;

  private final Sink volumes;

  /** For each channel, its latest note if its volume is that note's part's alone, or -1. */
  private final int[] volumeNotes;

  private final BitSet pedalling = new BitSet();
  private boolean lastIsStruck;
  private double now;

  public Encoder(Performance performance, FileChannels plan, Sink sink) {
    this.performance = performance;
    this.sink =
        (seconds, part, bytes) -> {
          now = Math.max(now, seconds);
          sink.accept(now, part, bytes);
        };
    routing = new Routing(performance, plan, this.sink);
    channels = routing.channels();
    slotByNote = new int[performance.notes().size()];
    struckSeconds = new double[Event.slotOf(channels.length, 0)];
    strikers = new int[struckSeconds.length];
    volumes = sink;
    volumeNotes = new int[channels.length];
    Arrays.fill(volumeNotes, -1);
  }

  /** All the messages of a performance as it stands. Gives what the channels could not hold. */
  public static List<String> encode(Performance performance, Sink sink) {
    Encoder encoder = new Encoder(performance, FileChannels.ofFile(performance), sink);
    encoder.start(0);
    Playhead.of(Performer.of(performance)).advance(performance.seconds() + 1, encoder);

    return encoder.routing.warnings();
  }

  /** Sends the instruments of the parts that do not bring their own program changes. */
  public void start(double seconds) {
    routing.start(seconds);
  }

  /** When a vibrato or a contour next moves, or infinity. */
  public double nextShapeSeconds() {
    return soonest().nextMoveSeconds();
  }

  /** From this time on, what is left of each sounding note takes this many times as long. */
  public void stretchNotes(double seconds, double factor) {
    shapeUntil(seconds);
    for (Channel channel : channels) {
      channel.stretchNotes(seconds, factor);
    }
  }

  private Channel soonest() {
    Channel soonest = channels[0];
    for (Channel channel : channels) {
      soonest = channel.nextMoveSeconds() < soonest.nextMoveSeconds() ? channel : soonest;
    }
    return soonest;
  }

  /** Sends the points of vibratos and contours that come before a time. */
  public void shapeUntil(double seconds) {
    for (Channel next = soonest();
        next.nextMoveSeconds() < seconds - SAME_SECONDS;
        next = soonest()) {
      next.move(next.nextMoveSeconds());
    }
  }

  @Override
  public void noteOn(LiveNote live, double seconds) {
    int index = live.index();
    PlayedNote note = live.toPlayedNote();
    if (note.onsetSeconds() != seconds) {
      note = note.toBuilder().onsetSeconds(seconds).build();
    }
    shapeUntil(seconds);
    Part part = performance.parts().get(note.part());
    NoteShape shape = NoteShape.isNeeded(note, part) ? new NoteShape(note, part) : null;
    Channel channel = routing.channelFor(index, note, shape);
    slotByNote[index] = Event.slotOf(channel.number, note.key());
    lastIsStruck = index == slotByNote.length - 1;
    boolean down = isGuarded(note.part()) && channel.holdersOf(note.key()) > 0;
    int velocity = Velocities.toMidi(hold(channel, note, shape) * volumeLeft(live, channel));
    int slot = Event.slotOf(channel.number, note.key());
    if (down && seconds - struckSeconds[slot] < UNISON_SECONDS) {
      if (strikers[slot] != note.part() && !routing.isFromFile(note.part())) {
        routing.warn(note, "two parts share a MIDI channel, and their unison sounds once");
      }
      return;
    } else if (down) {
      channel.send(seconds, strikers[slot], Event.NOTE_OFF, note.key(), note.releaseVelocity());
    }
    struckSeconds[slot] = seconds;
    strikers[slot] = note.part();
    channel.send(seconds, note.part(), Event.NOTE_ON, note.key(), velocity);
  }

  /**
   * Gives a channel of its own the part's volume, which then reaches held notes too. The rest of a
   * note's volume is left for its velocity.
   */
  private double volumeLeft(LiveNote live, Channel channel) {
    boolean own = routing.isAlone(live.neutral().part(), channel);
    if (own) {
      volumeNotes[channel.number] = live.index();
      volumes.setVolume(channel.number, live.partVolume());
    }
    return own ? (live.partVolume() == 0 ? 1 : live.volume() / live.partVolume()) : live.volume();
  }

  @Override
  public void revoiced(IntFunction<LiveNote> asStruckNow, double seconds) {
    for (int channel = 0; channel < channels.length; channel++) {
      if (volumeNotes[channel] >= 0) {
        volumes.setVolume(channel, asStruckNow.apply(volumeNotes[channel]).partVolume());
      }
    }
  }

  /**
   * Puts a note on its channel, and gives the key velocity that has it sound as it should there.
   */
  private int hold(Channel channel, PlayedNote note, @Nullable NoteShape shape) {
    NoteShape displaced = channel.yieldsAt(note.onsetSeconds()) ? null : channel.shape();
    boolean guest = !routing.isFromFile(note.part()) && channel.owner != note.part();
    boolean followed = channel.hold(note, guest ? null : shape, !routing.isFromFile(note.part()));
    if (!followed && (isWritten(shape) || isWritten(displaced))) {
      routing.warn(note, "with no MIDI channel free, a note lacks its bend or swell");
    }
    if (shape != null && followed) {
      return shape.peakVelocity();
    }
    double factor =
        routing.velocityFactor(channel, note.part()) * (shape == null ? 1 : shape.evenFactor());
    int velocity = note.keyVelocity();
    return Velocities.toMidi(
        Velocities.saturate(velocity, velocity * factor / channel.expressionShare()));
  }

  private static boolean isWritten(@Nullable NoteShape shape) {
    return shape != null && shape.isWritten();
  }

  @Override
  public void noteOff(int index, double seconds) {
    shapeUntil(seconds);
    PlayedNote note = performance.notes().get(index);
    Channel channel = channels[slotByNote[index] / 128];
    int key = slotByNote[index] % 128;
    channel.release(key, seconds);
    boolean guarded = isGuarded(note.part());
    if (!guarded || channel.holdersOf(key) == 0) {
      int part = guarded ? strikers[slotByNote[index]] : note.part();
      channel.send(seconds, part, Event.NOTE_OFF, key, note.releaseVelocity());
    }
    if (lastIsStruck && Arrays.stream(channels).allMatch(Channel::isFree)) {
      Arrays.stream(channels).forEach(each -> each.rest(seconds));
    }
  }

  @Override
  public void control(Control control, double seconds) {
    shapeUntil(seconds);
    if (control.message().status() >= Event.SYSTEM) {
      sink.accept(seconds, control.part(), control.message().toBytes());
    } else if (!liftsAnothersPedal(control)) {
      routing.control(control.part(), control.message(), seconds);
    }
  }

  /** A file often has a pianist's hands on two tracks of one channel. */
  private boolean liftsAnothersPedal(Control control) {
    OptionalInt value = control.message().valueOf(Message.SUSTAIN);
    OptionalInt channel = performance.parts().get(control.part()).channel();
    if (!value.isPresent() || !channel.isPresent() || !isGuarded(control.part())) {
      return false;
    }
    boolean lifts = value.getAsInt() < 64 && pedalling.get(control.part());
    pedalling.set(control.part(), value.getAsInt() >= 64);
    return lifts
        && pedalling.stream()
            .mapToObj(performance.parts()::get)
            .anyMatch(
                other ->
                    other.channel().equals(channel)
                        && other.port() == performance.parts().get(control.part()).port());
  }

  private boolean isGuarded(int part) {
    return isGuarded(performance, part);
  }

  /** Whether a part's keys are kept from clashing, where otherwise they go out as they came. */
  public static boolean isGuarded(Performance performance, int part) {
    return performance.score().isPresent() || !performance.parts().get(part).channel().isPresent();
  }
}
