package dev.expressive.core.score;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Quarters;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Names a triad for each beat by the time that each pitch class sounds in it, and a key for the
 * bars around by Krumhansl and Kessler's profiles. The chords are those that fit best in all, with
 * a cost for each change.
 */
final class HarmonyFinder {
  private static final double[] MAJOR_KEY =
      centred(6.35, 2.23, 3.48, 2.33, 4.38, 4.09, 2.52, 5.19, 2.39, 3.66, 2.29, 2.88);
  private static final double[] MINOR_KEY =
      centred(6.33, 2.68, 3.52, 5.38, 2.60, 3.53, 2.54, 4.75, 3.98, 2.69, 3.34, 3.17);
  private static final Harmony.Quality[] QUALITIES = Harmony.Quality.values();
  private static final int KEY_REACH_BEATS = 24;
  private static final int LONGEST_NOTE_BEATS = 16;
  private static final double BASS_IS_ROOT = 0.15;
  private static final double KEY_SETTLES_TIES = 0.2;
  private static final double CHANGE_AT_BAR = 0.08;
  private static final double CHANGE_WITHIN_BAR = 0.22;

  private HarmonyFinder() {}

  private static final class Beat {
    final double quarter;
    final double endQuarter;
    final boolean downbeat;
    final float[] classes = new float[12];
    int bass = Integer.MAX_VALUE;
    int key;
    int bestBefore;

    /** A bit for each chord whose best path has it on the beat before too. */
    long holds;

    Beat(double quarter, double endQuarter, boolean downbeat) {
      this.quarter = quarter;
      this.endQuarter = endQuarter;
      this.downbeat = downbeat;
    }
  }

  static List<Harmony> find(Score score) {
    List<Beat> beats = soundingBeats(score);
    double[] around = new double[12];
    beats.stream().limit(KEY_REACH_BEATS).forEach(beat -> add(around, beat, 1));
    double[] totals = new double[12 * QUALITIES.length];
    for (int i = 0; i < beats.size(); i++) {
      if (i + KEY_REACH_BEATS < beats.size()) {
        add(around, beats.get(i + KEY_REACH_BEATS), 1);
      }
      if (i > KEY_REACH_BEATS) {
        add(around, beats.get(i - KEY_REACH_BEATS - 1), -1);
      }
      extend(totals, beats.get(i), around);
    }
    return traceBack(beats, bestOf(totals));
  }

  /**
   * One step of Viterbi's search: each chord either holds, or follows the best so far at a cost.
   */
  private static void extend(double[] totals, Beat beat, double[] around) {
    beat.key = bestKey(around);
    beat.bestBefore = bestOf(totals);
    double changed = totals[beat.bestBefore] - (beat.downbeat ? CHANGE_AT_BAR : CHANGE_WITHIN_BAR);
    double sounding = 1e-9;
    double soundingAround = 1e-9;
    int classes = 0;
    for (int i = 0; i < 12; i++) {
      sounding += beat.classes[i];
      soundingAround += around[i];
      classes += beat.classes[i] > 0 ? 1 : 0;
    }
    for (int chord = 0; chord < totals.length; chord++) {
      int root = chord % 12;
      int third = (root + QUALITIES[chord / 12].third()) % 12;
      int fifth = (root + QUALITIES[chord / 12].fifth()) % 12;
      double fit =
          (1.1 * beat.classes[root] + beat.classes[third] + beat.classes[fifth]) / sounding;
      fit += KEY_SETTLES_TIES * (around[root] + around[third] + around[fifth]) / soundingAround;
      fit += beat.bass % 12 == root ? BASS_IS_ROOT : 0;
      beat.holds |= totals[chord] >= changed ? 1L << chord : 0;
      // A single note says less about the chord than three do.
      totals[chord] = Math.max(totals[chord], changed) + fit * Math.min(1, classes / 3.0);
    }
  }

  private static List<Harmony> traceBack(List<Beat> beats, int lastChord) {
    Deque<Harmony> harmonies = new ArrayDeque<>();
    int chord = lastChord;
    int last = beats.size() - 1;
    for (int i = last; i >= 0; i--) {
      Beat beat = beats.get(i);
      if (i == 0 || (beat.holds & 1L << chord) == 0) {
        harmonies.addFirst(
            new Harmony(
                beat.quarter,
                beats.get(last).endQuarter,
                chord % 12,
                QUALITIES[chord / 12],
                beat.key));
        chord = beat.bestBefore;
        last = i - 1;
      }
    }
    return List.copyOf(harmonies);
  }

  private static int bestOf(double[] totals) {
    int best = 0;
    for (int chord = 1; chord < totals.length; chord++) {
      best = totals[chord] > totals[best] ? chord : best;
    }
    return best;
  }

  private static List<Beat> soundingBeats(Score score) {
    List<Beat> beats = new ArrayList<>();
    int first = 0;
    for (Note note : score.notes()) {
      if (score.partOf(note).isPercussion() || note.has(Mark.SLASH)) {
        continue;
      }
      while (first < beats.size() && beats.get(first).endQuarter <= note.quarter()) {
        first++;
      }
      double from = note.quarter();
      for (int i = first; from < note.endQuarter() && i < first + LONGEST_NOTE_BEATS; i++) {
        if (i == beats.size()) {
          beats.add(beatAt(score.barAt(from), from));
        }
        Beat beat = beats.get(i);
        beat.classes[note.key() % 12] +=
            (float) (Math.min(beat.endQuarter, note.endQuarter()) - from);
        beat.bass = Math.min(beat.bass, note.key());
        from = beat.endQuarter;
      }
    }
    return beats;
  }

  private static Beat beatAt(Bar bar, double quarter) {
    double length = Maths.clamp(bar.metre().beatQuarters(), 0.5, 2);
    double index = Math.floor(bar.sinceDownbeat(quarter) / length + 1e-6);
    double start = Quarters.snap(quarter - bar.sinceDownbeat(quarter) + index * length);
    double end = Quarters.snap(start + length);
    return new Beat(
        Math.max(start, bar.quarter()),
        quarter < bar.endQuarter() ? Math.min(end, bar.endQuarter()) : end,
        index == 0);
  }

  private static int bestKey(double[] classes) {
    double[] twice = Arrays.copyOf(classes, 24);
    System.arraycopy(classes, 0, twice, 12, 12);
    int best = 0;
    double bestFit = Double.NEGATIVE_INFINITY;
    for (int key = 0; key < 24; key++) {
      double[] profile = key < 12 ? MAJOR_KEY : MINOR_KEY;
      double fit = 0;
      for (int degree = 0; degree < 12; degree++) {
        fit += profile[degree] * twice[key % 12 + degree];
      }
      if (fit > bestFit) {
        best = key;
        bestFit = fit;
      }
    }
    return best;
  }

  private static void add(double[] sum, Beat beat, int sign) {
    for (int i = 0; i < 12; i++) {
      sum[i] += sign * beat.classes[i];
    }
  }

  private static double[] centred(double... profile) {
    double mean = Arrays.stream(profile).average().getAsDouble();
    double norm = Math.sqrt(Arrays.stream(profile).map(x -> (x - mean) * (x - mean)).sum());
    return Arrays.stream(profile).map(x -> (x - mean) / norm).toArray();
  }
}
