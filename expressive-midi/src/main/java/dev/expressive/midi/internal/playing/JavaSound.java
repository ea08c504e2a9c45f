package dev.expressive.midi.internal.playing;

import dev.expressive.core.internal.NeedsJavaSound;
import dev.expressive.core.performance.MidiSink;
import dev.expressive.core.performer.Soloist;
import dev.expressive.midi.internal.bytes.Event;
import java.util.Arrays;
import java.util.Objects;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.SysexMessage;

/**
 * Adapts to and from Java Sound's receivers. Nothing else in the module needs Java Sound, which
 * Android lacks.
 */
@NeedsJavaSound
public final class JavaSound {
  private static final int NOW = -1;

  private JavaSound() {}

  /** It must be given one whole message at a time. */
  public static MidiSink sinkOf(Receiver receiver) {
    Objects.requireNonNull(receiver);
    return new MidiSink() {
      @Override
      @NeedsJavaSound
      public void send(byte[] bytes, int offset, int count, long nanos) {
        receiver.send(messageOf(Arrays.copyOfRange(bytes, offset, offset + count)), NOW);
      }
    };
  }

  public static Receiver receiverOf(Soloist soloist, Runnable closed) {
    return new Input(soloist, closed);
  }

  private static MidiMessage messageOf(byte[] bytes) {
    try {
      return (bytes[0] & 0xFF) >= Event.SYSTEM
          ? new SysexMessage(bytes, bytes.length)
          : new ShortMessage(bytes[0] & 0xFF, bytes[1], bytes.length > 2 ? bytes[2] : 0);
    } catch (InvalidMidiDataException e) {
      throw new IllegalStateException("the encoder made a message that is not MIDI", e);
    }
  }

  @NeedsJavaSound
  private record Input(Soloist soloist, Runnable closed) implements Receiver {
    @Override
    public void send(MidiMessage message, long timeStamp) {
      if (message instanceof ShortMessage) {
        soloist.send(message.getMessage(), 0, message.getLength(), System.nanoTime());
      }
    }

    @Override
    public void close() {
      closed.run();
    }
  }
}
