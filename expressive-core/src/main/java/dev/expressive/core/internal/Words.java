package dev.expressive.core.internal;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The words of one direction in a score, folded so that case, accents and dots do not matter, and
 * what the {@link Vocabulary} makes of them.
 */
public final class Words {

  private static final Memo<Words> RECENT = new Memo<>(Words::new);

  /** The beats a minute between the slow words and the fast ones. */
  public static final double MIDDLE_TEMPO = 90;

  private final String spaced;
  private final List<String> each;
  private final boolean capitalised;
  private final Lazy<Senses> senses;

  private Words(String text) {
    spaced = " " + Names.fold(text) + " ";
    each = List.of(Strings.strip(spaced).split(" ", -1));
    capitalised =
        text.chars().filter(Character::isLetter).limit(1).anyMatch(Character::isUpperCase);
    senses = new Lazy<>(() -> new Senses(text));
  }

  public static Words of(String text) {
    return RECENT.get(text);
  }

  /** Where a folded phrase stands as whole words, or -1. A final * stands for any ending. */
  public int indexOf(String phrase) {
    boolean open = phrase.endsWith("*");
    int length = phrase.length() - (open ? 1 : 0);
    for (int space = 0; space >= 0; space = spaced.indexOf(' ', space + 1)) {
      if (spaced.regionMatches(space + 1, phrase, 0, length)
          && (open || spaced.startsWith(" ", space + 1 + length))) {
        return space;
      }
    }
    return -1;
  }

  public boolean has(String... anyOf) {
    return has(Arrays.asList(anyOf));
  }

  public boolean has(List<String> anyOf) {
    for (String phrase : anyOf) {
      if (indexOf(phrase) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether a name as a user wrote it stands here and is not denied, as in "non legato". */
  public boolean mentions(String name) {
    String phrase = Names.fold(name);
    return !phrase.isEmpty()
        && has(phrase)
        && !has("non " + phrase, "senza " + phrase, "not " + phrase, "not too " + phrase);
  }

  public List<String> each() {
    return each;
  }

  /** Whether a name is mentioned as a way of playing: "soft" is not in "soft mallets". */
  public boolean directs(String name) {
    return mentions(name)
        && !means(Meaning.SOFT_PEDAL)
        && senses.get().describesTheMusic(Names.fold(name));
  }

  /** A heading has a capital, and a direction under the staff has none. */
  public boolean isCapitalised() {
    return capitalised;
  }

  public boolean means(Meaning meaning) {
    return !Double.isNaN(senses.get().figureOf(meaning, false));
  }

  /** Whether it has this meaning and no other but those allowed beside it, as "Fine" has. */
  public boolean meansOnly(Meaning meaning, Meaning... allowed) {
    return means(meaning) && senses.get().isOnly(EnumSet.of(meaning, allowed));
  }

  /** Whether it takes a mute off. A bare "senza" or "via" does. */
  public boolean unmutes() {
    return means(Meaning.UNMUTE)
        || denies(Meaning.MUTE)
        || (means(Meaning.AWAY) && means(Meaning.MUTE))
        || List.of(" senza ", " via ", " ohne ", " sans ").contains(spaced);
  }

  /** Whether it forbids something, as "senza Ped." does. */
  public boolean denies(Meaning meaning) {
    return !Double.isNaN(senses.get().figureOf(meaning, true));
  }

  /** The figure of the first phrase that has a meaning. */
  public OptionalDouble figureOf(Meaning meaning) {
    return figureOf(meaning, false);
  }

  /** The figure of the first phrase that has a meaning, among those denied or among the others. */
  public OptionalDouble figureOf(Meaning meaning, boolean denied) {
    double figure = senses.get().figureOf(meaning, denied);
    return Double.isNaN(figure) ? OptionalDouble.empty() : OptionalDouble.of(figure);
  }

  /** The steps by which it asks for a faster tempo than before: below 0 for a slower one. */
  public double tempoSteps() {
    double steps = figureOf(Meaning.FASTER).orElse(0) - figureOf(Meaning.SLOWER).orElse(0);
    int sign = means(Meaning.LESS) ? -1 : means(Meaning.MORE) || has("sempre piu") ? 1 : 0;
    if (steps != 0 || sign == 0) {
      return steps;
    }
    OptionalDouble named = figureOf(Meaning.TEMPO);
    if (named.isPresent() || has("mosso", "moto", "animato")) {
      // "Andante" is "going", so that more of it is faster, though it is slow itself.
      return has("andante") || named.orElse(MIDDLE_TEMPO) >= MIDDLE_TEMPO ? sign : -sign;
    } else if (means(Meaning.MOOD) && !means(Meaning.LEVEL)) {
      return 0.6 * sign * Math.signum(figureOf(Meaning.MOOD).getAsDouble() - MIDDLE_TEMPO);
    }
    return capitalised && has("meno") && meansOnly(Meaning.LESS) ? -1 : 0;
  }

  public boolean slows() {
    return means(Meaning.SLOWING)
        || means(Meaning.HELD_BACK)
        || (means(Meaning.GRADUALLY) && tempoSteps() < 0);
  }

  public boolean hastens() {
    return means(Meaning.HASTENING) || (means(Meaning.GRADUALLY) && tempoSteps() > 0);
  }

  public boolean resumesTempo() {
    return means(Meaning.A_TEMPO);
  }

  /** 1 for a plain direction, less with "poco" and more with "molto". */
  public double degree() {
    return figureOf(Meaning.DEGREE).orElse(1);
  }
}
