package dev.expressive.core.internal;

/**
 * Picks the keys out of a stream of MIDI bytes, which may use running status and be cut anywhere.
 */
public final class KeyParser {
  private static final int NOTE_OFF = 0x80;
  private static final int NOTE_ON = 0x90;

  /** From here on a byte stands alone, and may come in the middle of a message. */
  private static final int REAL_TIME = 0xF8;

  private final Keys keys;
  private int command;
  private int key = -1;

  /** Is told of each key: with a velocity of 0 when it goes up. */
  public interface Keys {
    void moved(int key, int velocity);
  }

  public KeyParser(Keys keys) {
    this.keys = keys;
  }

  public synchronized void take(byte[] bytes, int offset, int count) {
    Require.between(offset, 0, bytes.length, "an offset");
    Require.between(count, 0, bytes.length - offset, "a count of bytes");
    for (int i = offset; i < offset + count; i++) {
      int value = bytes[i] & 0xFF;
      if (value >= NOTE_OFF && value < REAL_TIME) {
        command = value & 0xF0;
        key = -1;
      } else if (value < NOTE_OFF && (command == NOTE_ON || command == NOTE_OFF)) {
        int moved = key;
        key = key < 0 ? value : -1;
        if (moved >= 0) {
          keys.moved(moved, command == NOTE_ON ? value : 0);
        }
      }
    }
  }
}
