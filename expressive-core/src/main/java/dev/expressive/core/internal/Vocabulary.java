package dev.expressive.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The table of the words of scores, which is the resource {@code vocabulary.txt}. */
final class Vocabulary {
  static final int LONGEST_PHRASE_WORDS = 5;

  private static final Map<String, List<Entry>> ENTRIES = read();

  /**
   * One meaning of a phrase.
   *
   * @param everyday whether the phrase is common outside music too, as "slow" is
   */
  record Entry(Meaning meaning, double figure, boolean everyday) {}

  private Vocabulary() {}

  /** The meanings of a folded phrase, or else of the longest stem that it has; empty if unknown. */
  static List<Entry> lookUp(String phrase) {
    List<Entry> found = new ArrayList<>(ENTRIES.getOrDefault(phrase, List.of()));
    boolean exact = !found.isEmpty();
    for (int end = phrase.length(); end > phrase.lastIndexOf(' ') + 1; end--) {
      List<Entry> stem = ENTRIES.get(phrase.substring(0, end) + "*");
      if (stem != null && (!exact || end == phrase.length())) {
        found.addAll(stem);
        break;
      }
    }
    return found;
  }

  private static Map<String, List<Entry>> read() {
    Map<String, List<Entry>> entries = new HashMap<>();
    try (InputStream in = Vocabulary.class.getResourceAsStream("vocabulary.txt")) {
      Strings.lines(new String(Bytes.readAll(Objects.requireNonNull(in)), StandardCharsets.UTF_8))
          .filter(line -> !Strings.isBlank(line) && !line.startsWith("#"))
          .forEach(line -> add(line, entries));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return entries;
  }

  private static void add(String line, Map<String, List<Entry>> entries) {
    int colon = line.indexOf(':');
    String[] head = line.substring(0, colon).split(" ", -1);
    Meaning meaning = Meaning.valueOf(head[0].replace('-', '_').toUpperCase(Locale.ROOT));
    double figure = head.length > 1 ? Double.parseDouble(head[1]) : 0;
    for (String phrase : line.substring(colon + 1).split(",", -1)) {
      entries
          .computeIfAbsent(Strings.strip(phrase.replace("?", "")), key -> new ArrayList<>(1))
          .add(new Entry(meaning, figure, phrase.endsWith("?")));
    }
  }
}
