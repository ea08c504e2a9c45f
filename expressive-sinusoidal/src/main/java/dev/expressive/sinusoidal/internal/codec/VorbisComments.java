package dev.expressive.sinusoidal.internal.codec;

import dev.expressive.core.internal.Bytes;
import dev.expressive.sinusoidal.internal.file.Metadata;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tags of Vorbis, Opus and FLAC. */
final class VorbisComments {
  private static final Map<String, String> NAMES_IN_WAV =
      Map.of(
          "TITLE",
          "INAM",
          "ARTIST",
          "IART",
          "ALBUM",
          "IPRD",
          "DATE",
          "ICRD",
          "GENRE",
          "IGNR",
          "COMMENT",
          "ICMT",
          "DESCRIPTION",
          "ICMT",
          "COPYRIGHT",
          "ICOP",
          "TRACKNUMBER",
          "IPRT");

  private static final Pattern CHANNEL_MASK =
      Pattern.compile("(?i)WAVEFORMATEXTENSIBLE_CHANNEL_MASK=0x(\\p{XDigit}{1,7})");

  private VorbisComments() {}

  /** Reads them from an offset on, as far as they are whole. */
  static Metadata addTo(Metadata metadata, byte[] block, int offset) {
    ByteBuffer in = ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN);
    Bytes.position(in, Math.min(offset, block.length));
    next(in); // the encoder's name
    Map<String, String> tags = new LinkedHashMap<>();
    int mask = metadata.channelMask();
    for (int count = in.remaining() < 4 ? 0 : in.getInt();
        count > 0 && in.hasRemaining();
        count--) {
      String comment = next(in);
      String[] parts = comment.split("=", 2);
      String name = NAMES_IN_WAV.get(parts[0].toUpperCase(Locale.ROOT));
      Matcher layout = CHANNEL_MASK.matcher(comment);
      if (name != null && parts.length == 2) {
        tags.merge(name, parts[1], (one, other) -> one + "; " + other);
      } else if (layout.matches()) {
        mask = Integer.parseInt(layout.group(1), 16);
      }
    }
    return metadata.withChannelMask(mask).withTags(tags);
  }

  private static String next(ByteBuffer in) {
    int length = in.remaining() < 4 ? -1 : in.getInt();
    if (length < 0 || length > in.remaining()) {
      Bytes.position(in, in.limit());
      return "";
    }
    Bytes.position(in, in.position() + length);
    return StandardCharsets.UTF_8
        .decode(Bytes.slice(in, in.position() - length, length))
        .toString();
  }
}
