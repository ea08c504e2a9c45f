package dev.expressive.core.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers what recent texts were read as, for any thread. Every rule asks about every direction,
 * and a score has the same few again and again.
 */
public final class Memo<T> {
  private static final int TEXTS_AT_MOST = 1024;

  private final Map<String, T> recent = new ConcurrentHashMap<>();
  private final Function<String, T> reading;

  public Memo(Function<String, T> reading) {
    this.reading = reading;
  }

  public T get(String text) {
    T known = recent.get(text);
    if (known != null) {
      return known;
    }
    if (recent.size() > TEXTS_AT_MOST) {
      recent.clear();
    }
    return recent.computeIfAbsent(text, reading);
  }
}
