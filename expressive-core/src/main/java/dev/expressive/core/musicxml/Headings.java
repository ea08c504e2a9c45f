package dev.expressive.core.musicxml;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Meaning;
import dev.expressive.core.internal.Words;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the words over a bar say of its place in a work: a number, a dance, a section. */
final class Headings {
  /** "III." or "No. 2 Adagio". A bare "III" may as well name a violin's string. */
  private static final Pattern NUMBERED =
      Pattern.compile(
          "(?s)((?:X{0,2}(?:IX|IV|V?I{1,3}|V)|X{1,2})\\b|(?:No|Nr)\\.? ?\\d+|(?:Movement|Mvt)\\b).*");

  /** "Bourrée II" or "2me Rigaudon": the second dance of a pair. */
  private static final Pattern SECOND =
      Pattern.compile(
          "\\w+ (?:ii|2|2d[oa]?|iido|second[oa]?)\\b.*|(?:2 ?(?:e|me|eme|nd)|second|deuxieme) \\w+");

  /** What follows the name in "Scherzo D.C. al Minore". */
  private static final Pattern AFTER_NAME =
      Pattern.compile("\\b(?:al|sin|sino|e poi|bis|then)\\b.*");

  private static final int SHORTEST_NAME = 4;

  private Headings() {}

  static Stream<String> numbersOf(WrittenBar bar) {
    return bar.words().filter(text -> NUMBERED.matcher(text).matches());
  }

  /** Whether the bar is headed "Trio" or the like. "Menuetto con Trio" is not. */
  static boolean isSection(WrittenBar bar) {
    return bar.opensSection
        || headingsOf(bar)
            .anyMatch(
                words ->
                    isSecond(words)
                        || (words.means(Meaning.SECTION)
                            && !words.has("con", "mit", "with", "avec")));
  }

  /**
   * The latest bar before a da capo whose heading the jump names, as in "Gavotte D.C."; -1 if there
   * is none. After a "Gavotte II" a plain "D.C." names the first gavotte.
   */
  static int namedBy(List<WrittenBar> bars, int jump) {
    Set<String> names =
        stemsOf(Words.of(AFTER_NAME.matcher(bars.get(jump).signposts.returnsTo).replaceFirst("")));
    names.removeAll(
        stemsOf(Words.of("capo dacapo senza replica from beginning with without repeat repeats")));
    for (int index = jump; index >= 0; index--) {
      boolean opens =
          index == 0
              || bars.get(index - 1).isClosed()
              || bars.get(index).signposts.repeatStart
              || bars.get(index).ordinal() == 1;
      for (Words heading :
          opens ? headingsOf(bars.get(index)).collect(toList()) : List.<Words>of()) {
        if (isSecond(heading) && names.isEmpty()) {
          names = stemsOf(heading);
        } else if (!isSecond(heading)
            && !isSection(bars.get(index))
            && !Collections.disjoint(names, stemsOf(heading))) {
          return index;
        }
      }
    }
    return -1;
  }

  static String titleOf(WrittenBar bar) {
    Stream<String> timed =
        bar.words()
            .filter(text -> Words.of(text).isCapitalised() && Words.of(text).means(Meaning.TEMPO))
            .limit(1);
    return Stream.concat(numbersOf(bar).limit(1), timed)
        .distinct()
        .collect(Collectors.joining(" "))
        .replaceAll("\\s+", " ");
  }

  private static Stream<Words> headingsOf(WrittenBar bar) {
    return bar.words()
        .map(Words::of)
        .filter(
            words -> !words.means(Meaning.DA_CAPO) && (words.isCapitalised() || isSecond(words)));
  }

  private static boolean isSecond(Words words) {
    return words.means(Meaning.FORM) && SECOND.matcher(String.join(" ", words.each())).matches();
  }

  /** Its longer words, such that "Menuet" and "Minuetto" are one. */
  private static Set<String> stemsOf(Words words) {
    return words.each().stream()
        .filter(word -> word.length() >= SHORTEST_NAME)
        .map(
            word ->
                word.replaceFirst("^minu", "menu").replace("tt", "t").replaceFirst("[aeio]+$", ""))
        .collect(Collectors.toCollection(HashSet::new));
  }
}
