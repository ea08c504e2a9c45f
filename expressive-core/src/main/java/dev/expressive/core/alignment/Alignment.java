package dev.expressive.core.alignment;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.alignment.internal.Aligner;
import dev.expressive.core.alignment.internal.RisingSubsequence;
import dev.expressive.core.alignment.internal.SoloLine;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performance.TimeMap;
import dev.expressive.core.score.Score;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Ties a performance to the score that it plays. */
public final class Alignment {

  /**
   * A note's duration over its written inter-onset interval. A key that is held longer than this
   * shows that the written interval is no guide to its legato.
   */
  private static final double GREATEST_LEGATO = 4;

  private Alignment() {}

  /**
   * The performance with the score, a time map, and its {@link PlayedNote#written() written note}
   * on every note that has one. The player may add, drop or miss notes and leave out repeats.
   *
   * @throws ExpressiveException if it is not a performance of this score
   */
  public static Performance of(Score score, Performance played) {
    if (score.notes().isEmpty()) {
      throw new ExpressiveException(
          "the take is not a performance of this score, which has no notes");
    }
    SoloLine line = new SoloLine(score, score.notes(), score::secondsAt);
    Aligner aligner = new Aligner(line.onsets, played.notes());
    aligner.requireSameMusic();
    int[] matches = aligner.lastSlots();
    List<PlayedNote> notes = new ArrayList<>(played.notes());
    for (int i = 0; i < matches.length; i++) {
      if (matches[i] >= 0) {
        notes.set(
            i,
            notes.get(i).toBuilder()
                .written(line.noteOf(matches[i]))
                .part(notes.get(i).part())
                .build());
      }
    }
    return withTimes(played.toBuilder().notes(notes).score(score).build(), score);
  }

  /** With the maps of played and written time that the matched notes give. */
  static Performance withTimes(Performance matched, Score score) {
    NavigableMap<Double, List<Double>> onsets = new TreeMap<>();
    for (PlayedNote note : matched.notes()) {
      note.written()
          .filter(written -> !written.isGrace())
          .ifPresent(
              written ->
                  onsets
                      .computeIfAbsent(written.quarter(), quarter -> new ArrayList<>())
                      .add(note.onsetSeconds()));
    }
    double[] seconds =
        onsets.values().stream()
            .mapToDouble(
                chord -> Maths.median(chord.stream().mapToDouble(Double::doubleValue).toArray()))
            .toArray();
    double[] quarters = onsets.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    int[] kept = RisingSubsequence.longestRising(seconds);
    if (kept.length < 2) {
      return matched;
    }
    double[] knots = Arrays.stream(kept).mapToDouble(i -> quarters[i]).toArray();
    TimeMap map = TimeMap.of(knots, Arrays.stream(kept).mapToDouble(i -> seconds[i]).toArray());
    return matched.map(note -> withWrittenInterval(note, map)).toBuilder()
        .timeMap(map)
        .writtenTime(TimeMap.of(knots, Arrays.stream(knots).map(score::secondsAt).toArray()))
        .build();
  }

  /**
   * Takes the note's inter-onset interval from the score. The score tells which onset is the next
   * in the note's voice, which the played keys alone do not.
   */
  private static PlayedNote withWrittenInterval(PlayedNote note, TimeMap map) {
    double interval =
        note.written()
            .map(written -> map.secondsAt(written.endQuarter()) - map.secondsAt(written.quarter()))
            .orElse(0.0);
    return GREATEST_LEGATO * interval > note.durationSeconds()
        ? note.toBuilder().ioiSeconds(interval).build()
        : note;
  }
}
