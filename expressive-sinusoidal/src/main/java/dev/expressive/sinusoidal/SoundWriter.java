package dev.expressive.sinusoidal;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Require;
import dev.expressive.core.internal.Storage;
import dev.expressive.sinusoidal.internal.file.Metadata;
import dev.expressive.sinusoidal.internal.file.SampleFormat;
import dev.expressive.sinusoidal.internal.file.SampleSource;
import dev.expressive.sinusoidal.internal.file.Spool;
import dev.expressive.sinusoidal.internal.file.WavWriter;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * Writes WAV of any length from blocks of samples, in bounded memory. The samples wait in a
 * temporary file, at four bytes each, until {@link #write(Path) write} knows their length and peak.
 * Not safe for several threads at once.
 *
 * <pre>{@code
 * try (SoundWriter writer = SoundWriter.open(44_100, 2, 16)) {
 *   for (int count; (count = fill(block)) > 0; ) {
 *     writer.append(block, count);
 *   }
 *   List<String> warnings = writer.write(file);
 * }
 * }</pre>
 */
public final class SoundWriter implements AutoCloseable {
  private final SampleFormat format;
  private final Spool spool;
  private boolean closed;

  private SoundWriter(SampleFormat format) {
    this.format = format;
    spool = new Spool(format);
  }

  /**
   * A writer with no samples yet, which the caller closes.
   *
   * @param sampleRate in hertz, from 8,000 to 192,000
   * @param channels from 1 to 32
   * @param bits of each integer sample in the WAV: 16, 24 or 32
   * @throws ExpressiveException if a number is out of range, or no temporary file can be made
   */
  public static SoundWriter open(int sampleRate, int channels, int bits) {
    if (bits != 16 && bits != 24 && bits != 32) {
      throw new ExpressiveException("the bits of a sample must be 16, 24 or 32, not " + bits);
    }
    return new SoundWriter(SampleFormat.integers(sampleRate, channels, bits / Byte.SIZE));
  }

  /**
   * Adds the first {@code count} samples of each channel, with full scale from -1 to 1. They are
   * copied, so the arrays may be used again.
   *
   * @throws ExpressiveException if the number of channels is not the writer's, a channel is shorter
   *     than the count or a sample is not finite, and then nothing is added; or if the temporary
   *     file cannot grow
   * @throws IllegalStateException if the writer is closed
   */
  public void append(float[][] channels, int count) {
    requireOpen();
    if (channels.length != format.channels()) {
      throw new ExpressiveException(
          "the number of channels must be " + format.channels() + ", not " + channels.length);
    }
    for (float[] channel : channels) {
      Require.between(count, 0, channel.length, "the number of samples");
      for (int i = 0; i < count; i++) {
        Require.finite(channel[i], "a sample");
      }
    }
    spool.append(SampleSource.of(format, channels, count));
  }

  /**
   * Writes all that was appended so far as WAV, or as RF64 where that would pass 4 GB. What would
   * clip is turned down as a whole to -0.1 dBFS. A failure leaves an existing file as it was.
   *
   * @return a warning if it was turned down, and one if the name is that of another format
   * @throws ExpressiveException if the file cannot be written
   * @throws IllegalStateException if the writer is closed
   */
  public List<String> write(Path file) {
    requireOpen();
    Storage.write(file, out -> spool.writeWav(Metadata.NONE, out));
    return WavWriter.withWarningFor(file, spool.warnings());
  }

  /** Writes as to a file, and leaves the stream open. */
  public List<String> write(OutputStream stream) {
    requireOpen();
    Storage.write(stream, out -> spool.writeWav(Metadata.NONE, out));
    return spool.warnings();
  }

  /** Deletes the temporary file, and writes nothing. Closing again does nothing. */
  @Override
  public void close() {
    closed = true;
    spool.close();
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("the sound writer is closed");
    }
  }
}
