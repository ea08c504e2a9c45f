package dev.expressive.core.style.internal;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Words;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Family;
import dev.expressive.core.score.Harmony;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.OpenTempo;
import dev.expressive.core.score.Score;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * What the choice of a tempo goes by: the words, the metre and the music under them. Lengths are
 * logarithms of quarter notes, each over a usual value, so that every term is 0 in usual music.
 */
final class TempoTerms {
  static final List<String> NAMES =
      List.of(
          "constant",
          "word",
          "quick-notes",
          "word*quick-notes",
          "mean-interval",
          "beat",
          "bar",
          "harmonic-rhythm",
          "thickness",
          "sung",
          "sung*word",
          "sung*mean-interval",
          "syllables",
          "unworded",
          "unworded*quick-notes");

  /** The quick notes are those that fill this share of the time. */
  private static final double QUICK_SHARE = 0.25;

  private static final double USUAL_QUICK_QUARTERS = 0.3;
  private static final double USUAL_INTERVAL_QUARTERS = 0.4;
  private static final double USUAL_BAR_QUARTERS = 3;
  private static final double USUAL_CHORD_QUARTERS = 2.7;
  private static final double USUAL_ONSETS_PER_SYLLABLE = 2.7;

  /** No term goes further than this, so that odd music is not played oddly. */
  private static final double FURTHEST = 1.5;

  /** A longer gap between onsets is a pause, and says nothing of the pace. */
  private static final double LONGEST_INTERVAL_BARS = 2;

  private final Score score;
  private final OpenTempo open;
  private final List<OpenTempo.Passage> passages;
  private final List<Note> notes = new ArrayList<>();

  /** From each onset to the next, ascending. */
  private final double[] intervals;

  /** Of the music in some of the passages of an open tempo. */
  TempoTerms(Score score, OpenTempo open, List<OpenTempo.Passage> passages) {
    this.score = score;
    this.open = open;
    this.passages = passages;
    DoubleStream.Builder gaps = DoubleStream.builder();
    for (OpenTempo.Passage passage : passages) {
      double last = Double.NaN;
      for (Note note : score.notesBetween(passage.quarter(), passage.endQuarter())) {
        if (Outline.isOutlined(score, note)) {
          notes.add(note);
          double gap = note.quarter() - last;
          if (gap > 0 && gap <= LONGEST_INTERVAL_BARS * open.metre().barQuarters()) {
            gaps.add(gap);
          }
          last = note.quarter();
        }
      }
    }
    intervals = gaps.build().toArray();
    Arrays.sort(intervals);
  }

  /** Of the passages at the tempo itself, or of all if it is only ever modified. */
  static TempoTerms of(Score score, OpenTempo open) {
    List<OpenTempo.Passage> plain =
        open.passages().stream()
            .filter(
                passage ->
                    Math.abs(score.tempoAt(passage.quarter()) / open.writtenTempo() - 1) < 1e-6)
            .collect(toList());
    return new TempoTerms(score, open, plain.isEmpty() ? open.passages() : plain);
  }

  List<OpenTempo.Passage> passages() {
    return passages;
  }

  /** With none, there are no terms. */
  int intervalCount() {
    return intervals.length;
  }

  double bars() {
    return quarters() / open.metre().barQuarters();
  }

  boolean isSung() {
    return count(score.cues(Cue.Kind.LYRIC), Cue::quarter) > 0
        || notes.stream().anyMatch(note -> score.partOf(note).family() == Family.SUNG);
  }

  /** How far the words lie from the middle tempo, in beats. */
  double word() {
    return open.words().isEmpty()
        ? 0
        : term(open.suggestedTempo() / Math.sqrt(open.metre().beatQuarters()), Words.MIDDLE_TEMPO);
  }

  /** In the order of {@link #NAMES}. */
  double[] values() {
    double interval = Arrays.stream(intervals).average().getAsDouble();
    double mean = term(interval, USUAL_INTERVAL_QUARTERS);
    double quick = term(quickQuarters(), USUAL_QUICK_QUARTERS);
    double sung = isSung() ? 1 : 0;
    double unworded = open.words().isEmpty() ? 1 : 0;
    long syllables = count(score.cues(Cue.Kind.LYRIC), Cue::quarter);
    long chords = Math.max(1, count(score.harmonies(), Harmony::quarter));
    long staves =
        notes.stream()
            .mapToLong(note -> (long) note.part() << 32 | note.staff())
            .distinct()
            .count();
    return new double[] {
      1,
      word(),
      quick,
      word() * quick,
      mean,
      term(open.metre().beatQuarters(), 1),
      term(open.metre().barQuarters(), USUAL_BAR_QUARTERS),
      term(quarters() / chords, USUAL_CHORD_QUARTERS),
      term(notes.size() / (intervals.length + 1.0), (double) staves),
      sung,
      sung * word(),
      sung * mean,
      syllables > 3 ? term(quarters() / syllables / interval, USUAL_ONSETS_PER_SYLLABLE) : 0,
      unworded,
      unworded * quick
    };
  }

  /** Their geometric mean, each counting as long as it lasts. */
  private double quickQuarters() {
    double time = QUICK_SHARE * Arrays.stream(intervals).sum();
    double left = time;
    double sum = 0;
    for (int i = 0; i < intervals.length && left > 0; left -= intervals[i++]) {
      sum += Math.min(left, intervals[i]) * StrictMath.log(intervals[i]);
    }
    return StrictMath.exp(sum / time);
  }

  private double quarters() {
    return passages.stream().mapToDouble(passage -> passage.endQuarter() - passage.quarter()).sum();
  }

  /** At how many places in the passages one of the items stands. They are in order. */
  private <T> long count(List<T> items, ToDoubleFunction<T> place) {
    IntToDoubleFunction at = i -> place.applyAsDouble(items.get(i));
    long count = 0;
    for (OpenTempo.Passage passage : passages) {
      int first = Maths.floorIndex(items.size(), at, Math.nextDown(passage.quarter())) + 1;
      for (int i = first; i < items.size() && at.applyAsDouble(i) < passage.endQuarter(); i++) {
        count += i == first || at.applyAsDouble(i) > at.applyAsDouble(i - 1) ? 1 : 0;
      }
    }
    return count;
  }

  private static double term(double value, double usual) {
    return Maths.clamp(StrictMath.log(value / usual), -FURTHEST, FURTHEST);
  }
}
