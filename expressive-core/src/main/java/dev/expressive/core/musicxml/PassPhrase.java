package dev.expressive.core.musicxml;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Memo;
import dev.expressive.core.internal.Names;
import dev.expressive.core.internal.Strings;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The words of a direction that say on which passes it holds: "2nd and 3rd x", "l'ultima volta",
 * "on D.S.".
 *
 * @param before the direction's words before the phrase, folded
 * @param after those after it
 */
record PassPhrase(Passes passes, String before, String after) {
  private static final String ENDING = " ?(?:st|nd|rd|th|[aoe°]|[mdzt]a|e?re|e?me|nde|te[sn]?)?";

  /** From the last pass, then the first, the second and so on. */
  private static final List<Pattern> ORDINALS =
      Stream.of(
              "last|final|ultima|letzte[sn]?|derniere",
              "1" + ENDING + "|i|ima|first|prima|erste[sn]?|premiere",
              "2" + ENDING + "|ii|iida|second[ae]?|zweite[sn]?|deuxieme",
              "3" + ENDING + "|iii|third|terza|dritte[sn]?|troisieme",
              "4" + ENDING + "|iv|fourth|quarta|vierte[sn]?|quatrieme",
              "5" + ENDING + "|fifth|quinta|funfte[sn]?|cinquieme",
              "6" + ENDING + "|sixth|sesta|sechste[sn]?|sixieme")
          .map(Pattern::compile)
          .collect(toList());

  private static final String ORDINAL =
      ORDINALS.stream().map(Pattern::pattern).collect(Collectors.joining("|", "(?:", ")"));
  private static final String TIME = " ?(?:x|times?|volt[ae]|mal|fois|pass)";
  private static final Pattern NUMBERED =
      Pattern.compile(
          String.format(
              Locale.ROOT,
              "\\b(?:%1$s(?:%2$s)? (?:(?:and|e|und|et) (?:la )?)?){0,5}%1$s%2$s\\b",
              ORDINAL,
              TIME));
  private static final Pattern ONE_ORDINAL =
      Pattern.compile("\\b(" + ORDINAL + ")(?:" + TIME + ")?\\b");

  private static final String JUMP = "(?:d ?[cs]|da ?capo|dal segno)";
  private static final String ONLY = "(?:only|tacet|tace)";
  private static final Pattern ON_JUMP =
      Pattern.compile(
          String.format(
              Locale.ROOT,
              "\\b(?:(on|upon|after|during|in|for|at|nel|dopo|bei|beim|nach|im|au|apres|before|prima del|vor|avant) (?:the |il |dem |le )?%1$s|%1$s(?= %2$s)|(?<=%2$s |play )%1$s)\\b",
              JUMP,
              ONLY));
  private static final Pattern ON_REPEAT =
      Pattern.compile(
          "\\b(?:on (?:the )?repeats?|(?:nella|alla) (?:replica|ripetizione|ripresa)|(?:bei|in) der wiederholung|a la reprise)\\b");
  private static final Pattern SMALL_WORDS =
      Pattern.compile("\\b(the|on|through|around|round|l|la|alla|per|beim|das|zum)\\b");
  private static final Pattern COUNT =
      Pattern.compile("(?:play |repeat )?(?:x ?([2-9])|([2-9]) ?(?:x|times|mal|volte|fois))");

  private static final Memo<Optional<PassPhrase>> RECENT = new Memo<>(PassPhrase::find);

  /** The first such phrase of a direction, if it has one. */
  static Optional<PassPhrase> in(String text) {
    return RECENT.get(text);
  }

  private static Optional<PassPhrase> find(String text) {
    String words = fold(text);
    Matcher numbered = NUMBERED.matcher(words);
    Matcher jump = ON_JUMP.matcher(words);
    Matcher repeat = ON_REPEAT.matcher(words);
    if (numbered.find() && timesOf(text) == 0) {
      return Optional.of(around(numbered, words, passesOf(numbered.group())));
    } else if (jump.find()) {
      boolean before = String.valueOf(jump.group(1)).matches("before|prima del|vor|avant");
      return Optional.of(
          around(jump, words, before ? Passes.AFTER_JUMP.inverted() : Passes.AFTER_JUMP));
    }
    return repeat.find() ? Optional.of(around(repeat, words, Passes.LATER)) : Optional.empty();
  }

  /** How often a passage is played, by words such as "3x"; 0 if they do not say. */
  static int timesOf(String text) {
    Matcher count = COUNT.matcher(fold(text));
    return count.matches()
        ? Integer.parseInt(Objects.requireNonNullElse(count.group(1), count.group(2)))
        : 0;
  }

  /** The direction without the phrase. */
  String rest() {
    return Strings.strip((before + " " + after));
  }

  /** The same without articles and the like: empty for "the 2nd time through". */
  String gist() {
    return Names.fold(SMALL_WORDS.matcher(rest()).replaceAll(""));
  }

  private static PassPhrase around(Matcher phrase, String words, Passes passes) {
    return new PassPhrase(
        passes,
        Strings.strip(words.substring(0, phrase.start())),
        Strings.strip(words.substring(phrase.end())));
  }

  private static Passes passesOf(String phrase) {
    BitSet named = new BitSet();
    for (Matcher ordinal = ONE_ORDINAL.matcher(phrase); ordinal.find(); ) {
      for (int pass = 0; pass < ORDINALS.size(); pass++) {
        if (ORDINALS.get(pass).matcher(ordinal.group(1)).matches()) {
          named.set(pass);
        }
      }
    }
    return Passes.of(named, named.get(0));
  }

  private static String fold(String text) {
    return Names.fold(text.replace('×', 'x'));
  }
}
