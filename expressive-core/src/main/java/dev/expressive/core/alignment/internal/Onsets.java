package dev.expressive.core.alignment.internal;

import dev.expressive.core.internal.Chords;
import dev.expressive.core.performance.PlayedNote;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a take is matched with: onsets in playing order. Each key of each onset has a number, its
 * slot.
 */
public final class Onsets {
  private final Onset[] onsets;
  private final int[] onsetOfSlot;
  private final double[] costsBefore;
  private final int[][] onsetsByKey = new int[128][];

  Onsets(List<Onset> all) {
    onsets = all.toArray(new Onset[0]);
    onsetOfSlot = new int[onsets[onsets.length - 1].endSlot()];
    costsBefore = new double[onsets.length + 1];
    IntStream.Builder[] having = new IntStream.Builder[onsetsByKey.length];
    Arrays.setAll(having, key -> IntStream.builder());
    for (int i = 0; i < onsets.length; i++) {
      Onset onset = onsets[i];
      onset.place = i;
      Arrays.fill(onsetOfSlot, onset.firstSlot, onset.endSlot(), i);
      costsBefore[i + 1] =
          costsBefore[i]
              + onset.weight
                  * (Costs.MISSED_ONSET + Costs.MISSED_NOTE * (onset.keys.length - onset.graces));
      for (int key : Arrays.stream(onset.keys).distinct().toArray()) {
        having[key].add(i);
      }
    }
    Arrays.setAll(onsetsByKey, key -> having[key].build().toArray());
  }

  /**
   * Of a take that has notes, each in the slot of its index. Notes that are struck together make
   * one onset.
   */
  public static Onsets of(List<PlayedNote> notes) {
    List<Onset> onsets = new ArrayList<>();
    for (int from = 0, to = 0; from < notes.size(); from = to) {
      double seconds = notes.get(from).onsetSeconds();
      while (to < notes.size() && notes.get(to).onsetSeconds() - seconds <= Chords.SPREAD_SECONDS) {
        to++;
      }
      onsets.add(
          new Onset(
              seconds,
              from,
              notes.subList(from, to).stream().mapToInt(PlayedNote::key).toArray(),
              0));
    }
    return new Onsets(onsets);
  }

  public int count() {
    return onsets.length;
  }

  public int slots() {
    return onsetOfSlot.length;
  }

  public Onset get(int index) {
    return onsets[index];
  }

  public int onsetOf(int slot) {
    return onsetOfSlot[slot];
  }

  public int keyOf(int slot) {
    Onset onset = onsets[onsetOfSlot[slot]];
    return onset.keys[slot - onset.firstSlot];
  }

  public boolean isGrace(int slot) {
    return slot < onsets[onsetOfSlot[slot]].firstMainSlot();
  }

  /** Whether a key belongs to an ornament at an onset. */
  public boolean isOrnament(int onset, int key) {
    return onsets[onset].ornamentKeys.get(key);
  }

  /** Of playing nothing of the onsets from one up to another. */
  double costOfMissing(int from, int to) {
    return costsBefore[to] - costsBefore[from];
  }

  /** The onsets that have a key, ascending. */
  int[] having(int key) {
    return onsetsByKey[key];
  }
}
