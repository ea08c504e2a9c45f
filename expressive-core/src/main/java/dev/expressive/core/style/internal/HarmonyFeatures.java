package dev.expressive.core.style.internal;

import dev.expressive.core.score.Harmony;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The chord and key at each onset, their tension, and the cadences. */
final class HarmonyFeatures {
  /** By interval class: semitones and tritones are the harshest. */
  private static final double[] HARSHNESS = {0, 1, 0.5, 0, 0, 0.1, 0.7};

  private static final int MAJOR_SCALE = 0b1010_1011_0101;
  private static final int MINOR_SCALE = 0b1101_1010_1101;

  private HarmonyFeatures() {}

  static void add(Outline outline, Features features) {
    Score score = outline.score;
    Harmony[] at =
        outline.chords.stream()
            .map(chord -> score.harmonyAt(chord.get(0).quarter()).get())
            .toArray(Harmony[]::new);
    List<Surroundings> scales = Surroundings.scalesOf(outline);
    double[] charge = outline.ofChords(chord -> Charges.harmonic(at[chord]));
    features.chordsAround("charge", charge, 1);
    Surroundings.describe("charge", charge, scales, features);
    double[] harshness = harshness(outline);
    features.chordsAround("harshness", harshness, 1);
    Surroundings.describe("harshness", harshness, scales, features);
    double[] foreign =
        outline.meanByChord(
            outline.ofNotes(i -> isInKey(outline.notes.get(i), at[outline.chordOf[i]]) ? 0 : 1));
    Surroundings.describe("chromatic", foreign, scales, features);
    features.chords("degree", chord -> fifthsAbove(at[chord].tonic(), at[chord].root()));
    features.chords("quality", chord -> at[chord].quality().ordinal());
    features.chords("minor", chord -> at[chord].isInMinor() ? 1 : 0);
    features.chords(
        "away", chord -> Math.abs(fifthsAbove(at[at.length - 1].tonic(), at[chord].tonic())));
    List<Harmony> all = score.harmonies();
    FormFeatures.landmarks(
        "harmony", all.stream().mapToDouble(Harmony::quarter), outline, features);
    DoubleStream cadences =
        IntStream.range(1, all.size())
            .filter(i -> isCadence(score, all.get(i - 1), all.get(i)))
            .mapToDouble(i -> all.get(i).quarter());
    FormFeatures.landmarks("cadence", cadences, outline, features);
    features.notes(
        "charge", i -> Charges.melodic(outline.notes.get(i).key() - at[outline.chordOf[i]].root()));
    features.notes(
        "degree", i -> fifthsAbove(at[outline.chordOf[i]].tonic(), outline.notes.get(i).key()));
    features.notes("in-chord", i -> at[outline.chordOf[i]].contains(outline.notes.get(i)) ? 1 : 0);
    features.notes(
        "harmony.left",
        i ->
            Math.min(
                4,
                outline.secondsAt(at[outline.chordOf[i]].endQuarter())
                    - outline.secondsAt(outline.notes.get(i).endQuarter())));
  }

  /** A major chord falls a fifth onto a downbeat, with the new root in the bass. */
  private static boolean isCadence(Score score, Harmony from, Harmony to) {
    double quarter = to.quarter();
    List<Note> struck = score.notesBetween(quarter, Math.nextUp(quarter));
    return from.quality() == Harmony.Quality.MAJOR
        && fifthsAbove(to.root(), from.root()) == 1
        && score.barAt(quarter).strengthAt(quarter) >= 0.75
        && !struck.isEmpty()
        && struck.get(0).key() % 12 == to.root();
  }

  private static double[] harshness(Outline outline) {
    double[] ends = new double[12];
    double[] harshness = new double[outline.chords.size()];
    for (int chord = 0; chord < harshness.length; chord++) {
      outline
          .chords
          .get(chord)
          .forEach(
              note -> ends[note.key() % 12] = Math.max(ends[note.key() % 12], note.endQuarter()));
      for (int low = 0; low < 12; low++) {
        for (int high = low + 1; high < 12 && ends[low] > outline.quarters[chord]; high++) {
          harshness[chord] +=
              ends[high] > outline.quarters[chord]
                  ? HARSHNESS[Math.min(high - low, 12 - high + low)]
                  : 0;
        }
      }
    }
    return harshness;
  }

  private static boolean isInKey(Note note, Harmony harmony) {
    return ((harmony.isInMinor() ? MINOR_SCALE : MAJOR_SCALE)
                >> Math.floorMod(note.key() - harmony.tonic(), 12)
            & 1)
        == 1;
  }

  /** From -5 to 6. */
  private static int fifthsAbove(int reference, int key) {
    return Math.floorMod(7 * (key - reference) + 5, 12) - 5;
  }
}
