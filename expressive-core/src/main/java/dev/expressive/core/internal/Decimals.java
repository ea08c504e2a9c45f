package dev.expressive.core.internal;

import java.util.OptionalDouble;

/** Numbers as text, with a decimal point whatever the locale. */
public final class Decimals {
  private static final long MILLION = 1_000_000;

  private Decimals() {}

  /** To six places, without trailing zeros. */
  public static String of(double value) {
    if (!(Math.abs(value) < 1e12)) {
      return Double.toString(value);
    }
    long millionths = Math.round(Math.abs(value) * MILLION);
    StringBuilder text = new StringBuilder(value < 0 && millionths > 0 ? "-" : "");
    text.append(millionths / MILLION);
    if (millionths % MILLION != 0) {
      text.append('.').append(Long.toString(MILLION + millionths % MILLION), 1, 7);
      while (text.charAt(text.length() - 1) == '0') {
        text.setLength(text.length() - 1);
      }
    }
    return text.toString();
  }

  /** A finite number written with a point or a comma; empty for anything else. */
  public static OptionalDouble parse(String text) {
    int whole = 0;
    int digits = 0;
    for (char next;
        digits < Math.min(text.length(), 9) && (next = text.charAt(digits)) >= '0' && next <= '9';
        digits++) {
      whole = 10 * whole + next - '0';
    }
    if (digits == text.length()) { // as nearly all of a score's numbers are
      return digits == 0 ? OptionalDouble.empty() : OptionalDouble.of(whole);
    }
    String plain = Strings.strip(text).replace(',', '.').replace('−', '-');
    if (plain.isEmpty() || Character.isLetter(plain.charAt(plain.length() - 1))) {
      return OptionalDouble.empty(); // Java alone would take "3d" and "2f"
    }
    try {
      double value = Double.parseDouble(plain);
      return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    } catch (NumberFormatException e) {
      return OptionalDouble.empty();
    }
  }
}
