package dev.expressive.sinusoidal.internal.file;

import dev.expressive.core.ExpressiveException;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** Holds sound of any length in a temporary file, until its peak and its length are known. */
public final class Spool implements AutoCloseable {
  /**
   * Channels take turns in the file, a block each, so it is read in the blocks it was written in.
   */
  private static final int BLOCK = WavWriter.BLOCK;

  private final SampleFormat format;
  private final FileChannel file;
  private final ByteBuffer bytes =
      ByteBuffer.allocate(Float.BYTES * BLOCK).order(ByteOrder.nativeOrder());
  private long length;
  private double peak;

  private Spool(SampleFormat format) throws IOException {
    this.format = format;
    file =
        FileChannel.open(
            Files.createTempFile("expressive-", ".spool"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
  }

  /** Reads the source to its end. */
  public static Spool of(SampleSource source) {
    try {
      Spool spool = new Spool(source.format());
      try {
        spool.fill(source);
      } catch (IOException | RuntimeException e) {
        spool.close();
        throw e;
      }
      return spool;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  public List<String> warnings() {
    return WavWriter.warningsFor(peak);
  }

  public void writeWav(OutputStream out) throws IOException {
    file.position(0);
    SampleSource stored =
        new SampleSource() {
          private long left = length;

          @Override
          public SampleFormat format() {
            return format;
          }

          @Override
          public int read(float[][] channels, int offset, int count) {
            int taken = (int) Math.min(left, count);
            load(channels, offset, taken);
            left -= taken;
            return taken;
          }
        };
    WavWriter.write(stored, format, length, peak, out);
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private void fill(SampleSource source) throws IOException {
    float[][] block = new float[format.channels()][BLOCK];
    for (int count; (count = source.read(block, 0, BLOCK)) > 0; length += count) {
      peak = Math.max(peak, WavWriter.peakOf(block, count));
      for (float[] channel : block) {
        bytes.clear().limit(Float.BYTES * count).asFloatBuffer().put(channel, 0, count);
        while (bytes.hasRemaining()) {
          file.write(bytes);
        }
      }
    }
  }

  private void load(float[][] channels, int offset, int count) {
    try {
      for (float[] channel : channels) {
        for (bytes.clear().limit(Float.BYTES * count); bytes.hasRemaining(); ) {
          if (file.read(bytes) < 0) {
            throw new EOFException("it was cut short");
          }
        }
        bytes.flip().asFloatBuffer().get(channel, offset, count);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static ExpressiveException failure(IOException e) {
    return new ExpressiveException(
        "no temporary file can be kept in "
            + System.getProperty("java.io.tmpdir")
            + ": "
            + e.getMessage(),
        e);
  }
}
