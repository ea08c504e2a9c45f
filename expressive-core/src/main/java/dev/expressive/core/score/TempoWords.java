package dev.expressive.core.score;

import dev.expressive.core.internal.Words;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The tempo that words ask for. The figures are this project's, from the usual metronome ranges.
 */
final class TempoWords {
  /** Beats a minute, then the words. The first match wins, so the longer phrases come first. */
  private static final List<String> TEMPOS =
      """
      112 allegro moderato,allegro ma non troppo,allegro non troppo,allegro comodo
      148 allegro molto,molto allegro,allegro assai,allegro vivace,allegro con brio,sehr lebhaft,sehr rasch
      84 andante con moto,andante moderato
      44 adagio molto,molto adagio,sehr langsam,tres lent,larghissimo,adagissimo
      192 prestissimo
      168 presto,vivacissimo
      144 vivace,vivo,vif
      132 allegro,schnell,rasch,lebhaft,vite,rapide,fast,lively
      104 allegretto,bewegt,anime
      96 moderato,massig,maßig,modere,moderately
      80 andantino
      72 andante
      64 adagietto
      60 larghetto
      54 adagio,langsam,slow,slowly
      52 lento,lent
      48 largo
      40 grave
      """
          .lines()
          .toList();

  private static final Pattern METRONOME =
      Pattern.compile(
          "([♩♪\uE1D5\uE1D7\uE1D3\uECA3\uECA5\uECA7]|\\x{1D15E}|\\b[qQ]|M\\.M)\\s*([.\uE1E7\uECB7]?)\\s*=\\s*(?:ca?\\.?\\s*)?(\\d{2,3})");

  /** A tempo word leads its direction; further in, as in "attacca l'allegro", it is only named. */
  private static final int LEADING_CHARACTERS = 14;

  private TempoWords() {}

  /**
   * The tempo in quarter notes a minute that the text sets, given the one in force and the first.
   */
  static OptionalDouble tempoOf(String text, Metre metre, double current, double first) {
    Matcher mark = METRONOME.matcher(text);
    if (mark.find()) {
      return OptionalDouble.of(Math.max(1, Integer.parseInt(mark.group(3)) * unitOf(mark, metre)));
    }
    Words words = Words.of(text);
    if (words.has(
        "tempo i",
        "tempo primo",
        "tempo 1",
        "tempo 1o",
        "primo tempo",
        "erstes tempo",
        "1er mouv*",
        "premier mouv*")) {
      return OptionalDouble.of(first);
    }
    double step = 1 + 0.18 * words.degree();
    if (words.has("doppio movimento")) {
      return OptionalDouble.of(2 * current);
    } else if (words.has(
        "piu mosso",
        "piu allegro",
        "piu presto",
        "piu vivo",
        "piu animato",
        "meno lento",
        "schneller",
        "bewegter",
        "plus vite",
        "faster")) {
      return OptionalDouble.of(current * step);
    } else if (words.has(
        "meno mosso",
        "meno allegro",
        "meno vivo",
        "meno presto",
        "piu lento",
        "piu adagio",
        "piu largo",
        "langsamer",
        "plus lent",
        "moins vite",
        "slower")) {
      return OptionalDouble.of(current / step);
    }
    return words.slows() || words.has("attacca", "nicht", "not")
        ? OptionalDouble.empty()
        : named(words, metre);
  }

  private static OptionalDouble named(Words words, Metre metre) {
    for (String line : TEMPOS) {
      int space = line.indexOf(' ');
      for (String name : line.substring(space + 1).split(",", -1)) {
        int index = words.indexOf(name);
        if (index >= 0 && index <= LEADING_CHARACTERS) {
          // A long beat is taken somewhat slower, and a short one faster, than the word's figure.
          return OptionalDouble.of(
              Integer.parseInt(line.substring(0, space)) * Math.sqrt(metre.beatQuarters()));
        }
      }
    }
    return OptionalDouble.empty();
  }

  private static double unitOf(Matcher mark, Metre metre) {
    double dot = mark.group(2).isEmpty() ? 1 : 1.5;
    return switch (mark.group(1)) {
      case "M.M" -> metre.beatQuarters();
      case "♪", "\uE1D7", "\uECA7" -> 0.5 * dot;
      case "\uE1D3", "\uECA3", "\uD834\uDD5E" -> 2 * dot;
      default -> dot;
    };
  }
}
