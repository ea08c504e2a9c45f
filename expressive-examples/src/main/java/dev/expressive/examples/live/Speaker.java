package dev.expressive.examples.live;

import dev.expressive.core.ExpressiveException;
import dev.expressive.examples.manners.Threads;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.SourceDataLine;

/** Takes 16-bit little-endian sound no faster than it can be heard. */
interface Speaker {
  void write(byte[] bytes, int length);

  /** Lets what it has been given sound, and frees the device. */
  default void close() {}

  /** An open line of a sound card. */
  static Speaker on(SourceDataLine line) {
    line.start();
    return new Speaker() {
      @Override
      public void write(byte[] bytes, int length) {
        if (line.write(bytes, 0, length) < length) {
          throw new ExpressiveException("the sound card has stopped taking sound");
        }
      }

      @Override
      public void close() {
        line.drain();
        line.close();
      }
    };
  }

  /** Makes no sound, but takes as long. */
  static Speaker none(AudioFormat format) {
    double nanosPerByte = 1e9 / format.getFrameRate() / format.getFrameSize();
    long bufferNanos = 50_000_000;
    AtomicLong due = new AtomicLong(System.nanoTime());
    return (bytes, length) -> {
      long now = System.nanoTime();
      due.set(Math.max(due.get(), now - bufferNanos) + Math.round(length * nanosPerByte));
      Threads.sleep(Duration.ofNanos(due.get() - now));
    };
  }
}
