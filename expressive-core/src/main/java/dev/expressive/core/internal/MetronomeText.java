package dev.expressive.core.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A metronome mark that is typed as text: "♩. = 60", "M.M. 60", "72 bpm", "♩ = 𝅗𝅥", "♫ = ♩♪". */
public final class MetronomeText {
  /**
   * On each line a note's length in quarters, then its signs in Unicode, SMuFL, music fonts and
   * words.
   */
  private static final Map<String, Double> UNITS =
      unitsOf(
          """
          4 \uD834\uDD5D \uE1D2 \uECA2 whole semibreve ganze ronde
          2 \uD834\uDD5E \uD834\uDD57\uD834\uDD65 \uE1D3 \uECA3 h half minim halbe blanche minima
          1 ♩ \uD834\uDD5F \uD834\uDD58\uD834\uDD65 \uE1D5 \uECA5 q quarter crotchet viertel noire semiminima
          0.5 ♪ \uD834\uDD60 \uD834\uDD58\uD834\uDD65\uD834\uDD6E \uE1D7 \uECA7 e eighth quaver achtel croche croma
          0.25 \uD834\uDD61 \uD834\uDD58\uD834\uDD65\uD834\uDD6F \uE1D9 \uECA9 sixteenth semiquaver
          """);

  /** Its groups are the word "dotted", the unit and a dot. */
  private static final String NOTE =
      UNITS.keySet().stream()
          .sorted(Comparator.comparingInt(String::length).reversed())
          .map(unit -> Character.isLetter(unit.charAt(0)) ? "\\b" + unit + "\\b" : unit)
          .collect(
              Collectors.joining(
                  "|", "(dotted )?(", ")(?: note)? ?([.·\uE1E7\uECB7\\x{1D16D}])? ?"));

  private static final String EQUALS = "[=≈~\uE550] ?";
  private static final String FIGURE =
      "(?:(?:ca?\\.?|circa|about|env\\.?|etwa|~) ?)?(\\d{2,3}(?:[.,]\\d+)?)(?: ?[-–] ?(\\d{2,3}))?(?!\\d)";
  private static final Pattern OF_UNIT =
      Pattern.compile(NOTE + "(?:" + EQUALS + "|(?<![a-z.] ?))" + FIGURE);
  private static final Pattern OF_BEAT =
      Pattern.compile(
          "(?:\\b(?:m\\.? ?m\\b\\.?|bpm|tempo)[ :]{0,2}(?:"
              + EQUALS
              + ")?|^\\(?"
              + EQUALS
              + "|\\b(?=[\\d.,–-]{2,9} ?b\\.?p\\.?m\\b))"
              + FIGURE);
  private static final Pattern MODULATION = Pattern.compile(NOTE + EQUALS + NOTE);
  private static final Pattern PAIRS =
      Pattern.compile("(♫|♬|♪ ?♪|♩ ?3? ?♪) ?" + EQUALS + "[^♩♪♫♬]{0,4}([♩♪♫♬])");

  /** "mm. 12-16" names bars. */
  private static final Pattern BAR_NUMBERS = Pattern.compile("\\bmm\\.? ?\\d");

  private MetronomeText() {}

  /** Quarter notes a minute, where the text gives a figure. One with no note counts beats. */
  public static OptionalDouble tempoIn(String text, double beatQuarters) {
    if (text.chars().noneMatch(Character::isDigit)) {
      return OptionalDouble.empty();
    }
    Matcher ofUnit = OF_UNIT.matcher(plain(text));
    if (ofUnit.find()) {
      return OptionalDouble.of(Math.max(1, unitOf(ofUnit, 1) * figureOf(ofUnit, 4)));
    }
    Matcher ofBeat = OF_BEAT.matcher(plain(text));
    return ofBeat.find() && !BAR_NUMBERS.matcher(text).find()
        ? OptionalDouble.of(Math.max(1, beatQuarters * figureOf(ofBeat, 1)))
        : OptionalDouble.empty();
  }

  /** The new tempo over the old, where the text equates two notes. */
  public static OptionalDouble ratioIn(String text) {
    if (!hasEquals(text) || swingIn(text).isPresent()) {
      return OptionalDouble.empty();
    }
    Matcher notes = MODULATION.matcher(plain(text));
    return notes.find()
        ? OptionalDouble.of(unitOf(notes, 4) / unitOf(notes, 1))
        : OptionalDouble.empty();
  }

  /** The ratio of long to short, where the text equates two pairs of notes: 1 if they are even. */
  public static OptionalDouble swingIn(String text) {
    if (!hasEquals(text)) {
      return OptionalDouble.empty();
    }
    String notes =
        plain(text)
            .replaceAll("\uD834\uDD60|\uE1D7|\uECA7|\uD834\uDD58\uD834\uDD65\uD834\uDD6E", "♪")
            .replaceAll("\uD834\uDD5F|\uE1D5|\uECA5|\uD834\uDD58\uD834\uDD65", "♩");
    Matcher pairs = PAIRS.matcher(notes);
    if (!pairs.find()) {
      return OptionalDouble.empty();
    }
    String right = notes.substring(pairs.start(2));
    return OptionalDouble.of(
        right.matches("(?s)(?:♫|♬|♪ ?♪).*") ? 1 : right.matches("(?s)♪ ?\\..*") ? 3 : 2);
  }

  private static boolean hasEquals(String text) {
    return text.contains("=") || text.contains("\uE550");
  }

  private static String plain(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[\\s\\p{Z}]+", " ");
  }

  /** A range, "60-72", means its middle. */
  private static double figureOf(Matcher mark, int group) {
    double low = Decimals.parse(mark.group(group).replace(',', '.')).orElse(0);
    return mark.group(group + 1) == null
        ? low
        : (low + Integer.parseInt(mark.group(group + 1))) / 2;
  }

  private static double unitOf(Matcher mark, int group) {
    return UNITS.getOrDefault(mark.group(group + 1), 1.0)
        * (mark.group(group) == null && mark.group(group + 2) == null ? 1 : 1.5);
  }

  private static Map<String, Double> unitsOf(String table) {
    Map<String, Double> units = new LinkedHashMap<>();
    Strings.lines(table)
        .map(line -> List.of(line.split(" ", -1)))
        .forEach(
            cells ->
                cells.stream()
                    .skip(1)
                    .forEach(sign -> units.put(sign, Double.valueOf(cells.get(0)))));
    return units;
  }
}
