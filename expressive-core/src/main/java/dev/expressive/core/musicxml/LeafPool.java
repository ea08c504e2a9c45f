package dev.expressive.core.musicxml;

import dev.expressive.core.internal.Strings;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Shares the elements that have nothing but text. They are most of a score's, and the same few come
 * again and again, such as {@code <octave>4</octave>}.
 */
final class LeafPool {
  private static final int SLOTS = 1024;

  private final @Nullable Element[] leaves = new Element[SLOTS];
  private final char[][] texts = new char[SLOTS][];

  /** The element of this name whose text is the first so many characters. */
  Element of(String name, char[] text, int length) {
    int hash = name.hashCode();
    for (int i = 0; i < length; i++) {
      hash = 31 * hash + text[i];
    }
    int slot = hash & (SLOTS - 1);
    Element leaf = leaves[slot];
    if (leaf == null || !leaf.name().equals(name) || !isSame(texts[slot], text, length)) {
      leaf = Element.leaf(name, Strings.strip(new String(text, 0, length)));
      leaves[slot] = leaf;
      texts[slot] = Arrays.copyOf(text, length);
    }
    return leaf;
  }

  private static boolean isSame(char[] known, char[] text, int length) {
    boolean same = known.length == length;
    for (int i = 0; same && i < length; i++) {
      same = known[i] == text[i];
    }
    return same;
  }
}
