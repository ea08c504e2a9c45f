package dev.expressive.sinusoidal.internal.file;

import dev.expressive.core.ExpressiveException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** Holds sound of any length in a temporary file, until its peak and its length are known. */
public final class Spool implements AutoCloseable {
  private static final int BLOCK = 16384;

  private final SampleFormat format;
  private final FileChannel file;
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
    InputStream in = Channels.newInputStream(file.position(0));
    SampleFormat floats =
        new SampleFormat(format.rate(), format.channels(), SampleFormat.Coding.FLOAT, 4, false);
    SampleSource stored = new PcmReader(in, floats, length * floats.frameBytes(), warning -> {});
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
    int channels = format.channels();
    float[][] block = new float[channels][BLOCK];
    ByteBuffer bytes = ByteBuffer.allocate(4 * channels * BLOCK).order(ByteOrder.LITTLE_ENDIAN);
    FloatBuffer floats = bytes.asFloatBuffer();
    for (int count; (count = source.read(block, 0, BLOCK)) > 0; length += count) {
      peak = Math.max(peak, WavWriter.peakOf(block, count));
      for (int channel = 0; channel < channels; channel++) {
        for (int i = 0; i < count; i++) {
          floats.put(i * channels + channel, block[channel][i]);
        }
      }
      for (bytes.clear().limit(4 * channels * count); bytes.hasRemaining(); ) {
        file.write(bytes);
      }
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
