package dev.expressive.core.internal;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Decodes text as editors and spreadsheets save it. */
public final class Text {
  public static final Charset WINDOWS = Charset.forName("windows-1252");

  private Text() {}

  /** UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, else the Windows code page. */
  public static String decode(byte[] bytes) {
    String text = unicodeOf(bytes).map(c -> new String(bytes, c)).orElseGet(() -> narrow(bytes));
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** The encoding that the first bytes give away: by a byte-order mark, or by their zeros. */
  public static Optional<Charset> unicodeOf(byte[] head) {
    if (head.length < 4) {
      return Optional.empty();
    }
    int first = ByteBuffer.wrap(head).getInt();
    if (first >>> 8 == 0xEFBBBF) {
      return Optional.of(StandardCharsets.UTF_8);
    } else if (first >>> 16 == 0) {
      return Optional.of(Charset.forName("UTF-32BE"));
    } else if ((first & 0xFFFF) == 0) {
      return Optional.of(Charset.forName("UTF-32LE"));
    } else if (first >>> 16 == 0xFEFF || head[0] == 0) {
      return Optional.of(StandardCharsets.UTF_16BE);
    } else if (first >>> 16 == 0xFFFE || head[1] == 0) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return Optional.empty();
  }

  /** UTF-8 where the bytes are valid as that, else the Windows code page. */
  public static String narrow(byte[] bytes) {
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, WINDOWS);
    }
  }

  /** A user's text cut down to fit one line of a message. */
  static String brief(String text) {
    String line = text.length() > 60 ? text.substring(0, 57) + "..." : text;
    return line.replaceAll("\\p{Cc}+", " ");
  }

  /** The same in quotation marks. */
  public static String quote(String text) {
    return "'" + brief(text) + "'";
  }
}
