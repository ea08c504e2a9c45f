package dev.expressive.core.musicxml;

import dev.expressive.core.internal.Strings;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Spells out the signs of music fonts that stand among words, in Unicode or as SMuFL has them. */
final class Glyphs {
  static final String SEGNO = "𝄋";
  static final String CODA = "𝄌";

  private static final int FIRST_DYNAMIC = 0xE520;

  /** In the order of their SMuFL code points. */
  private static final List<String> DYNAMICS =
      List.of(
          "p m f r s z n pppppp ppppp pppp ppp pp mp mf pf ff fff ffff fffff ffffff fp fz sf sfp sfpp sfz sfzp sffz rf rfz"
              .split(" ", -1));

  /** On each line what is meant, then the code points and the SMuFL names that mean it. */
  private static final Map<String, String> SPELLINGS =
      spellingsOf(
          """
          𝄋 E047 E04A E04B segno segnoSerpent1 segnoSerpent2
          𝄌 E048 E049 2295 coda codaSquare
          D.S. E045 1D109 dalSegno
          D.C. E046 1D10A daCapo
          Ped. E650 1D1AE keyboardPedalPed
          * E655 1D1AF keyboardPedalUp
          tr E566 1D196 ornamentTrill
          p 1D18F dynamicPiano
          m 1D190 dynamicMezzo
          f 1D191 dynamicForte
          r 1D18C dynamicRinforzando
          s 1D18D dynamicSforzando
          z 1D18E
          n dynamicNiente
          fp dynamicFortePiano
          fz dynamicForzando
          sf dynamicSforzando1
          sfp dynamicSforzandoPiano
          sfpp dynamicSforzandoPianissimo
          sfz dynamicSforzato
          sfzp dynamicSforzatoPiano
          sffz dynamicSforzatoFF
          rf dynamicRinforzando1
          rfz dynamicRinforzando2
          \uD834\uDD5D metNoteWhole noteWhole
          \uD834\uDD5E metNoteHalfUp noteHalfUp
          ♩ metNoteQuarterUp noteQuarterUp
          ♪ metNote8thUp note8thUp
          . metAugmentationDot augmentationDot
          """);

  private static final Pattern TAGGED = Pattern.compile("<sym>(\\w{1,40})</sym>");
  private static final Pattern MARKUP = Pattern.compile("</?(?:font|b|i|u)\\b[^<>]{0,80}>");

  private Glyphs() {}

  /** The text with its glyphs as letters, but for the segno, the coda sign and notes. */
  @SuppressWarnings("JdkObsolete") // Android 8 replaces into nothing but a StringBuffer
  static String spelled(String text) {
    if (text.chars().allMatch(c -> c < 0x2000 && c != '<')) {
      return text;
    }
    StringBuffer plain = new StringBuffer();
    Matcher tag = TAGGED.matcher(MARKUP.matcher(text).replaceAll(""));
    while (tag.find()) {
      tag.appendReplacement(plain, named(tag.group(1)).orElse(" "));
    }
    tag.appendTail(plain);
    return Strings.strip(
        plain.codePoints().mapToObj(Glyphs::spelled).collect(Collectors.joining()));
  }

  /** What a SMuFL name stands for, if it is known. */
  static Optional<String> named(String name) {
    String letters = name.replaceFirst("^dynamic", "").toLowerCase(Locale.ROOT);
    return Optional.ofNullable(
        SPELLINGS.getOrDefault(name, DYNAMICS.contains(letters) ? letters : null));
  }

  private static String spelled(int glyph) {
    int dynamic = glyph - FIRST_DYNAMIC;
    return dynamic >= 0 && dynamic < DYNAMICS.size()
        ? DYNAMICS.get(dynamic)
        : SPELLINGS.getOrDefault(
            Integer.toHexString(glyph).toUpperCase(Locale.ROOT), Character.toString(glyph));
  }

  private static Map<String, String> spellingsOf(String table) {
    Map<String, String> spellings = new HashMap<>();
    Strings.lines(table)
        .map(line -> List.of(line.split(" ", -1)))
        .forEach(cells -> cells.stream().skip(1).forEach(key -> spellings.put(key, cells.get(0))));
    return spellings;
  }
}
