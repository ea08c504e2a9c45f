package dev.expressive.sinusoidal.internal.file;

import dev.expressive.core.internal.Bytes;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.List;

/**
 * Holds sound of any length in a temporary file. WAV cannot be written as the sound comes: its
 * header needs the length, and the gain that prevents clipping needs the peak.
 */
public final class Spool implements AutoCloseable {
  /** Samples of one channel that lie together in the file. It is read in the same blocks. */
  private static final int BLOCK = WavWriter.BLOCK;

  private final SampleFormat format;
  private final FileChannel file;
  private final ByteBuffer bytes =
      ByteBuffer.allocate(Float.BYTES * BLOCK).order(ByteOrder.nativeOrder());

  /** The samples after the last full block, which are not in the file. */
  private final float[][] tail;

  private int tailLength;
  private long fullBlocks;
  private double peakOfFullBlocks;

  /** An empty spool. */
  public Spool(SampleFormat format) {
    this.format = format;
    tail = new float[format.channels()][BLOCK];
    try {
      file = TemporaryFile.open();
    } catch (IOException e) {
      throw TemporaryFile.failure(e);
    }
  }

  /** Reads the source to its end. */
  public static Spool of(SampleSource source) {
    Spool spool = new Spool(source.format());
    try {
      spool.append(source);
    } catch (RuntimeException e) {
      spool.close();
      throw e;
    }
    return spool;
  }

  /** Adds all that is left of a source, which has this spool's channels. */
  public void append(SampleSource source) {
    do {
      storeFullTail();
      tailLength += source.read(tail, tailLength, BLOCK - tailLength);
    } while (tailLength == BLOCK);
  }

  public List<String> warnings() {
    return WavWriter.warningsFor(peak());
  }

  public void writeWav(Metadata metadata, OutputStream out) throws IOException {
    SampleSource stored =
        new SampleSource() {
          private long block;

          @Override
          public SampleFormat format() {
            return format;
          }

          @Override
          public int read(float[][] channels, int offset, int count) {
            return load(block++, channels, offset);
          }
        };
    WavWriter.write(stored, metadata, fullBlocks * BLOCK + tailLength, peak(), out);
  }

  @Override
  public void close() {
    TemporaryFile.close(file);
  }

  private double peak() {
    return Math.max(peakOfFullBlocks, WavWriter.peakOf(tail, tailLength));
  }

  private void storeFullTail() {
    if (tailLength < BLOCK) {
      return;
    }
    try {
      seek(fullBlocks);
      for (float[] channel : tail) {
        Bytes.clear(bytes).asFloatBuffer().put(channel);
        while (bytes.hasRemaining()) {
          file.write(bytes);
        }
      }
    } catch (IOException e) {
      throw TemporaryFile.failure(e);
    }
    peakOfFullBlocks = peak();
    fullBlocks++;
    tailLength = 0;
  }

  /** Copies one block, and returns its length: the tail follows the full blocks, and then 0. */
  private int load(long block, float[][] channels, int offset) {
    if (block >= fullBlocks) {
      return SampleSource.of(format, tail)
          .read(channels, offset, block == fullBlocks ? tailLength : 0);
    }
    try {
      seek(block);
      for (float[] channel : channels) {
        for (Bytes.clear(bytes); bytes.hasRemaining(); ) {
          if (file.read(bytes) < 0) {
            throw new EOFException("it was cut short");
          }
        }
        Bytes.flip(bytes).asFloatBuffer().get(channel, offset, BLOCK);
      }
    } catch (IOException e) {
      throw TemporaryFile.failure(e);
    }
    return BLOCK;
  }

  private void seek(long block) throws IOException {
    file.position(block * format.channels() * bytes.capacity());
  }
}
