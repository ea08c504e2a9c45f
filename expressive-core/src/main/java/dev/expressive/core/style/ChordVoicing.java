package dev.expressive.core.style;

import dev.expressive.core.score.ChordSymbol;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Score;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Lays chord symbols out one after another, each as near as it can be to the one before. */
final class ChordVoicing {
  /** The middle of the hand: middle C, under most melodies. */
  private static final double CENTRE_KEY = 60;

  /** Against the semitones that the voices move, each semitone from the centre counts this much. */
  private static final double DRIFT_COST = 0.8;

  private static final int LOWEST_UPPER_KEY = 52;

  /** E2, the lowest string of a guitar. */
  private static final int LOWEST_BASS_KEY = 40;

  private List<Integer> previous = List.of();

  /** The symbols by position; where several parts have one, the first part's. */
  static NavigableMap<Double, ChordSymbol> symbolsOf(Score score) {
    NavigableMap<Double, ChordSymbol> symbols = new TreeMap<>();
    for (Cue cue : score.cues(Cue.Kind.CHORD)) {
      symbols.putIfAbsent(cue.quarter(), cue.chord().get());
    }
    if (!symbols.isEmpty()) {
      score.movements().forEach(each -> symbols.putIfAbsent(each.quarter(), ChordSymbol.NONE));
    }
    return symbols;
  }

  static int bassKey(ChordSymbol chord) {
    return keyFrom(LOWEST_BASS_KEY, chord.bass());
  }

  /** The keys above the bass, rising. Ninths and what lies beyond them go on top. */
  List<Integer> upperKeys(ChordSymbol chord) {
    // A rich chord leaves its root to the bass.
    boolean rootless = chord.intervals().size() > 4 && chord.bass() == chord.root();
    List<Integer> best = List.of();
    for (int lowest = LOWEST_UPPER_KEY; lowest < LOWEST_UPPER_KEY + 12; lowest++) {
      NavigableSet<Integer> keys = new TreeSet<>();
      for (int interval : chord.intervals()) {
        if (interval > 0 || !rootless) {
          int floor = interval > 12 && !keys.isEmpty() ? keys.last() + 1 : lowest;
          keys.add(keyFrom(Math.min(floor, lowest + 12), chord.root() + interval));
        }
      }
      List<Integer> candidate = List.copyOf(keys);
      best = best.isEmpty() || costOf(candidate) < costOf(best) ? candidate : best;
    }
    previous = best.isEmpty() ? previous : best;
    return best;
  }

  private double costOf(List<Integer> keys) {
    double middle = keys.stream().mapToInt(key -> key).average().orElse(CENTRE_KEY);
    return DRIFT_COST * Math.abs(middle - CENTRE_KEY)
        + (distance(keys, previous) + distance(previous, keys)) / 2.0;
  }

  /** The semitones from each of some keys to the nearest of the others, in all. */
  private static int distance(List<Integer> keys, List<Integer> others) {
    return keys.stream()
        .mapToInt(key -> others.stream().mapToInt(other -> Math.abs(other - key)).min().orElse(0))
        .sum();
  }

  private static int keyFrom(int lowest, int pitchClass) {
    return lowest + Math.floorMod(pitchClass - lowest, 12);
  }
}
