package dev.expressive.sinusoidal.internal.file;

import dev.expressive.core.internal.Bytes;
import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Maths;
import dev.expressive.sinusoidal.internal.file.SampleFormat.Coding;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Writes WAV, or RF64 where that would pass 4 GB. What would clip is turned down as a whole. */
public final class WavWriter {
  static final int BLOCK = 8192;
  private static final double CEILING = Math.pow(10, -0.1 / 20);

  /** Rounding errors on a full-scale sample are not clipping. */
  private static final double FULL_SCALE = 1 + 0x1p-16;

  private static final long LONGEST_RIFF = 0xFFFF_FF00L;

  private static final Pattern OTHER_FORMAT =
      Pattern.compile("(?i).*\\.(mp3|flac|og[ga]|opus|m4a|aac|aif[fc]?)");

  private WavWriter() {}

  /** The warnings, and one more if the file's name promises another format than WAV. */
  public static List<String> withWarningFor(Path file, List<String> warnings) {
    List<String> all = new ArrayList<>(warnings);
    if (OTHER_FORMAT.matcher(file.toString()).matches()) {
      all.add(file.getFileName() + " holds WAV despite its name: no other format is written");
    }
    return List.copyOf(all);
  }

  /** The warning that sound with this peak is turned down, if it is. */
  public static List<String> warningsFor(double peak) {
    double decibels = Math.round(-200 * Math.log10(gainFor(peak))) / 10.0;
    return peak <= FULL_SCALE
        ? List.of()
        : List.of(
            "the output is turned down by "
                + Decimals.of(decibels)
                + " dB, since it would have clipped");
  }

  public static float peakOf(float[][] channels, int count) {
    float peak = 0;
    for (float[] channel : channels) {
      for (int i = 0; i < count; i++) {
        float size = Math.abs(channel[i]);
        peak = size > peak ? size : peak;
      }
    }
    return peak;
  }

  public static void write(
      SampleSource source, Metadata metadata, long length, double peak, OutputStream out)
      throws IOException {
    SampleFormat format = source.format().forWriting();
    long size = length * format.frameBytes();
    out.write(header(format, metadata, size));
    double gain = gainFor(peak);
    float[][] block = new float[format.channels()][BLOCK];
    ByteBuffer bytes = ByteBuffer.allocate(BLOCK * format.frameBytes());
    bytes.order(ByteOrder.LITTLE_ENDIAN);
    for (int count; (count = source.read(block, 0, BLOCK)) > 0; ) {
      for (int channel = 0; channel < block.length; channel++) {
        encode(block[channel], count, gain, format, bytes, channel * format.bytes());
      }
      out.write(bytes.array(), 0, count * format.frameBytes());
    }
    if (size % 2 == 1) {
      out.write(0);
    }
  }

  private static double gainFor(double peak) {
    return peak > FULL_SCALE ? CEILING / peak : 1;
  }

  private static void encode(
      float[] samples, int count, double gain, SampleFormat format, ByteBuffer bytes, int first) {
    int step = format.frameBytes();
    int depth = format.bytes();
    boolean floats = format.coding() == Coding.FLOAT;
    double scale = floats ? 1 : Math.scalb(1.0, 8 * depth - 1);
    int most = (int) (scale - 1);
    if (depth == 2) {
      encodeShorts(samples, count, gain * scale, bytes.array(), bytes.arrayOffset() + first, step);
      return;
    }
    for (int i = 0, at = first; i < count; i++, at += step) {
      double sample = gain * scale * samples[i];
      int whole = Maths.clamp((int) Math.rint(sample), -most - 1, most);
      if (depth == 3) {
        bytes.put(at, (byte) whole).putShort(at + 1, (short) (whole >> 8));
      } else if (depth == 4) {
        bytes.putInt(at, floats ? Float.floatToRawIntBits((float) sample) : whole);
      } else {
        bytes.putDouble(at, sample);
      }
    }
  }

  private static void encodeShorts(
      float[] samples, int count, double scale, byte[] bytes, int first, int step) {
    for (int i = 0, at = first; i < count; i++, at += step) {
      int whole =
          Maths.clamp((int) Math.rint(scale * samples[i]), Short.MIN_VALUE, Short.MAX_VALUE);
      bytes[at] = (byte) whole;
      bytes[at + 1] = (byte) (whole >> 8);
    }
  }

  private static byte[] header(SampleFormat format, Metadata metadata, long size) {
    ByteArrayOutputStream chunks = new ByteArrayOutputStream();
    Bytes.append(chunks, Chunk.bytesOf("fmt ", formatOf(format, metadata.channelMask())));
    metadata
        .entries()
        .forEach(entry -> Bytes.append(chunks, Chunk.bytesOf(entry.name(), entry.content())));
    boolean huge = size + chunks.size() > LONGEST_RIFF;
    boolean floats = format.coding() == Coding.FLOAT;
    ByteBuffer header =
        ByteBuffer.allocate(20 + chunks.size() + (huge ? 36 : 0) + (floats ? 12 : 0));
    header.order(ByteOrder.LITTLE_ENDIAN);
    long whole = header.capacity() - 8 + size + size % 2;
    long length = size / format.frameBytes();
    header.put(ascii(huge ? "RF64" : "RIFF")).putInt(huge ? -1 : (int) whole).put(ascii("WAVE"));
    if (huge) {
      header.put(ascii("ds64")).putInt(28).putLong(whole).putLong(size).putLong(length).putInt(0);
    }
    header.put(chunks.toByteArray());
    if (floats) {
      header.put(ascii("fact")).putInt(4).putInt(huge ? -1 : (int) length);
    }
    header.put(ascii("data")).putInt(huge ? -1 : (int) size);
    return header.array();
  }

  /** In the extensible form only where the layout needs it, since old programs do not read that. */
  private static byte[] formatOf(SampleFormat format, int channelMask) {
    boolean floats = format.coding() == Coding.FLOAT;
    boolean plain =
        channelMask == 0
            || (format.channels() <= 2
                && channelMask == Metadata.usualFor(format.channels()).channelMask());
    ByteBuffer fields =
        ByteBuffer.allocate(!plain ? 40 : floats ? 18 : 16).order(ByteOrder.LITTLE_ENDIAN);
    short tag = (short) (floats ? 3 : 1);
    short bits = (short) (8 * format.bytes());
    fields.putShort(plain ? tag : (short) WavReader.EXTENSIBLE).putShort((short) format.channels());
    fields.putInt(format.rate()).putInt(format.rate() * format.frameBytes());
    fields.putShort((short) format.frameBytes()).putShort(bits);
    if (!plain) {
      fields.putShort((short) 22).putShort(bits).putInt(channelMask);
      fields.putInt(tag).putInt(0x0010_0000).putLong(0x719B_3800_AA00_0080L); // the coding's GUID
    }
    return fields.array();
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
