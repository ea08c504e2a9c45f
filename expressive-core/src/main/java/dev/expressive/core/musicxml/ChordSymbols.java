package dev.expressive.core.musicxml;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Strings;
import dev.expressive.core.score.ChordSymbol;
import dev.expressive.core.score.Cue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a chord symbol: its root or numeral, kind, degrees, and bass note or inversion. */
final class ChordSymbols {
  /** Each of MusicXML's kinds as degrees, with b and # for what departs from the major scale. */
  private static final Map<String, String> KINDS =
      Strings.lines(
              """
      major 1 3 5
      minor 1 b3 5
      augmented 1 3 #5
      diminished 1 b3 b5
      dominant 1 3 5 b7
      major-seventh 1 3 5 7
      minor-seventh 1 b3 5 b7
      diminished-seventh 1 b3 b5 bb7
      augmented-seventh 1 3 #5 b7
      half-diminished 1 b3 b5 b7
      major-minor 1 b3 5 7
      major-sixth 1 3 5 6
      minor-sixth 1 b3 5 6
      dominant-ninth 1 3 5 b7 9
      major-ninth 1 3 5 7 9
      minor-ninth 1 b3 5 b7 9
      dominant-11th 1 3 5 b7 9 11
      major-11th 1 3 5 7 9 11
      minor-11th 1 b3 5 b7 9 11
      dominant-13th 1 3 5 b7 9 13
      major-13th 1 3 5 7 9 13
      minor-13th 1 b3 5 b7 9 11 13
      suspended-second 1 2 5
      suspended-fourth 1 4 5
      Neapolitan 1 3 5
      Italian 1 3 #6
      French 1 3 #4 #6
      German 1 3 5 #6
      Tristan 1 #4 #6 #9
      pedal 1
      power 1 5
      other 1
      """)
          .map(line -> line.split(" ", 2))
          .collect(Collectors.toMap(cells -> cells[0], cells -> cells[1]));

  private static final int[] MAJOR_SCALE = {0, 2, 4, 5, 7, 9, 11};
  private static final int[] MINOR_SCALE = {0, 2, 3, 5, 7, 8, 10};

  private ChordSymbols() {}

  static void read(Element harmony, double quarter, Pitches pitches, Signs signs) {
    if (harmony.is("type", "alternate")) {
      return;
    }
    String kind = harmony.text("kind");
    if (kind.equals("none")) {
      signs.add(Cue.chord(quarter, ChordSymbol.NONE));
    } else if (harmony.child("root").has("root-step")
        || harmony.child("numeral").has("numeral-root")) {
      if (!KINDS.containsKey(kind) || (kind.equals("other") && !harmony.has("degree"))) {
        signs.warn("a chord symbol of an unknown kind is played as a major triad");
        kind = "major";
      }
      signs.add(Cue.chord(quarter, chordOf(harmony, kind, pitches)));
    } else {
      signs.warn("a chord symbol with no root is not played");
    }
  }

  private static ChordSymbol chordOf(Element harmony, String kind, Pitches pitches) {
    int root =
        harmony.has("root")
            ? pitches.classOf(harmony.child("root"), "root-")
            : rootOf(harmony.child("numeral"), pitches);
    NavigableMap<Integer, Integer> byDegree = new TreeMap<>();
    for (String degree : Objects.requireNonNull(KINDS.get(kind)).split(" ", -1)) {
      String number = degree.replaceAll("\\D", "");
      int alter = (degree.startsWith("#") ? 1 : -1) * (degree.length() - number.length());
      byDegree.put(Integer.parseInt(number), semitonesOf(Integer.parseInt(number)) + alter);
    }
    List<Integer> added = new ArrayList<>();
    harmony.children("degree").forEach(degree -> change(degree, byDegree, added));
    int[] intervals =
        Stream.concat(byDegree.values().stream(), added.stream())
            .mapToInt(each -> Maths.clamp(each, 0, 24))
            .sorted()
            .toArray();
    ChordSymbol chord = ChordSymbol.of(root, intervals);
    int inversion = (int) harmony.number("inversion", 0);
    if (harmony.child("bass").has("bass-step")) {
      return chord.over(pitches.classOf(harmony.child("bass"), "bass-"));
    }
    return inversion > 0 && inversion < intervals.length
        ? chord.over((root + intervals[inversion]) % 12)
        : chord;
  }

  /** An added degree is reckoned from a dominant chord, and an altered one from the chord's own. */
  private static void change(Element degree, Map<Integer, Integer> byDegree, List<Integer> added) {
    int number = (int) Maths.clamp(degree.number("degree-value", 1), 1, 14);
    int alter = (int) Maths.clamp(degree.number("degree-alter", 0), -2, 2);
    int dominant = semitonesOf(number) - (number == 7 ? 1 : 0);
    switch (degree.text("degree-type")) {
      case "subtract" -> byDegree.remove(number);
      case "alter" -> byDegree.put(number, byDegree.getOrDefault(number, dominant) + alter);
      default -> added.add(dominant + alter);
    }
  }

  private static int rootOf(Element numeral, Pitches pitches) {
    Element key = numeral.child("numeral-key");
    boolean minor = key.exists() ? key.text("numeral-mode").contains("minor") : pitches.isMinor();
    int fifths =
        key.exists()
            ? (int) Maths.clamp(key.number("numeral-fifths", 0), -14, 14)
            : pitches.soundingFifths();
    int degree = (int) Maths.clamp(numeral.number("numeral-root", 1), 1, 7) - 1;
    int alter = (int) Maths.clamp(numeral.number("numeral-alter", 0), -2, 2);
    return Math.floorMod(
        7 * fifths + (minor ? 9 + MINOR_SCALE[degree] : MAJOR_SCALE[degree]) + alter, 12);
  }

  private static int semitonesOf(int degree) {
    return 12 * ((degree - 1) / 7) + MAJOR_SCALE[(degree - 1) % 7];
  }
}
