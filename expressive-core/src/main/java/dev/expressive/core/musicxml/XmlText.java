package dev.expressive.core.musicxml;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Bytes;
import dev.expressive.core.internal.Text;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The characters of an XML document. Decoding here, not in the parser, takes files whose
 * declaration is wrong, keeps the parser from printing, and bounds what it has to buffer.
 */
final class XmlText extends Reader {
  private static final int HEAD_BYTES = 1 << 16;
  private static final int LONGEST_TOKEN = 16 << 20;
  private static final Pattern DECLARED =
      Pattern.compile("\\A\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");

  private final Reader decoded;
  private final EntityGuard entities = new EntityGuard();
  private boolean beforeRoot = true;
  private int sinceToken;
  private boolean inDoctype;

  XmlText(InputStream source) throws IOException {
    InputStream in = new BufferedInputStream(source, HEAD_BYTES);
    in.mark(HEAD_BYTES);
    byte[] head = Bytes.read(in, HEAD_BYTES);
    in.reset();
    Charset charset = Text.unicodeOf(head).orElseGet(() -> narrowCharset(head));
    String start = new String(head, charset);
    int first = 0;
    while (first < start.length()
        && (start.charAt(first) == '\uFEFF' || Character.isWhitespace(start.charAt(first)))) {
      first++;
    }
    if (!start.startsWith("<", first)) {
      throw new ExpressiveException("is not MusicXML: it does not start with an XML tag");
    }
    inDoctype = start.contains("<!DOCTYPE");
    decoded = new InputStreamReader(in, charset);
    if (decoded.skip(first) != first) {
      throw new EOFException();
    }
  }

  private static Charset narrowCharset(byte[] head) {
    Matcher declared = DECLARED.matcher(new String(head, StandardCharsets.ISO_8859_1));
    String name = declared.find() ? declared.group(1) : "UTF-8";
    if (name.toUpperCase(Locale.ROOT).startsWith("UTF")) {
      // The head may end inside a character, so its last three do not count.
      String text = new String(head, StandardCharsets.UTF_8);
      int broken = text.indexOf('\uFFFD');
      return broken < 0 || broken >= text.length() - 3 ? StandardCharsets.UTF_8 : Text.WINDOWS;
    }
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new ExpressiveException("line 1: unknown encoding " + Text.quote(name), e);
    }
  }

  /** Called whenever what the parser has handed over is no longer held. */
  void tokenEnded() {
    sinceToken = 0;
  }

  void rootStarted() {
    inDoctype = false;
    beforeRoot = false;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = decoded.read(buffer, offset, length);
    if (count < 0 && inDoctype) {
      // The JDK's parser would print a stack trace.
      throw new ExpressiveException("is cut off before its first element");
    }
    sinceToken += count;
    if (sinceToken > LONGEST_TOKEN) {
      throw new ExpressiveException("has a note, tag or comment longer than the limit of 16 MB");
    }
    for (int i = offset; i < offset + count; i++) {
      if (buffer[i] < ' ' && buffer[i] != '\n' && buffer[i] != '\r') {
        buffer[i] = ' '; // notation programs let control characters into lyrics, which XML forbids
      }
    }
    entities.check(buffer, offset, Math.max(0, count), beforeRoot);
    return count;
  }

  @Override
  public void close() {
    // The stream belongs to the caller.
  }
}
