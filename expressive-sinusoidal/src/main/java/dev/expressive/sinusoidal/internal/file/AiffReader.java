package dev.expressive.sinusoidal.internal.file;

import dev.expressive.core.internal.Bytes;
import dev.expressive.core.internal.Text;
import dev.expressive.sinusoidal.internal.file.SampleFormat.Coding;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads AIFF and uncompressed AIFF-C, with their chunks in any order. */
public final class AiffReader implements SampleSource {
  private final PcmReader samples;

  /** Holds the sound where it comes before its format. */
  private @Nullable FileChannel waiting;

  public AiffReader(InputStream in, Consumer<String> warnings) throws IOException {
    Chunk.skip(in, 12);
    try {
      samples = open(in, warnings);
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  private PcmReader open(InputStream in, Consumer<String> warnings) throws IOException {
    SampleFormat format = null;
    while (waiting == null || format == null) {
      Chunk chunk = Chunk.next(in, ByteOrder.BIG_ENDIAN);
      if (chunk.name().equals("SSND") && waiting == null) {
        long offset =
            Integer.toUnsignedLong(new Chunk("", 8).read(in, ByteOrder.BIG_ENDIAN).getInt());
        Chunk.skip(in, offset);
        long size =
            chunk.size() < 8 + offset ? PcmReader.UNKNOWN_LENGTH : chunk.size() - 8 - offset;
        if (format != null) {
          return new PcmReader(in, format, size, warnings);
        }
        waiting = TemporaryFile.holding(in, size);
        chunk.skipPadding(in);
      } else {
        ByteBuffer content = chunk.read(in, ByteOrder.BIG_ENDIAN);
        format = chunk.name().equals("COMM") ? formatOf(content) : format;
      }
    }
    return new PcmReader(Channels.newInputStream(waiting), format, waiting.size(), warnings);
  }

  @Override
  public SampleFormat format() {
    return samples.format();
  }

  @Override
  public int read(float[][] channels, int offset, int count) {
    return samples.read(channels, offset, count);
  }

  @Override
  public void close() {
    if (waiting != null) {
      TemporaryFile.close(waiting);
    }
  }

  private static SampleFormat formatOf(ByteBuffer content) {
    int channels = content.getShort(0);
    int bytes = (content.getShort(6) + 7) / 8;
    // The rate is an 80-bit float: a biased exponent, then a mantissa with its leading 1.
    double mantissa = (double) (content.getLong(10) >>> 11);
    int rate = (int) Math.round(Math.scalb(mantissa, content.getShort(8) - 16383 - 52));
    String kind = StandardCharsets.ISO_8859_1.decode(Bytes.slice(content, 18, 4)).toString().trim();
    return switch (kind.toLowerCase(Locale.ROOT)) {
      case "", "none", "twos", "in24", "in32" ->
          new SampleFormat(rate, channels, Coding.SIGNED, bytes, true);
      case "sowt" -> SampleFormat.integers(rate, channels, bytes);
      case "raw" -> new SampleFormat(rate, channels, Coding.UNSIGNED, bytes, true);
      case "fl32" -> new SampleFormat(rate, channels, Coding.FLOAT, 4, true);
      case "fl64" -> new SampleFormat(rate, channels, Coding.FLOAT, 8, true);
      case "ulaw" -> new SampleFormat(rate, channels, Coding.MU_LAW, 1, true);
      case "alaw" -> new SampleFormat(rate, channels, Coding.A_LAW, 1, true);
      default -> throw SampleFormat.notRead("a compressed AIFF file (" + Text.quote(kind) + ")");
    };
  }
}
