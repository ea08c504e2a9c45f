package dev.expressive.core.alignment;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Bytes;
import dev.expressive.core.internal.Limits;
import dev.expressive.core.internal.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** The lines of a plain or gzipped match file, one at a time and without their spaces. */
final class MatchLines {
  private static final int LONGEST = 1 << 20;
  private static final int BUFFER = 1 << 14;

  private final Reader text;
  private final char[] buffer = new char[BUFFER];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int filled;
  private int number;
  private boolean afterReturn;

  MatchLines(InputStream source) throws IOException {
    PushbackInputStream in = new PushbackInputStream(Limits.bounded(source), 4);
    byte[] head = peek(in);
    if (head.length > 1 && head[0] == 0x1F && head[1] == (byte) 0x8B) {
      in = new PushbackInputStream(Limits.bounded(new GZIPInputStream(in, BUFFER)), 4);
    }
    text = new InputStreamReader(in, Text.unicodeOf(peek(in)).orElse(StandardCharsets.UTF_8));
  }

  /** Of the line that was given last, from 1. */
  int number() {
    return number;
  }

  /** The next line that is not empty; null at the end. */
  @Nullable String next() throws IOException {
    line.setLength(0);
    while (position < filled || refill()) {
      char next = buffer[position++];
      boolean ends = next == '\r' || (next == '\n' && !afterReturn);
      afterReturn = next == '\r';
      if (ends) {
        number++;
        if (line.length() > 0) {
          return line.toString();
        }
      } else if (next > ' ' && next != '\uFEFF' && line.append(next).length() > LONGEST) {
        throw new ExpressiveException(
            "line " + (number + 1) + ": is longer than the limit of 1 MB");
      }
    }
    number++;
    return line.length() == 0 ? null : line.toString();
  }

  private boolean refill() throws IOException {
    position = 0;
    filled = text.read(buffer);
    return filled > 0;
  }

  private static byte[] peek(PushbackInputStream in) throws IOException {
    byte[] head = Bytes.read(in, 4);
    in.unread(head);
    return head;
  }
}
