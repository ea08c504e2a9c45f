package dev.expressive.core.performance;

import java.io.IOException;

/**
 * Takes MIDI as plain bytes with a time. It has the shape of {@code
 * android.media.midi.MidiReceiver}, so on Android {@code port::send} is one.
 */
@FunctionalInterface
public interface MidiSink {
  /**
   * Takes a range of an array, which may be reused after the call.
   *
   * @param nanos when the bytes are due or were played, on the clock of {@link System#nanoTime()}
   */
  void send(byte[] bytes, int offset, int count, long nanos) throws IOException;
}
