package dev.expressive.core.internal;

import java.util.Arrays;
import java.util.List;

/** The words of one direction in a score, folded so that case, accents and dots do not matter. */
public final class Words {
  private static final List<String> SLOWING =
      List.of(
          "rit",
          "ritar*",
          "riten*",
          "rall*",
          "allarg*",
          "slent*",
          "calando",
          "smorz*",
          "morendo",
          "cedez",
          "retenu",
          "ralenti*",
          "elargissant",
          "zuruckhaltend",
          "zogernd",
          "slowing",
          "slow down");
  private static final List<String> HASTENING =
      List.of(
          "accel*",
          "string",
          "stringendo",
          "stretto",
          "affrett*",
          "incalz*",
          "pressez",
          "serrez",
          "drangend");
  private static final List<String> RESUMING =
      List.of("a tempo", "in tempo", "im tempo", "au mouv*", "en mesure", "reprenez");

  private final String spaced;

  private Words(String text) {
    spaced = " " + Names.fold(text) + " ";
  }

  public static Words of(String text) {
    return new Words(text);
  }

  /** Where a folded phrase stands as whole words, or -1. A final * stands for any ending. */
  public int indexOf(String phrase) {
    boolean open = phrase.endsWith("*");
    return spaced.indexOf(" " + (open ? phrase.substring(0, phrase.length() - 1) : phrase + " "));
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
    return List.of(spaced.strip().split(" ", -1));
  }

  public boolean slows() {
    return has(SLOWING) && !has("senza", "non rit*", "non rall*", "sans", "ohne");
  }

  public boolean hastens() {
    return has(HASTENING) && !has("senza", "non accel*", "sans", "ohne");
  }

  public boolean resumesTempo() {
    return has(RESUMING);
  }

  /** 1 for a plain direction, less with "poco" and more with "molto". */
  public double degree() {
    if (has("molto", "assai", "beaucoup", "tres", "sehr", "much")) {
      return 1.6;
    }
    return has("poco", "pochiss*", "peu", "etwas", "slightly") && !has("poco a poco") ? 0.6 : 1;
  }
}
