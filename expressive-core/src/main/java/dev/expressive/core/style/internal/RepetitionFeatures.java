package dev.expressive.core.style.internal;

import dev.expressive.core.score.Note;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What has been heard before: motifs in a voice, the opening subject, and whole bars. */
final class RepetitionFeatures {
  /** A motif is so many steps in a row. */
  private static final int MOTIF_STEPS = 3;

  /** The subject is so many notes of the voice that begins. */
  private static final int SUBJECT_NOTES = 14;

  private final Outline outline;
  private final Features features;

  private RepetitionFeatures(Outline outline, Features features) {
    this.outline = outline;
    this.features = features;
  }

  static void add(Outline outline, Lines voices, Features features) {
    RepetitionFeatures repetition = new RepetitionFeatures(outline, features);
    repetition.motifs(voices);
    repetition.ostinato();
    repetition.bars();
  }

  private void motifs(Lines voices) {
    int count = outline.notes.size();
    long[] motifs = new long[count];
    Arrays.setAll(motifs, i -> motifFrom(i, voices));
    Map<Long, Integer> heard = new HashMap<>();
    double[] before = outline.ofNotes(i -> heard.merge(motifs[i], 1, Integer::sum));
    Set<Long> subject = new HashSet<>();
    int first = outline.chords.get(0).size() - 1;
    for (int i = first, left = SUBJECT_NOTES - MOTIF_STEPS;
        i >= 0 && left > 0;
        i = voices.next[i], left--) {
      subject.add(motifs[i]);
    }
    double[] inSubject = new double[count];
    for (int i = 0; i < count; i++) {
      if (subject.contains(motifs[i])) {
        double rarity = 1 - Math.min(1, 10.0 * heard.getOrDefault(motifs[i], 1) / count);
        for (int note = i, step = 0;
            note >= 0 && step <= MOTIF_STEPS;
            note = voices.next[note], step++) {
          inSubject[note] += rarity / (MOTIF_STEPS + 1);
        }
      }
    }
    double[] subjectAround = voices.around(inSubject);
    double[] common =
        voices.around(
            outline.ofNotes(
                i -> StrictMath.log(heard.getOrDefault(motifs[i], 1) / (double) count)));
    double[] fresh = voices.around(outline.ofNotes(i -> 1 / before[i]));
    features.notes("subject", i -> subjectAround[i]);
    features.notes("motif.common", i -> common[i]);
    features.notes("motif.fresh", i -> fresh[i]);
    Surroundings bar = new Surroundings(outline, 2);
    double[] subjectNear = bar.mean(outline.meanByChord(subjectAround));
    double[] commonNear = bar.mean(outline.meanByChord(common));
    features.notes("subject.around", i -> subjectAround[i] - subjectNear[outline.chordOf[i]]);
    features.notes("motif.common.around", i -> common[i] - commonNear[outline.chordOf[i]]);
    features.chords("subject", subjectNear);
    features.chords("fresh", bar.mean(outline.meanByChord(fresh)));
  }

  /**
   * By rhythm and by steps of the scale, roughly, so that it is the same in another key or mode.
   */
  private long motifFrom(int first, Lines voices) {
    long motif = 0;
    for (int i = first, step = 0;
        step < MOTIF_STEPS && voices.next[i] >= 0;
        i = voices.next[i], step++) {
      Note from = outline.notes.get(i);
      Note to = outline.notes.get(voices.next[i]);
      int semitones = to.key() - from.key();
      int size =
          Math.abs(semitones) <= 4
              ? (Math.abs(semitones) + 1) / 2
              : Math.abs(semitones) <= 7 ? 3 : 4;
      motif =
          1_000_003 * motif
              + 16 * Math.round(48 * (to.quarter() - from.quarter()))
              + (long) Integer.signum(semitones) * size;
    }
    return motif;
  }

  /**
   * A key that is struck again and again is accompaniment, and one not heard of late stands out.
   */
  private void ostinato() {
    double[] lately = new double[outline.notes.size()];
    double[] soon = new double[lately.length];
    for (int direction : new int[] {1, -1}) {
      double[] strokes = new double[128];
      double[] seconds = new double[128];
      for (int i = direction > 0 ? 0 : lately.length - 1;
          i >= 0 && i < lately.length;
          i += direction) {
        int key = outline.notes.get(i).key();
        double now = outline.seconds[outline.chordOf[i]];
        strokes[key] /= 1 + Math.abs(now - seconds[key]) / 1.5;
        (direction > 0 ? lately : soon)[i] = strokes[key]++;
        seconds[key] = now;
      }
    }
    features.notes("key.lately", i -> lately[i]);
    features.notes("key.soon", i -> soon[i]);
  }

  private void bars() {
    int count = outline.chords.size();
    int[] barOf = new int[count];
    List<long[]> prints = new ArrayList<>();
    double barStart = -1;
    for (int chord = 0; chord < count; chord++) {
      double start = outline.score.barAt(outline.quarters[chord]).quarter();
      if (start != barStart) {
        prints.add(new long[2]);
        barStart = start;
      }
      barOf[chord] = prints.size() - 1;
      long[] print = prints.get(barOf[chord]);
      for (Note note : outline.chords.get(chord)) {
        print[0] =
            1_000_003 * print[0] + 128 * Math.round(48 * (note.quarter() - start)) + note.key();
      }
      print[1] = 1_000_003 * print[1] + 1 + Math.round(48 * (outline.quarters[chord] - start));
    }
    for (int kind = 0; kind < 2; kind++) {
      String name = kind == 0 ? "same-bar" : "same-rhythm";
      Map<Long, Integer> lastBar = new HashMap<>();
      int[] barsAgo = new int[prints.size() + 1];
      for (int bar = 0; bar < prints.size(); bar++) {
        Integer last = lastBar.put(prints.get(bar)[kind], bar);
        barsAgo[bar] = last == null ? 0 : bar - last;
      }
      features.chords(name + ".ago", chord -> Math.min(16, barsAgo[barOf[chord]]));
      features.chords(name + ".ago+1", chord -> Math.min(16, barsAgo[barOf[chord] + 1]));
      // Where music from far back returns, as in a reprise; or where a pattern breaks off.
      IntPredicate turns =
          kind == 0
              ? bar -> barsAgo[bar] > 4 && barsAgo[bar + 1] > 0 && barsAgo[bar - 1] == 0
              : bar -> barsAgo[bar] != 1 && barsAgo[bar - 1] == 1;
      FormFeatures.landmarks(
          name,
          IntStream.range(1, count)
              .filter(chord -> barOf[chord] > barOf[chord - 1] && turns.test(barOf[chord]))
              .mapToDouble(chord -> outline.quarters[chord]),
          outline,
          features);
    }
  }
}
