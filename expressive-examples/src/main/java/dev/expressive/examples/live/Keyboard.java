package dev.expressive.examples.live;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.KeyParser;
import java.util.Map;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;

/** A MIDI input that a person plays on. */
public final class Keyboard implements AutoCloseable {
  /** Asking the system for its devices takes some milliseconds. */
  private static final long LOOK_NANOS = 500_000_000;

  /**
   * An instrument that sends active sensing does so every 300 ms, for as long as it is plugged in.
   */
  private static final long SENSING_NANOS = 1_000_000_000;

  private final String name;
  private final MidiDevice device;
  private final long openedNanos = System.nanoTime();
  private long lookedNanos = openedNanos;
  private volatile long heardNanos;
  private volatile boolean senses;
  private volatile boolean closed;

  /**
   * Is told of each key, with a velocity of 0 when it goes up, and of the seconds since the
   * opening.
   */
  public interface Listener {
    void moved(int key, int velocity, double seconds);
  }

  private Keyboard(String name, MidiDevice device) {
    this.name = name;
    this.device = device;
  }

  /** By its name, or any part of that which fits no other. */
  public static Keyboard open(String given) {
    Map<String, MidiDevice> inputs = Devices.inputs();
    if (inputs.isEmpty()) {
      throw new ExpressiveException(
          "there is no MIDI input; connect one, or give a take as a file");
    }
    String name = Devices.resolve(given, inputs.keySet());
    return new Keyboard(name, Devices.open(name, inputs));
  }

  /** Its full name. */
  public String name() {
    return name;
  }

  /** The listener is called on the device's thread. */
  public void listen(Listener listener) {
    KeyParser keys =
        new KeyParser(
            (key, velocity) -> listener.moved(key, velocity, (heardNanos - openedNanos) / 1e9));
    try {
      device
          .getTransmitter()
          .setReceiver(
              new Receiver() {
                @Override
                public void send(MidiMessage message, long timeStamp) {
                  heardNanos = System.nanoTime();
                  if (message.getStatus() == ShortMessage.ACTIVE_SENSING) {
                    senses = true;
                  } else if (message instanceof ShortMessage) {
                    keys.take(message.getMessage(), 0, message.getLength());
                  }
                }

                @Override
                public void close() {
                  closed = true;
                }
              });
    } catch (MidiUnavailableException e) {
      throw new ExpressiveException(name + " sends no messages: " + e.getMessage(), e);
    }
  }

  /** Whether it was closed or unplugged. For one thread. */
  public boolean isGone() {
    long now = System.nanoTime();
    boolean looks = now - lookedNanos > LOOK_NANOS;
    lookedNanos = looks ? now : lookedNanos;
    return closed
        || !device.isOpen()
        || (senses && now - heardNanos > SENSING_NANOS)
        || (looks && !Devices.inputs().containsKey(name));
  }

  @Override
  public void close() {
    device.close();
  }
}
