package dev.expressive.sinusoidal.internal.file;

import dev.expressive.core.ExpressiveException;
import dev.expressive.sinusoidal.internal.file.SampleFormat.Coding;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;

/** Reads the header of WAV in its RIFF, RIFX and RF64 forms. */
final class WavReader {
  private static final int EXTENSIBLE = 0xFFFE;
  private static final long NO_SIZE = 0xFFFF_FFFFL;

  /** Programs that write to a pipe put a size of about 2 GB, or none, in the header. */
  private static final long PIPE_SIZE = 0x7FFF_0000L;

  private WavReader() {}

  static SampleSource open(InputStream in, ByteOrder order, Consumer<String> warnings)
      throws IOException {
    Chunk.skip(in, 12);
    SampleFormat format = null;
    long longSize = 0;
    Chunk chunk = Chunk.next(in, order);
    for (; !chunk.name().equals("data"); chunk = Chunk.next(in, order)) {
      ByteBuffer content = chunk.read(in, order);
      if (chunk.name().equals("fmt ")) {
        format = format(content);
      } else if (chunk.name().equals("ds64")) {
        longSize = content.getLong(8);
      }
    }
    if (format == null) {
      throw new ExpressiveException("is a WAV file with no format chunk before its sound");
    }
    long size = chunk.size() == NO_SIZE ? longSize : chunk.size();
    boolean unknown = size <= 0 || (longSize == 0 && size >= PIPE_SIZE && size <= 1L << 31);
    return new PcmReader(in, format, unknown ? PcmReader.UNKNOWN_LENGTH : size, warnings);
  }

  private static SampleFormat format(ByteBuffer content) {
    int tag = content.getChar(0) == EXTENSIBLE ? content.getChar(24) : content.getChar(0);
    int channels = content.getChar(2);
    int bytes =
        Math.max((content.getChar(14) + 7) / 8, content.getChar(12) / Math.max(1, channels));
    Coding coding =
        switch (tag) {
          case 1 -> bytes == 1 ? Coding.UNSIGNED : Coding.SIGNED;
          case 3 -> Coding.FLOAT;
          case 6 -> Coding.A_LAW;
          case 7 -> Coding.MU_LAW;
          default ->
              throw new ExpressiveException(
                  "is a compressed WAV file (format " + tag + "); save it as PCM");
        };
    return new SampleFormat(
        content.getInt(4), channels, coding, bytes, content.order().equals(ByteOrder.BIG_ENDIAN));
  }
}
