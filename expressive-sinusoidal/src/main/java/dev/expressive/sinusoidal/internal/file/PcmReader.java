package dev.expressive.sinusoidal.internal.file;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;

/** Decodes interleaved samples into floats from -1 to 1. */
public final class PcmReader implements SampleSource {
  public static final long UNKNOWN_LENGTH = Long.MAX_VALUE;

  private static final int BLOCK = 8192;

  /** A float file may go past full scale, but by this much it is damaged. */
  private static final float WILDEST = 1e6f;

  private final InputStream in;
  private final SampleFormat format;
  private final Consumer<String> warnings;
  private final boolean lengthKnown;
  private final byte[] bytes;
  private final ByteBuffer view;
  private long bytesLeft;
  private boolean damaged;

  public PcmReader(InputStream in, SampleFormat format, long length, Consumer<String> warnings) {
    this.in = in;
    this.format = format;
    this.warnings = warnings;
    lengthKnown = length != UNKNOWN_LENGTH;
    bytesLeft = length;
    bytes = new byte[BLOCK * format.frameBytes()];
    view =
        ByteBuffer.wrap(bytes)
            .order(format.bigEndian() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  @Override
  public SampleFormat format() {
    return format;
  }

  @Override
  public int read(float[][] channels, int offset, int count) {
    int done = 0;
    while (done < count && bytesLeft > 0) {
      int wanted = Math.min(BLOCK, count - done) * format.frameBytes();
      int frames = fill((int) Math.min(bytesLeft, wanted)) / format.frameBytes();
      for (int channel = 0; channel < channels.length; channel++) {
        decode(channel * format.bytes(), channels[channel], offset + done, frames);
      }
      done += frames;
    }
    return done;
  }

  private void decode(int first, float[] into, int from, int count) {
    int step = format.frameBytes();
    if (format.coding() == SampleFormat.Coding.SIGNED && format.bytes() == 2) { // the commonest
      for (int i = 0; i < count; i++) {
        into[from + i] = view.getShort(first + i * step) * 0x1p-15f;
      }
      return;
    }
    for (int i = 0; i < count; i++) {
      into[from + i] = decode(first + i * step);
    }
  }

  private int fill(int wanted) {
    int got;
    try {
      got = Bytes.read(in, bytes, 0, wanted);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      // The decoders of compressed sound throw anything at damaged data.
      throw new ExpressiveException("its sound cannot be read: " + e.getMessage(), e);
    }
    if (got < wanted && lengthKnown) {
      warnings.accept("is cut off: it holds less sound than its header says");
    }
    bytesLeft = got < wanted ? 0 : bytesLeft - got;
    return got;
  }

  private float decode(int at) {
    return switch (format.coding()) {
      case SIGNED -> leftAligned(at) * 0x1p-31f;
      case UNSIGNED -> (leftAligned(at) ^ Integer.MIN_VALUE) * 0x1p-31f;
      case FLOAT -> sane(format.bytes() == 4 ? view.getFloat(at) : (float) view.getDouble(at));
      case MU_LAW -> muLaw(~bytes[at]);
      case A_LAW -> aLaw(bytes[at] ^ 0x55);
    };
  }

  private int leftAligned(int at) {
    return switch (format.bytes()) {
      case 1 -> bytes[at] << 24;
      case 2 -> view.getShort(at) << 16;
      case 3 ->
          format.bigEndian()
              ? view.getShort(at) << 16 | (bytes[at + 2] & 0xFF) << 8
              : view.getShort(at + 1) << 16 | (bytes[at] & 0xFF) << 8;
      default -> view.getInt(at);
    };
  }

  private float sane(float sample) {
    if (Math.abs(sample) <= WILDEST) {
      return sample;
    }
    if (!damaged) {
      damaged = true;
      warnings.accept("has samples that are not numbers or far out of range, now silent");
    }
    return 0;
  }

  /** The two companding laws of ITU-T G.711: a sign, a 3-bit exponent and a 4-bit mantissa. */
  private static float muLaw(int code) {
    int size = ((8 * (code & 15) + 132) << ((code >> 4) & 7)) - 132;
    return ((code & 0x80) == 0 ? size : -size) * 0x1p-15f;
  }

  private static float aLaw(int code) {
    int exponent = (code >> 4) & 7;
    int step = 16 * (code & 15) + 8;
    int size = exponent == 0 ? step : (step + 256) << (exponent - 1);
    return ((code & 0x80) == 0 ? -size : size) * 0x1p-15f;
  }
}
