package dev.expressive.core.musicxml;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Text;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * A part's sounding pitches: from spelling, transposition, key signature and the bar's accidentals.
 */
final class Pitches {
  private static final String STEPS = "CDEFGAB";
  private static final String SHARPS = "FCGDAEB";

  /** More steps of the staff than MIDI's range has. */
  private static final int STEPS_HEARD = 128;

  private static final int[] SEMITONES = {0, 2, 4, 5, 7, 9, 11};
  private static final Map<String, Double> ALTERATIONS =
      Map.of(
          "sharp",
          1.0,
          "natural",
          0.0,
          "flat",
          -1.0,
          "double-sharp",
          2.0,
          "sharp-sharp",
          2.0,
          "flat-flat",
          -2.0);

  private final Map<Integer, Double> transpositionByStaff = new HashMap<>();

  /** By step of the staff, the last alteration in this bar; NaN where it has had no note. */
  private final double[] accidentalsInBar = new double[STEPS_HEARD];

  private boolean hasKey;
  private int fifths;
  private boolean minor;
  private int doubling;

  /** Steps of the staff above C0. */
  static int stepOf(Element pitch, String prefix) {
    return stepOf(pitch, prefix + "step", prefix + "octave");
  }

  private static int stepOf(Element pitch, String stepName, String octaveName) {
    String step = pitch.text(stepName);
    int letter = step.length() == 1 ? STEPS.indexOf(Character.toUpperCase(step.charAt(0))) : -1;
    if (letter < 0) {
      throw new ExpressiveException(
          "<step> must be a letter from A to G, not " + Text.quote(step.toUpperCase(Locale.ROOT)));
    }
    return 7 * (int) Maths.clamp(pitch.number(octaveName, 4), -100, 100) + letter;
  }

  void newBar() {
    Arrays.fill(accidentalsInBar, Double.NaN);
  }

  /** A part has none until it gives one, and none under a percussion clef. */
  KeySignature signature(boolean unpitched) {
    return !hasKey || unpitched
        ? KeySignature.NONE
        : KeySignature.of(fifths, soundingFifths(), minor, Math.round(transposition(1)) % 12 != 0);
  }

  void readKey(Element key) {
    hasKey = true;
    fifths = (int) Maths.clamp(key.number("fifths", 0), -14, 14);
    minor =
        key.text("mode").equalsIgnoreCase("minor") || key.text("mode").equalsIgnoreCase("aeolian");
  }

  boolean isMinor() {
    return minor;
  }

  /** The semitones to the octave in which the part is doubled; 0 if it is not. */
  int doubling() {
    return doubling;
  }

  /** The sounding pitch class of a chord symbol's root or bass. */
  int classOf(Element note, String prefix) {
    double pitch =
        natural(stepOf(note, prefix)) + note.number(prefix + "alter", 0) + transposition(1);
    return (int) Math.floorMod(Math.round(pitch), 12L);
  }

  void readTranspose(Element transpose) {
    int staff = (int) Maths.clamp(transpose.attribute("number", 0), 0, 64);
    doubling =
        !transpose.has("double") ? 0 : transpose.child("double").is("above", "yes") ? 12 : -12;
    if (staff == 0) {
      transpositionByStaff.clear();
    }
    transpositionByStaff.put(
        staff, transpose.number("chromatic", 0) + 12 * transpose.number("octave-change", 0));
  }

  /** The key signature at concert pitch. */
  int soundingFifths() {
    int shift = (int) (Math.round(transposition(1)) % 12);
    return shift == 0 ? fifths : Math.floorMod(fifths + 7 * shift + 6, 12) - 6;
  }

  double sounding(Element pitch, int staff) {
    int step = stepOf(pitch, "step", "octave");
    double alter = pitch.number("alter", 0);
    accidentalsInBar[Math.floorMod(step, STEPS_HEARD)] = alter;
    return natural(step) + alter + transposition(staff);
  }

  /** The distance to the next step up or down, with the ornament's own accidental if it has one. */
  float toNeighbour(Element pitch, int direction, String accidental) {
    int step = stepOf(pitch, "step", "octave");
    int next = step + direction;
    double inBar = accidentalsInBar[Math.floorMod(next, STEPS_HEARD)];
    double alter = ALTERATIONS.getOrDefault(accidental, Double.isNaN(inBar) ? inKey(next) : inBar);
    return (float)
        Maths.clamp(
            direction * (natural(next) + alter - natural(step) - pitch.number("alter", 0)), 1, 3);
  }

  private double transposition(int staff) {
    return transpositionByStaff.isEmpty()
        ? 0
        : transpositionByStaff.getOrDefault(staff, transpositionByStaff.getOrDefault(0, 0.0));
  }

  private double inKey(int step) {
    return Math.floorDiv(fifths - SHARPS.indexOf(STEPS.charAt(Math.floorMod(step, 7))) + 6, 7);
  }

  private static int natural(int step) {
    return 12 * (Math.floorDiv(step, 7) + 1) + SEMITONES[Math.floorMod(step, 7)];
  }
}
