package dev.expressive.sinusoidal.internal.file;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Text;
import dev.expressive.sinusoidal.internal.file.SampleFormat.Coding;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.Consumer;

/** Reads the header of AIFF and of uncompressed AIFF-C. */
final class AiffReader {
  private AiffReader() {}

  static SampleSource open(InputStream in, Consumer<String> warnings) throws IOException {
    Chunk.skip(in, 12);
    SampleFormat format = null;
    Chunk chunk = Chunk.next(in, ByteOrder.BIG_ENDIAN);
    for (; !chunk.name().equals("SSND"); chunk = Chunk.next(in, ByteOrder.BIG_ENDIAN)) {
      ByteBuffer content = chunk.read(in, ByteOrder.BIG_ENDIAN);
      if (chunk.name().equals("COMM")) {
        format = format(content);
      }
    }
    if (format == null) {
      throw new ExpressiveException("is an AIFF file with no format chunk before its sound");
    }
    long offset = Integer.toUnsignedLong(new Chunk("", 8).read(in, ByteOrder.BIG_ENDIAN).getInt());
    Chunk.skip(in, offset);
    long size = chunk.size() < 8 + offset ? PcmReader.UNKNOWN_LENGTH : chunk.size() - 8 - offset;
    return new PcmReader(in, format, size, warnings);
  }

  private static SampleFormat format(ByteBuffer content) {
    int channels = content.getShort(0);
    int bytes = (content.getShort(6) + 7) / 8;
    // The rate is an 80-bit float: a biased exponent, then a mantissa with its leading 1.
    double mantissa = (double) (content.getLong(10) >>> 11);
    int rate = (int) Math.round(Math.scalb(mantissa, content.getShort(8) - 16383 - 52));
    String kind = StandardCharsets.ISO_8859_1.decode(content.slice(18, 4)).toString().trim();
    return switch (kind.toLowerCase(Locale.ROOT)) {
      case "", "none", "twos", "in24", "in32" ->
          new SampleFormat(rate, channels, Coding.SIGNED, bytes, true);
      case "sowt" -> SampleFormat.integers(rate, channels, bytes);
      case "raw" -> new SampleFormat(rate, channels, Coding.UNSIGNED, bytes, true);
      case "fl32" -> new SampleFormat(rate, channels, Coding.FLOAT, 4, true);
      case "fl64" -> new SampleFormat(rate, channels, Coding.FLOAT, 8, true);
      case "ulaw" -> new SampleFormat(rate, channels, Coding.MU_LAW, 1, true);
      case "alaw" -> new SampleFormat(rate, channels, Coding.A_LAW, 1, true);
      default ->
          throw new ExpressiveException(
              "is a compressed AIFF file (" + Text.quote(kind) + "); save it as PCM");
    };
  }
}
