package dev.expressive.core.score;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Meaning;
import dev.expressive.core.internal.MetronomeText;
import dev.expressive.core.internal.Optionals;
import dev.expressive.core.internal.Words;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The tempo that one direction asks for, by a metronome mark in its text or by its words. */
final class TempoWords {
  /** "Più mosso" is 18% faster. */
  private static final double STEP = 0.18;

  private TempoWords() {}

  /** Quarter notes a minute, where the text gives a figure. */
  static OptionalDouble marked(String text, Metre metre) {
    return MetronomeText.tempoIn(text, metre.beatQuarters());
  }

  /** The new tempo over the one in force, where the text compares them. */
  static OptionalDouble ratio(String text) {
    OptionalDouble modulation = MetronomeText.ratioIn(text);
    Words words = Words.of(text);
    if (modulation.isPresent()) {
      return modulation;
    } else if (words.means(Meaning.RATIO)) {
      return words.figureOf(Meaning.RATIO);
    }
    double steps = words.means(Meaning.GRADUALLY) ? 0 : words.tempoSteps();
    return steps == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(factorOf(steps * words.degree()));
  }

  /** Quarter notes a minute, where the text has a word such as "Allegro". */
  static OptionalDouble named(Words words, Metre metre) {
    OptionalDouble beats = words.figureOf(Meaning.TEMPO);
    if (!beats.isPresent() || !standsAlone(words)) {
      return OptionalDouble.empty();
    }
    // How far toward the middle the tempo is drawn: "poco adagio" is less slow, "molto" more.
    double tempering =
        words.means(Meaning.NOT_TOO) || words.degree() < 1 ? 0.3 : words.degree() > 1 ? -0.2 : 0;
    return OptionalDouble.of(quartersOf(tempered(beats.getAsDouble(), tempering), metre));
  }

  /** Quarter notes a minute that a heading such as "Maestoso" or "Nicht schnell" suggests. */
  static OptionalDouble implied(Words words, Metre metre) {
    if (!words.isCapitalised() || !standsAlone(words)) {
      return OptionalDouble.empty();
    }
    // In a short heading "slow" is a tempo even before an unknown style, as in "Slow Zydeco".
    boolean styled =
        words.each().size() <= 3
            && words.each().get(0).matches("slow|fast|quick|medium|moderate")
            && !words.means(Meaning.OBJECT);
    return Stream.of(
            Optionals.stream(Words.of(styled ? words.each().get(0) : "").figureOf(Meaning.TEMPO)),
            Optionals.stream(words.figureOf(Meaning.TEMPO, true))
                .map(beats -> tempered(beats, 0.65)),
            Optionals.stream(words.figureOf(Meaning.FORM)),
            Optionals.stream(words.figureOf(Meaning.MOOD)))
        .flatMapToDouble(beats -> beats)
        .map(beats -> quartersOf(beats, metre))
        .findFirst();
  }

  /** The new tempo over the old at a heading such as "Animato" in the course of a movement. */
  static OptionalDouble moodRatio(Words words) {
    return words.isCapitalised()
            && standsAlone(words)
            && !words.means(Meaning.LEVEL)
            && !words.means(Meaning.TERM)
        ? Optionals.stream(words.figureOf(Meaning.MOOD))
            .map(
                beats -> factorOf(Maths.clamp(2 * Math.log(beats / Words.MIDDLE_TEMPO), -0.6, 0.6)))
            .findFirst()
        : OptionalDouble.empty();
  }

  /** In "attacca l'Allegro" or "Scherzo D.C." a tempo is only referred to. */
  private static boolean standsAlone(Words words) {
    return !words.slows()
        && words.tempoSteps() == 0
        && !words.means(Meaning.ATTACCA)
        && !words.means(Meaning.DA_CAPO)
        && !words.means(Meaning.DAL_SEGNO);
  }

  private static double factorOf(double steps) {
    return Math.pow(1 + STEP * Math.abs(steps), Math.signum(steps));
  }

  private static double tempered(double beats, double share) {
    return beats * Math.pow(Words.MIDDLE_TEMPO / beats, share);
  }

  /** A long beat is taken somewhat slower, and a short one faster, than the word's figure. */
  private static double quartersOf(double beats, Metre metre) {
    return beats * Math.sqrt(metre.beatQuarters());
  }
}
