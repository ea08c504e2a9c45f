package dev.expressive.core.musicxml;

import dev.expressive.core.internal.DynamicSign;
import dev.expressive.core.internal.Meaning;
import dev.expressive.core.internal.Strings;
import dev.expressive.core.internal.Words;
import dev.expressive.core.score.ChordSymbol;
import dev.expressive.core.score.Cue;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads a direction's text: the dynamics and "N.C." in it, and the words themselves. */
final class DirectionWords {
  private static final Map<String, String> DYNAMICS_IN_WORDS =
      Map.of("forte", "f", "fortissimo", "ff", "pianissimo", "pp", "mezzoforte", "mf");

  /** In a longer text a letter is seldom a dynamic. */
  private static final int MOST_WORDS_WITH_SIGN = 4;

  private static final Pattern CAPITAL_LETTER = Pattern.compile("(?s).*\\b[PFN]\\b.*");

  private DirectionWords() {}

  static void add(String text, double quarter, int staff, Signs signs) {
    if (DynamicSign.isSign(text)) {
      signs.add(Cue.dynamic(quarter, text).onStaff(staff));
    } else if (!PassDynamics.read(text, quarter, staff, signs)) {
      addClauses(text, quarter, staff, signs);
    }
  }

  private static void addClauses(String text, double quarter, int staff, Signs signs) {
    // "1st time legato, 2nd time staccato" is two directions.
    List<String> clauses = List.of(text.split("[,;/]", -1));
    boolean several =
        clauses.size() > 1
            && clauses.stream()
                .allMatch(
                    clause ->
                        PassPhrase.in(clause)
                            .filter(phrase -> !phrase.gist().isEmpty())
                            .isPresent());
    for (String clause : several ? clauses : List.of(text)) {
      Passes passes = PassWords.ofDirection(clause);
      if (Words.of(clause).meansOnly(Meaning.NO_CHORD)) {
        signs.add(Cue.chord(quarter, ChordSymbol.NONE), passes, 0);
      } else if (!addSignsIn(clause, quarter, staff, passes, signs) && !Strings.isBlank(clause)) {
        signs.add(Cue.words(quarter, clause).onStaff(staff), passes, 0);
        warnOfUnplayed(Words.of(clause), signs);
      }
    }
  }

  /** Words with dashes after them. */
  static void start(String text, Element dashes, double quarter, int staff, Signs signs) {
    Passes passes = PassWords.ofDirection(text);
    if (!passes.isAll() || PassWords.choosesNotes(text)) {
      add(text, quarter, staff, signs); // a line holds on every pass
      return;
    }
    addSignsIn(text, quarter, staff, passes, signs);
    warnOfUnplayed(Words.of(text), signs);
    signs.start(SpanEdge.Line.DASHES, dashes, staff, 0, 0, Cue.words(quarter, text).onStaff(staff));
  }

  private static void warnOfUnplayed(Words words, Signs signs) {
    if (words.means(Meaning.UNPLAYED)) {
      signs.warn(
          "words that ask for speech, flutter-tongue, harmonics or an added octave are not played");
    } else if (words.means(Meaning.PONTICELLO)
        || words.means(Meaning.TASTO)
        || words.means(Meaning.COL_LEGNO)) {
      signs.warn("ponticello, tasto and col legno change only the notes' level and length");
    }
  }

  /**
   * Adds the dynamic signs among words, as in "sempre pp", and tells whether they are all there is.
   */
  private static boolean addSignsIn(
      String text, double quarter, int staff, Passes passes, Signs signs) {
    Words words = Words.of(passes.isAll() ? text : PassPhrase.in(text).get().gist());
    List<String> each = words.each();
    boolean onlySigns = true;
    for (String word : each) {
      String sign =
          word.equals("piano") && (each.size() > 1 || !passes.isAll())
              ? "p"
              : DYNAMICS_IN_WORDS.getOrDefault(word, word);
      boolean leadsOrEnds = word.equals(each.get(0)) || word.equals(each.get(each.size() - 1));
      boolean isSign =
          DynamicSign.isSign(sign)
              && leadsOrEnds
              && each.size() <= MOST_WORDS_WITH_SIGN
              && !words.has("p m")
              && !CAPITAL_LETTER.matcher(text).matches();
      if (isSign) {
        signs.add(Cue.dynamic(quarter, sign).onStaff(staff), passes, 0);
      }
      onlySigns &= isSign;
    }
    return onlySigns;
  }
}
