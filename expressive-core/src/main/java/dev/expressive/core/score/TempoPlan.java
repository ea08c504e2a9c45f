package dev.expressive.core.score;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Words;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The written tempo at every place, from metronome marks, tempo words and jumps back. */
final class TempoPlan {
  /** What MusicXML and MIDI both assume. */
  private static final double UNMARKED = 120;

  private final NavigableMap<Double, Double> tempos = new TreeMap<>();
  private final boolean marked;
  private final double[] quarters;
  private final double[] seconds;
  private final double[] secondsPerQuarter;

  TempoPlan(Score score) {
    gather(score);
    marked = openingMark(score) != null;
    tempos.putIfAbsent(0.0, inForce(openingMark(score)));
    quarters = tempos.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    secondsPerQuarter = tempos.values().stream().mapToDouble(tempo -> 60 / tempo).toArray();
    seconds = new double[quarters.length];
    for (int i = 1; i < quarters.length; i++) {
      seconds[i] = seconds[i - 1] + (quarters[i] - quarters[i - 1]) * secondsPerQuarter[i - 1];
    }
  }

  /** A first mark within the opening bar, as after a pickup, holds from the start. */
  private Map.@Nullable Entry<Double, Double> openingMark(Score score) {
    Map.Entry<Double, Double> first = tempos.firstEntry();
    return first != null && isOpening(score, first.getKey()) ? first : null;
  }

  private static boolean isOpening(Score score, double quarter) {
    Bar bar = score.bars().get(0);
    boolean pickup = bar.sinceDownbeat(0) > 0;
    return quarter <= bar.endQuarter()
        && (pickup || score.notes().isEmpty() || quarter <= score.notes().get(0).quarter());
  }

  private void gather(Score score) {
    NavigableSet<Double> figures = new TreeSet<>();
    score.cues(Cue.Kind.TEMPO).forEach(cue -> figures.add(cue.quarter()));
    // Words such as "meno mosso" start from the same tempo on each pass.
    Map<Double, Double> firstPasses = new HashMap<>();
    score.cues(Cue.Kind.RETURN).forEach(cue -> firstPasses.put(cue.quarter(), cue.value()));
    double steady =
        0; // the tempo before the latest rit. or accel., which hidden marks may spell out
    for (Cue cue : score.cues()) {
      double quarter = cue.quarter();
      switch (cue.kind()) {
        case TEMPO -> tempos.put(quarter, cue.value());
        case RETURN -> {
          Map.Entry<Double, Double> there = tempos.floorEntry(cue.value());
          double earlier = inForce(there != null ? there : openingMark(score));
          if (earlier != inForce(tempos.floorEntry(quarter))) {
            tempos.putIfAbsent(quarter, earlier);
          }
        }
        case WORDS -> {
          Words words = Words.of(cue.text());
          Metre metre = score.barAt(quarter).metre();
          double before = inForce(tempos.lowerEntry(firstPasses.getOrDefault(quarter, quarter)));
          Double figure = figures.ceiling(quarter - metre.beatQuarters());
          if (figure == null || figure >= quarter + metre.barQuarters()) {
            OptionalDouble asked =
                TempoWords.tempoOf(cue.text(), metre, before, inForce(openingMark(score)));
            if (asked.isPresent()) {
              tempos.put(quarter, Maths.clamp(asked.getAsDouble(), 1, 10_000));
              steady = 0;
            } else if (words.resumesTempo() && steady > 0) {
              tempos.put(quarter, steady);
            }
          }
          steady = words.slows() || words.hastens() ? before : words.resumesTempo() ? 0 : steady;
        }
        default -> {}
      }
    }
  }

  private static double inForce(Map.@Nullable Entry<Double, Double> entry) {
    return entry == null ? UNMARKED : entry.getValue();
  }

  NavigableMap<Double, Double> tempos() {
    return Collections.unmodifiableNavigableMap(tempos);
  }

  boolean isMarked() {
    return marked;
  }

  double tempoAt(double quarter) {
    return 60 / secondsPerQuarter[Math.max(0, Maths.floorIndex(quarters, quarter))];
  }

  double secondsAt(double quarter) {
    int index = Math.max(0, Maths.floorIndex(quarters, quarter));
    return seconds[index] + (quarter - quarters[index]) * secondsPerQuarter[index];
  }
}
