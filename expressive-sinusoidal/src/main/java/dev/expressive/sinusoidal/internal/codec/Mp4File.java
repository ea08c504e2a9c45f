package dev.expressive.sinusoidal.internal.codec;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Bytes;
import dev.expressive.core.internal.Text;
import dev.expressive.sinusoidal.internal.file.Metadata;
import dev.expressive.sinusoidal.internal.file.SampleFormat;
import dev.expressive.sinusoidal.internal.file.SampleSource;
import dev.expressive.sinusoidal.internal.file.TemporaryFile;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the AAC sound of an M4A or of a video. Its index may come last, so the file is first copied
 * to a temporary one.
 */
final class Mp4File implements AacStream.Packets {
  private static final int LONGEST_INDEX = 1 << 26;
  private static final int LONGEST_PACKET = 1 << 16;
  private static final Map<String, String> OTHER_CODECS =
      Map.of(
          "alac",
          "Apple Lossless",
          "samr",
          "AMR",
          "sawb",
          "AMR",
          "ac-3",
          "AC-3",
          "ec-3",
          "AC-3",
          "drms",
          "copy-protected AAC",
          "enca",
          "copy-protected AAC");
  private static final Map<String, String> NAMES_IN_WAV =
      Map.of(
          "©nam", "INAM", "©ART", "IART", "©alb", "IPRD", "©day", "ICRD", "©gen", "IGNR", "©cmt",
          "ICMT", "cprt", "ICOP");

  /** Apple's note of the delay, the padding and the length, in hexadecimal samples. */
  private static final Pattern GAPLESS =
      Pattern.compile(
          " ?\\p{XDigit}{8} (\\p{XDigit}{8}) \\p{XDigit}{8} 0(\\p{XDigit}{15}).*", Pattern.DOTALL);

  private final FileChannel file;
  private final Mp4Index index = new Mp4Index();
  private int next;

  private Mp4File(FileChannel file) {
    this.file = file;
  }

  static SampleSource open(InputStream in, Consumer<String> warnings) throws IOException {
    Mp4File mp4 = new Mp4File(TemporaryFile.holding(in, Long.MAX_VALUE));
    try {
      return mp4.sound(warnings);
    } catch (IOException | RuntimeException e) {
      mp4.close();
      throw e;
    }
  }

  private SampleSource sound(Consumer<String> warnings) throws IOException {
    Box movie =
        boxesNamed("moov").values().stream()
            .findFirst()
            .orElseThrow(
                () ->
                    new ExpressiveException(
                        "is an MP4 file without its index: it was cut off, or never finished"));
    Box track =
        movie.children("trak").stream()
            .filter(each -> each.child("mdia", "hdlr").text(8, 4).equals("soun"))
            .findFirst()
            .orElseThrow(() -> new ExpressiveException("is an MP4 file without sound"));
    Box table = track.child("mdia", "minf", "stbl");
    byte[] configuration = configurationOf(table.child("stsd").after(8).children().get(0));
    index.addTable(table);
    int id = (int) afterTimes(track.child("tkhd"));
    int usualSize =
        movie.child("mvex").children("trex").stream()
            .filter(defaults -> defaults.content().getInt(4) == id)
            .mapToInt(defaults -> defaults.content().getInt(16))
            .sum();
    for (Map.Entry<Long, Box> fragment : boxesNamed("moof").entrySet()) {
      index.addFragment(fragment.getValue(), fragment.getKey(), id, usualSize);
    }
    Box tags = movie.child("udta", "meta").after(4).child("ilst");
    DecodedSound sound = new AacStream(configuration, this).sound(tagsOf(tags), warnings);
    trim(sound, movie, track, tags);
    return sound;
  }

  /** The top boxes of a name, by where they start. */
  private Map<Long, Box> boxesNamed(String name) throws IOException {
    Map<Long, Box> found = new LinkedHashMap<>();
    for (long at = 0; at + 16 <= file.size(); ) {
      Box head = new Box("", ByteBuffer.wrap(bytesAt(at, 16)));
      int headBytes = head.unsigned(0) == 1 ? 16 : 8;
      long size = headBytes == 16 ? head.content().getLong(8) : head.unsigned(0);
      if (size < headBytes || size > file.size() - at) {
        break;
      } else if (head.text(4, 4).equals(name) && size <= LONGEST_INDEX) {
        found.put(
            at, new Box(name, ByteBuffer.wrap(bytesAt(at + headBytes, (int) size - headBytes))));
      }
      at += size;
    }
    return found;
  }

  /** The field that follows a header's times of creation and change: a time scale or an id. */
  private static long afterTimes(Box header) {
    return header.unsigned(header.isWide() ? 20 : 12);
  }

  /** The AudioSpecificConfig, from the nested descriptors of ISO 14496-1. */
  private static byte[] configurationOf(Box entry) {
    if (!entry.name().equals("mp4a")) {
      throw SampleFormat.notRead(
          OTHER_CODECS.getOrDefault(entry.name(), Text.quote(entry.name())) + " in an MP4 file");
    }
    int version = entry.content().getShort(8);
    Box fields = entry.after(version == 0 ? 28 : version == 1 ? 44 : 64);
    Box stream =
        fields.child("esds").exists() ? fields.child("esds") : fields.child("wave", "esds");
    ByteBuffer in = stream.after(4).content();
    descriptorLength(in);
    in.getShort();
    int flags = in.get();
    Bytes.position(
        in, in.position() + ((flags & 0x80) == 0 ? 0 : 2) + ((flags & 0x20) == 0 ? 0 : 2));
    descriptorLength(in);
    int type = in.get() & 0xFF;
    if (type != 0x40 && (type < 0x66 || type > 0x68)) {
      throw SampleFormat.notRead("an MP4 file with other sound than AAC");
    }
    Bytes.position(in, in.position() + 12);
    byte[] configuration = new byte[Math.min(descriptorLength(in), in.remaining())];
    in.get(configuration);
    return configuration;
  }

  /** Passes a descriptor's tag, and reads its length in bytes of seven bits. */
  private static int descriptorLength(ByteBuffer in) {
    in.get();
    int length = 0;
    for (int octet = -1, count = 0; octet < 0 && count < 4; count++) {
      octet = in.get();
      length = length << 7 | (octet & 0x7F);
    }
    return length;
  }

  private static Metadata tagsOf(Box list) {
    Map<String, String> tags = new LinkedHashMap<>();
    for (Box tag : list.children()) {
      String name = NAMES_IN_WAV.get(tag.name());
      if (name != null) {
        tags.put(name, tag.child("data").after(8).utf8());
      }
    }
    return Metadata.NONE.withTags(tags);
  }

  /** Leaves out the encoder's delay and padding, by the edit list or by Apple's note of them. */
  private static void trim(DecodedSound sound, Box movie, Box track, Box tags) {
    double perTick = sound.format().rate() / (double) afterTimes(track.child("mdia", "mdhd"));
    Box edits = track.child("edts", "elst");
    if (edits.exists() && edits.unsigned(4) > 0) {
      // An edit before the last is an empty one, which only holds the sound back for a picture.
      Box last = edits.after((int) (8 + (edits.unsigned(4) - 1) * (edits.isWide() ? 20 : 12)));
      long length = edits.isWide() ? last.content().getLong(0) : last.unsigned(0);
      long start = edits.isWide() ? last.content().getLong(8) : last.content().getInt(4);
      boolean simple =
          edits.unsigned(4) == 1 || edits.content().getInt(edits.isWide() ? 16 : 12) < 0;
      if (simple && edits.unsigned(4) <= 2) {
        double seconds = length / (double) afterTimes(movie.child("mvhd"));
        sound
            .skipping(Math.round(start * perTick))
            .limitedTo(Math.round(seconds * sound.format().rate()));
      }
    }
    for (Box tag : tags.children("----")) {
      Matcher gapless = GAPLESS.matcher(tag.child("data").after(8).utf8());
      if (tag.child("name").after(4).utf8().equals("iTunSMPB") && gapless.matches()) {
        sound
            .skipping(Math.round(Long.parseLong(gapless.group(1), 16) * perTick))
            .limitedTo(Math.round(Long.parseLong(gapless.group(2), 16) * perTick));
      }
    }
  }

  private byte[] bytesAt(long place, int count) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(count);
    while (bytes.hasRemaining()) {
      if (file.read(bytes, place + bytes.position()) < 0) {
        throw new EOFException();
      }
    }
    return bytes.array();
  }

  @Override
  public byte @Nullable [] next() throws IOException {
    if (next == index.count()) {
      return null;
    }
    int size =
        index.sizeOf(next) < 0 || index.sizeOf(next) > LONGEST_PACKET ? 0 : index.sizeOf(next);
    return index.placeOf(next) > file.size() - size ? null : bytesAt(index.placeOf(next++), size);
  }

  @Override
  public boolean isCutOff() {
    return next < index.count();
  }

  @Override
  public void close() {
    TemporaryFile.close(file);
  }
}
