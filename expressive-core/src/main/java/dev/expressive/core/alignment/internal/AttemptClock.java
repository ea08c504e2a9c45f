package dev.expressive.core.alignment.internal;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.PlayedNote;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * When each onset of an attempt was played: at the median of its notes, and else between its
 * neighbours.
 */
final class AttemptClock {
  private final Onsets onsets;
  private final Attempt attempt;
  private final int[] known;
  private final double[] knownSeconds;

  AttemptClock(Onsets onsets, List<PlayedNote> notes, int[] slots, Attempt attempt) {
    this.onsets = onsets;
    this.attempt = attempt;
    int[] matched =
        IntStream.range(attempt.firstNote(), attempt.endNote())
            .filter(note -> slots[note] >= 0)
            .toArray();
    boolean onlyGraces = Arrays.stream(matched).allMatch(note -> onsets.isGrace(slots[note]));
    Map<Integer, DoubleStream.Builder> struck = new TreeMap<>();
    for (int note : matched) {
      if (onlyGraces || !onsets.isGrace(slots[note])) {
        struck
            .computeIfAbsent(onsets.onsetOf(slots[note]), any -> DoubleStream.builder())
            .add(notes.get(note).onsetSeconds());
      }
    }
    List<Integer> indices = List.copyOf(struck.keySet());
    double[] medians =
        struck.values().stream()
            .mapToDouble(times -> Maths.median(times.build().toArray()))
            .toArray();
    int[] kept = RisingSubsequence.longestRising(medians);
    known = Arrays.stream(kept).map(indices::get).toArray();
    knownSeconds = Arrays.stream(kept).mapToDouble(i -> medians[i]).toArray();
  }

  double[] seconds() {
    double[] seconds = new double[attempt.lastOnset() - attempt.firstOnset() + 1];
    for (int i = 0, before = 0; i < seconds.length; i++) {
      int onset = attempt.firstOnset() + i;
      while (before + 2 < known.length && known[before + 1] <= onset) {
        before++;
      }
      double since = onsets.get(onset).seconds - onsets.get(known[before]).seconds;
      double span =
          known.length < 2
              ? 0
              : onsets.get(known[before + 1]).seconds - onsets.get(known[before]).seconds;
      seconds[i] =
          knownSeconds[before]
              + (span > 0
                  ? since * (knownSeconds[before + 1] - knownSeconds[before]) / span
                  : since);
    }
    return seconds;
  }
}
