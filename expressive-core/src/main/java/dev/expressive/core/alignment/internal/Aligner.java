package dev.expressive.core.alignment.internal;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.PlayedNote;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Matches a whole take with {@link Onsets}. The {@link Search}'s best path divides it into attempts
 * and gives each a clock. Then each key's strokes are matched again, by their distance from the
 * times of that clock, which mends what was out of turn (after Peter, 2023).
 */
public final class Aligner {
  /** An attempt that matches fewer notes after a jump may be chance, and so counts for nothing. */
  private static final int FEWEST_NOTES = 5;

  /** A stroke is matched with a note up to this far off, or so many of the intervals around. */
  private static final double REACH_SECONDS = 0.6;

  private static final double REACH_INTERVALS = 3;
  private static final int ROUNDS = 2;

  /** A pair within reach gains from 1 to 2. One that the search has made gains this much more. */
  private static final double SEARCH_GAIN = 0.15;

  /** Of a stroke that fits a grace note and a main note, the main note has the better claim. */
  private static final double GRACE_SHARE = 0.8;

  /** A stroke is tried with so many of its key's notes on either side. */
  private static final int NEIGHBOURS = 3;

  /** Of other music in the same key, up to 0.7 of the notes can be matched by chance. */
  private static final double SURE_SHARE = 0.85;

  /**
   * Between that share and this, the cost of a note decides: under 3 for a struggling pupil, and
   * over 4 for other music.
   */
  private static final double LEAST_SHARE = 0.6;

  private static final double GREATEST_MEAN_COST = 3.7;

  private final Onsets onsets;
  private final List<PlayedNote> notes;
  private final double meanCost;
  private final int[] slots;
  private final int[] reached;
  private final List<Attempt> attempts = new ArrayList<>();

  public Aligner(Onsets onsets, List<PlayedNote> notes) {
    this.onsets = onsets;
    this.notes = notes;
    Search search = new Search(onsets, true);
    notes.forEach(note -> search.hear(note.key(), note.onsetSeconds()));
    List<Hypothesis> path = search.path();
    slots = path.stream().mapToInt(step -> Math.max(Hypothesis.EXTRA, step.slot)).toArray();
    reached = path.stream().mapToInt(step -> step.onset).toArray();
    meanCost = path.isEmpty() ? 0 : path.get(path.size() - 1).cost / path.size();
    for (int from = 0, to = 1; to <= slots.length; to++) {
      if (to == slots.length || path.get(to).jumped) {
        attempt(from, to, path.get(from).run > to);
        from = to;
      }
    }
  }

  /**
   * For each played note its slot, or below 0. A passage that is played twice has its slots twice.
   */
  public int[] slots() {
    return slots;
  }

  /** The same with each slot once: for its last attempt. */
  public int[] lastSlots() {
    int[] last = slots.clone();
    BitSet taken = new BitSet();
    for (int note = last.length - 1; note >= 0; note--) {
      if (last[note] >= 0 && taken.get(last[note])) {
        last[note] = Hypothesis.EXTRA;
      } else if (last[note] >= 0) {
        taken.set(last[note]);
      }
    }
    return last;
  }

  /** Whether a note without a slot is part of a written ornament. */
  public boolean isOrnament(int note) {
    int onset = reached[note];
    int key = notes.get(note).key();
    return slots[note] < 0
        && ((onset >= 0 && onsets.isOrnament(onset, key))
            || (onset + 1 < onsets.count() && onsets.isOrnament(onset + 1, key)));
  }

  public List<Attempt> attempts() {
    return attempts;
  }

  public BitSet playedSlots() {
    BitSet played = new BitSet();
    Arrays.stream(slots).filter(slot -> slot >= 0).forEach(played::set);
    return played;
  }

  /** Those that an attempt has passed, played or not. */
  public BitSet attemptedSlots() {
    BitSet passed = new BitSet();
    attempts.forEach(
        each ->
            passed.set(
                onsets.get(each.firstOnset()).firstSlot, onsets.get(each.lastOnset()).endSlot()));
    return passed;
  }

  /** How many played notes the score accounts for. */
  public int explained() {
    return (int)
        IntStream.range(0, slots.length)
            .filter(note -> slots[note] >= 0 || isOrnament(note))
            .count();
  }

  /** Whether enough of the take is in the score. */
  public boolean isSameMusic() {
    double share = explained() / (double) slots.length;
    return !attempts.isEmpty()
        && (share >= SURE_SHARE || (share >= LEAST_SHARE && meanCost <= GREATEST_MEAN_COST));
  }

  public void requireSameMusic() {
    if (!isSameMusic()) {
      throw new ExpressiveException(
          "the take is not a performance of this score: only "
              + explained()
              + " of its "
              + slots.length
              + " notes match");
    }
  }

  /** When each onset of an attempt was played, or would have been, from its first on. */
  public double[] clockOf(Attempt attempt) {
    return new AttemptClock(onsets, notes, slots, attempt).seconds();
  }

  private void attempt(int from, int to, boolean unjumped) {
    int[] found =
        Arrays.stream(slots, from, to).filter(slot -> slot >= 0).map(onsets::onsetOf).toArray();
    if (found.length < (unjumped ? 1 : Math.min(FEWEST_NOTES, slots.length))) {
      Arrays.fill(slots, from, to, Hypothesis.EXTRA);
      return;
    }
    Attempt attempt =
        new Attempt(
            from, to, Arrays.stream(found).min().getAsInt(), Arrays.stream(found).max().getAsInt());
    attempts.add(attempt);
    for (int round = 0; round < ROUNDS; round++) {
      rematch(attempt, clockOf(attempt));
    }
  }

  private void rematch(Attempt attempt, double[] clock) {
    Map<Integer, List<Integer>> strokes =
        IntStream.range(attempt.firstNote(), attempt.endNote())
            .boxed()
            .collect(Collectors.groupingBy(note -> notes.get(note).key()));
    Map<Integer, List<Integer>> written =
        IntStream.range(
                onsets.get(attempt.firstOnset()).firstSlot,
                onsets.get(attempt.lastOnset()).endSlot())
            .boxed()
            .collect(Collectors.groupingBy(onsets::keyOf));
    strokes.forEach(
        (key, own) ->
            rematch(own, written.getOrDefault(key, List.of()), attempt.firstOnset(), clock));
  }

  /**
   * One key's strokes with its slots, in order, for the greatest sum of gains. Only pairs that gain
   * are looked at.
   */
  private void rematch(
      List<Integer> strokes, List<Integer> written, int firstOnset, double[] clock) {
    record Pair(int note, int index, double total, @Nullable Pair before) {}
    // The best chain that ends at each index; totals rise with the index.
    NavigableMap<Integer, Pair> chains = new TreeMap<>();
    for (int note : strokes) {
      double seconds = notes.get(note).onsetSeconds();
      int nearest =
          Maths.floorIndex(
              written.size(), i -> clock[onsets.onsetOf(written.get(i)) - firstOnset], seconds);
      int was = slots[note] < 0 ? -1 : Collections.binarySearch(written, slots[note]);
      int lowest = Math.max(0, Math.min(was < 0 ? nearest : was, nearest - NEIGHBOURS));
      for (int index = Math.min(written.size() - 1, Math.max(was, nearest + NEIGHBOURS));
          index >= lowest;
          index--) {
        double gain = gainOf(note, written.get(index), firstOnset, clock);
        Map.Entry<Integer, Pair> before = chains.lowerEntry(index);
        Map.Entry<Integer, Pair> rival = chains.floorEntry(index);
        double total = gain + (before == null ? 0 : before.getValue().total);
        if (gain > 0 && (rival == null || total > rival.getValue().total)) {
          chains.tailMap(index, true).values().removeIf(pair -> pair.total <= total);
          chains.put(
              index, new Pair(note, index, total, before == null ? null : before.getValue()));
        }
      }
    }
    strokes.forEach(note -> slots[note] = Hypothesis.EXTRA);
    for (Pair pair = chains.isEmpty() ? null : chains.lastEntry().getValue();
        pair != null;
        pair = pair.before) {
      slots[pair.note] = written.get(pair.index);
    }
  }

  private double gainOf(int note, int slot, int firstOnset, double[] clock) {
    int at = onsets.onsetOf(slot) - firstOnset;
    int from = Math.max(0, at - 1);
    int to = Math.min(clock.length - 1, at + 1);
    double reach =
        Math.max(
            REACH_SECONDS, REACH_INTERVALS * (clock[to] - clock[from]) / Math.max(1, to - from));
    double off = Math.abs(notes.get(note).onsetSeconds() - clock[at]) / reach;
    double gain = off < 1 ? 2 - Math.sqrt(off) : 0;
    return (onsets.isGrace(slot) ? GRACE_SHARE : 1) * gain
        + (slots[note] == slot ? SEARCH_GAIN : 0);
  }
}
