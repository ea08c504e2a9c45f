package dev.expressive.core.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Stands in for the methods of {@link String} that Android 8 lacks. */
public final class Strings {
  private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

  private Strings() {}

  /** Without white space at either end, of any script. */
  public static String strip(String text) {
    int end = text.length();
    while (end > 0 && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return stripLeading(text.substring(0, end));
  }

  public static String stripLeading(String text) {
    int start = 0;
    while (start < text.length() && Character.isWhitespace(text.charAt(start))) {
      start++;
    }
    return text.substring(start);
  }

  public static boolean isBlank(String text) {
    return stripLeading(text).isEmpty();
  }

  public static String repeat(String text, int count) {
    return String.join("", Collections.nCopies(count, text));
  }

  /** A line break at the very end starts no further line. */
  public static Stream<String> lines(String text) {
    String[] lines = LINE_END.split(text, -1);
    return Arrays.stream(lines, 0, lines.length - (lines[lines.length - 1].isEmpty() ? 1 : 0));
  }

  /** Two lower-case digits for each byte. */
  public static String hex(byte[] bytes, String between) {
    StringJoiner digits = new StringJoiner(between);
    for (byte each : bytes) {
      digits.add(Integer.toHexString(0x100 | (each & 0xFF)).substring(1));
    }
    return digits.toString();
  }
}
