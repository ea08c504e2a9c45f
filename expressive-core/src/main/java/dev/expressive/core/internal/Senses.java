package dev.expressive.core.internal;

import static dev.expressive.core.internal.Lists.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What one direction means, phrase by phrase. A phrase does not count where it is denied ("senza
 * rit."), where it describes something else ("slow gliss."), or in running text such as a verse.
 */
final class Senses {
  /** "G string" names a string, where "cresc. e string." hastens. */
  private static final Pattern NAMED_STRING =
      Pattern.compile("\\b([A-G]|[bcdfg]|[IV]+|\\d(?:st|nd|rd|th))[- ][sS]tring\\b");

  private static final Pattern MARKUP = Pattern.compile("<[^<>]{0,80}>");
  private static final Pattern CLAUSE_END = Pattern.compile("[,;:()]");

  /** Fewer unknown words than this are a title or a rare term, and not running text. */
  private static final int PROSE_WORDS = 3;

  private static final Set<Meaning> QUALIFIERS =
      EnumSet.of(
          Meaning.DEGREE,
          Meaning.MORE,
          Meaning.LESS,
          Meaning.NOT,
          Meaning.NOT_TOO,
          Meaning.GRADUALLY,
          Meaning.ALWAYS,
          Meaning.FILLER);

  private static final Set<Meaning> ADJECTIVES =
      EnumSet.of(Meaning.TEMPO, Meaning.MOOD, Meaning.FASTER, Meaning.SLOWER);

  private static final Set<Meaning> WAYS_OF_PLAYING =
      EnumSet.of(Meaning.OBJECT, Meaning.TOUCH, Meaning.ARCO);

  /** A phrase of the vocabulary, or one unknown word, which has no entries. */
  private record Token(String text, List<Vocabulary.Entry> entries) {
    boolean is(Meaning meaning) {
      return entries.stream().anyMatch(entry -> entry.meaning() == meaning);
    }

    boolean isUnknown() {
      return entries.isEmpty() && Character.isLetter(text.charAt(0));
    }

    boolean qualifies() {
      return entries.stream().allMatch(entry -> QUALIFIERS.contains(entry.meaning()))
          && !isUnknown();
    }
  }

  private final List<List<Token>> clauses = new ArrayList<>();

  /** By {@link #placeOf}, the figure of the first phrase that has a meaning; else NaN. */
  private final double[] figures = new double[2 * Meaning.values().length];

  private final boolean prose;

  Senses(String text) {
    Arrays.fill(figures, Double.NaN);
    String plain = NAMED_STRING.matcher(MARKUP.matcher(text).replaceAll("")).replaceAll("strings");
    for (String clause : CLAUSE_END.split(plain, -1)) {
      clauses.add(tokensOf(Names.fold(clause).replace("ß", "ss")));
    }
    List<Token> tokens = clauses.stream().flatMap(List::stream).collect(toList());
    long unknownWords = tokens.stream().filter(Token::isUnknown).count();
    long known = tokens.stream().filter(token -> !token.isUnknown() && !token.qualifies()).count();
    boolean headed =
        !tokens.isEmpty()
            && tokens.get(0).entries().stream()
                .anyMatch(entry -> entry.meaning() == Meaning.TEMPO && !entry.everyday())
            && tokens.stream().skip(1).limit(1).noneMatch(Token::isUnknown);
    prose = unknownWords >= PROSE_WORDS && unknownWords > known * (headed ? 4 : 1);
    if (!prose) {
      clauses.forEach(this::read);
    }
  }

  /** Of the first phrase that has a meaning, among those denied or among the others; else NaN. */
  double figureOf(Meaning meaning, boolean denied) {
    return figures[placeOf(meaning, denied)];
  }

  private static int placeOf(Meaning meaning, boolean denied) {
    return 2 * meaning.ordinal() + (denied ? 1 : 0);
  }

  /** Whether there is nothing but these meanings, and words that qualify them. */
  boolean isOnly(Set<Meaning> meanings) {
    return clauses.stream()
        .flatMap(List::stream)
        .allMatch(token -> meanings.stream().anyMatch(token::is) || token.qualifies());
  }

  /** Whether a word, known or not, describes the music and not some other thing. */
  boolean describesTheMusic(String word) {
    for (List<Token> clause : clauses) {
      for (int i = 0; i < clause.size(); i++) {
        if (clause.get(i).text().equals(word)
            && (isBesideObject(clause, i) || isBeforeUnknown(clause, i))) {
          return false;
        }
      }
    }
    return !prose;
  }

  private static List<Token> tokensOf(String folded) {
    List<Token> tokens = new ArrayList<>();
    List<String> words = folded.isEmpty() ? List.of() : List.of(folded.split(" ", -1));
    for (int from = 0; from < words.size(); ) {
      int to = Math.min(words.size(), from + Vocabulary.LONGEST_PHRASE_WORDS) + 1;
      Token token;
      do {
        String phrase = String.join(" ", words.subList(from, --to));
        token = new Token(phrase, Vocabulary.lookUp(phrase));
      } while (token.entries().isEmpty() && to > from + 1);
      tokens.add(token);
      from = to;
    }
    return tokens;
  }

  private void read(List<Token> clause) {
    boolean denied = false;
    for (int i = 0; i < clause.size(); i++) {
      Token token = clause.get(i);
      for (Vocabulary.Entry entry : token.entries()) {
        boolean describesOther =
            (ADJECTIVES.contains(entry.meaning()) && isBesideObject(clause, i))
                || (entry.everyday() && isBeforeUnknown(clause, i))
                || (entry.everyday()
                    && entry.meaning() == Meaning.TEMPO
                    && describesPlaying(clause, i));
        int place = placeOf(entry.meaning(), denied && !token.qualifies());
        if (!describesOther && Double.isNaN(figures[place])) {
          figures[place] = entry.figure();
        }
      }
      denied =
          token.is(Meaning.NOT)
              || token.is(Meaning.NOT_TOO)
              || (denied && token.qualifies() && !token.is(Meaning.FILLER));
    }
  }

  /** "Motor on, slow" and "détaché large" are no tempos. "Slow, with brushes" leads, and is one. */
  private boolean describesPlaying(List<Token> clause, int index) {
    List<Token> tokens = clauses.stream().flatMap(List::stream).collect(toList());
    return tokens.subList(0, tokens.indexOf(clause.get(index))).stream()
        .anyMatch(token -> WAYS_OF_PLAYING.stream().anyMatch(token::is));
  }

  private static boolean isBesideObject(List<Token> clause, int index) {
    return (index > 0 && clause.get(index - 1).is(Meaning.OBJECT))
        || (index + 1 < clause.size() && clause.get(index + 1).is(Meaning.OBJECT));
  }

  private static boolean isBeforeUnknown(List<Token> clause, int index) {
    return index + 1 < clause.size() && clause.get(index + 1).isUnknown();
  }
}
