package dev.expressive.core.internal;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compares names and words as people type them, and suggests the nearest for a mistyped one. */
public final class Names {
  private static final int LISTED_AT_MOST = 12;
  private static final int COMPARED_LETTERS = 64;

  private Names() {}

  /** Lower-case words without accents or punctuation, one space apart: "Più f." is "piu f". */
  public static String fold(String text) {
    boolean ascii = true;
    for (int i = 0; i < text.length(); i++) {
      ascii &= text.charAt(i) < 128;
    }
    String plain = ascii ? text : Normalizer.normalize(text, Normalizer.Form.NFKD);
    StringBuilder folded = new StringBuilder();
    boolean apart = false;
    for (char c : plain.toLowerCase(Locale.ROOT).toCharArray()) {
      if (Character.isLetterOrDigit(c)) {
        folded.append(apart && folded.length() > 0 ? " " : "").append(c == 'ı' ? 'i' : c);
        apart = false;
      } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
        apart = true;
      }
    }
    return folded.toString();
  }

  /** Whether two names differ in nothing but letter case, accents and separators. */
  public static boolean same(String one, String other) {
    String folded = fold(one);
    return folded.isEmpty()
        ? Strings.strip(one).equals(Strings.strip(other))
        : folded.equals(fold(other));
  }

  /** The known spelling of a name. */
  public static Optional<String> find(String name, Collection<String> known) {
    return known.stream().filter(candidate -> same(candidate, name)).findFirst();
  }

  /** The known spelling of a name, or an error that suggests the nearest. */
  public static String require(String kind, String name, Collection<String> known) {
    return find(name, known).orElseThrow(() -> unknown(kind, name, known));
  }

  public static ExpressiveException unknown(String kind, String name, Collection<String> known) {
    String typed = openingOf(name);
    Map<String, Integer> distances = new HashMap<>();
    known.forEach(candidate -> distances.put(candidate, distance(typed, openingOf(candidate))));
    List<String> ranked = new ArrayList<>(known);
    ranked.sort(Comparator.comparingInt(candidate -> distances.getOrDefault(candidate, 0)));
    List<String> near =
        ranked.stream().filter(c -> isNear(typed, openingOf(c))).limit(3).collect(toList());
    String advice;
    if (!near.isEmpty()) {
      advice = "; did you mean " + listed(near, " or ") + "?";
    } else if (known.size() > LISTED_AT_MOST) {
      advice = "; the nearest are " + listed(ranked.subList(0, 3), ", ");
    } else {
      advice = known.isEmpty() ? "" : "; choose from " + listed(known, ", ");
    }
    return new ExpressiveException("unknown " + kind + " " + Text.quote(name) + advice);
  }

  private static String listed(Collection<String> names, String between) {
    return names.stream().map(Text::brief).collect(Collectors.joining(between));
  }

  /** The edit distance takes the product of two lengths, and a file may hold any. */
  private static String openingOf(String name) {
    return fold(name.substring(0, Math.min(name.length(), COMPARED_LETTERS)));
  }

  private static boolean isNear(String typed, String candidate) {
    return (typed.length() > 2 && candidate.contains(typed))
        || distance(typed, candidate) <= Math.min(2, typed.length() / 2);
  }

  /** Levenshtein's edit distance. */
  private static int distance(String one, String other) {
    int[] row = IntStream.rangeClosed(0, other.length()).toArray();
    for (int i = 0; i < one.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < other.length(); j++) {
        int replaced = diagonal + (one.charAt(i) == other.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, Math.min(row[j], row[j + 1]) + 1);
      }
    }
    return row[other.length()];
  }
}
