package dev.expressive.core.score;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Require;
import dev.expressive.core.internal.Strings;
import dev.expressive.core.internal.Text;
import java.util.Arrays;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A MIDI message other than a note, without its channel: a controller, a program, a bend, a
 * system-exclusive message or a meta event such as a lyric.
 */
public final class Message {
  /** The controller of the sustaining pedal. */
  public static final int SUSTAIN = 64;

  /** The controller of the sostenuto pedal. */
  public static final int SOSTENUTO = 66;

  /** The controller of the soft pedal. */
  public static final int SOFT = 67;

  private final byte[] bytes;

  private Message(byte[] bytes) {
    this.bytes = bytes;
  }

  /** A controller's new value, both from 0 to 127. */
  public static Message controller(int number, int value) {
    return of(
        (byte) 0xB0,
        (byte) Require.between(number, 0, 127, "a controller"),
        (byte) Require.between(value, 0, 127, "a controller's value"));
  }

  /** The sustaining pedal going down or up. */
  public static Message pedal(boolean down) {
    return controller(SUSTAIN, down ? 127 : 0);
  }

  /**
   * A message as on the wire, whose channel is ignored. A meta event is 0xFF, its type and its
   * data, without the length.
   */
  public static Message of(byte... wire) {
    byte[] bytes = wire.clone();
    int status = bytes.length == 0 ? 0 : bytes[0] & 0xFF;
    boolean whole = status == 0xF0 || status == 0xF7 || (status == 0xFF && bytes.length > 1);
    if (status >= 0x80 && status < 0xF0) {
      bytes[0] &= (byte) 0xF0;
      int length = status >= 0xC0 && status < 0xE0 ? 2 : 3;
      whole = bytes.length == length && bytes[1] >= 0 && bytes[length - 1] >= 0;
    }
    if (!whole) {
      throw new ExpressiveException("not a MIDI message: " + Text.quote(Strings.hex(wire, "")));
    }
    return new Message(bytes);
  }

  /** A copy of its bytes, with channel 0. */
  public byte[] toBytes() {
    return bytes.clone();
  }

  /** The first byte, with channel 0: 0xB0 for a controller, 0xFF for a meta event. */
  public int status() {
    return bytes[0] & 0xFF;
  }

  /**
   * One of its bytes, from 0 to 255, or -1 past the last. Unlike {@link #toBytes}, it allocates
   * nothing.
   */
  public int byteAt(int index) {
    return index < bytes.length ? bytes[index] & 0xFF : -1;
  }

  /** The value that it gives this controller, if that is what it does. */
  public OptionalInt valueOf(int controller) {
    return status() == 0xB0 && bytes[1] == controller
        ? OptionalInt.of(bytes[2])
        : OptionalInt.empty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Message message && Arrays.equals(bytes, message.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  @Override
  public String toString() {
    return Strings.hex(bytes, " ");
  }
}
