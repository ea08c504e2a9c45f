package dev.expressive.core.alignment.internal;

import dev.expressive.core.internal.Maths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Follows played notes through {@link Onsets}, by a beam search over a hidden Markov model of a
 * player who errs, stops and jumps (after Nakamura, Nakamura and Sagayama, 2016). Each hypothesis
 * carries its own tempo and the keys that it has seen struck. It never looks ahead.
 */
public final class Search {
  private static final int ONSETS_AHEAD = 16;
  private static final int ONSETS_BEHIND = 4;

  /** The tempo is that of about so long, in the reference's time. */
  private static final double MEMORY_SECONDS = 1.2;

  /** The first guess of the tempo counts as much as an interval of this length. */
  private static final double GUESS_SECONDS = 0.05;

  /** No one interval moves the tempo by more than it would at this ratio. */
  private static final double WIDEST_RATIO = 1.8;

  /** A silence of this length, and of twice the expected one, is a stop. */
  private static final double STOP_SECONDS = 0.8;

  /**
   * A gap of the first length is a breath. For the second after one, the player may turn out to
   * have gone back.
   */
  private static final double BREATH_SECONDS = 0.3;

  private static final double AFTER_BREATH_SECONDS = 2;

  /** How far an added note shares in the lesser weight of very quick ones. */
  private static final double QUICK_DISCOUNT = 0.3;

  /** In a trill each key comes again within this time. */
  private static final double TRILL_PERIOD_SECONDS = 0.45;

  /** Jumps are tried only for a note that costs more than this without one. */
  private static final double TROUBLE = 3;

  /** Jumps of up to about this far in the reference are the usual ones. */
  private static final double NEAR_SECONDS = 10;

  private static final int NEAR_SEMITONES = 2;

  /** How fast the record of matched notes fades, with each note. */
  private static final double RECORD_RATE = 0.12;

  private final Onsets onsets;
  private final boolean keepsPaths;
  private final Beam beam;
  private List<Hypothesis> alive = List.of();
  private double lastSeconds = Double.NEGATIVE_INFINITY;
  private final double[] struckSeconds = new double[128];
  private double breathSeconds;
  private double record = 1;

  // The note that is being heard.
  private int key;
  private double seconds;
  private boolean trilling;

  /** With paths, {@link #path} tells in the end what each note was. */
  public Search(Onsets onsets, boolean keepsPaths) {
    this.onsets = onsets;
    this.keepsPaths = keepsPaths;
    beam = new Beam(onsets.count());
    expect(0, 1);
  }

  /** Forgets what was heard, and expects this onset next, at this pace. */
  public void expect(int onset, double pace) {
    Hypothesis start = new Hypothesis();
    start.onset = onset - 1;
    start.struck = -1;
    start.expected = GUESS_SECONDS;
    start.played = pace * GUESS_SECONDS;
    Arrays.fill(struckSeconds, Double.NEGATIVE_INFINITY);
    start.run = Integer.MAX_VALUE / 2;
    alive = List.of(start);
    lastSeconds = Double.NEGATIVE_INFINITY;
    record = 1;
  }

  /** Takes the next note, and gives the likeliest account of all so far. Times never go back. */
  public Hypothesis hear(int heardKey, double heardSeconds) {
    key = heardKey;
    seconds = heardSeconds;
    breathSeconds = seconds - lastSeconds >= BREATH_SECONDS ? seconds : breathSeconds;
    trilling = isTrilling();
    struckSeconds[key] = seconds;
    Hypothesis leader = alive.get(0);
    for (Hypothesis each : alive) {
      if (beam.admits(each.cost - Costs.MISSED_NOTE)) {
        extend(each);
      }
    }
    boolean stopped = hasStopped(leader);
    if (stopped || beam.least() > leader.cost + TROUBLE) {
      jump(leader, stopped);
    }
    alive = beam.take();
    lastSeconds = seconds;
    Hypothesis best = alive.get(0);
    record =
        Maths.between(
            record,
            best.slot == Hypothesis.EXTRA || best.slot == Hypothesis.WRONG || best.run < 3 ? 0 : 1,
            RECORD_RATE);
    return best;
  }

  /** The share of the likelihood that lies at or near the best onset, on any pass. */
  public double certainty() {
    Hypothesis best = alive.get(0);
    double near = 0;
    double all = 0;
    for (Hypothesis each : alive) {
      double weight = Math.exp(best.cost - each.cost);
      near += Math.abs(placeOf(each) - placeOf(best)) <= 1 ? weight : 0;
      all += weight;
    }
    return near / all;
  }

  /** The share of the latest notes that were found in the score. */
  public double record() {
    return record;
  }

  /** The best account after each note, in order. */
  List<Hypothesis> path() {
    List<Hypothesis> path = new ArrayList<>();
    for (Hypothesis step = alive.get(0); step.before != null; step = step.before) {
      path.add(step);
    }
    Collections.reverse(path);
    return path;
  }

  private int placeOf(Hypothesis hypothesis) {
    return hypothesis.onset < 0 ? -1 : onsets.get(hypothesis.onset).place;
  }

  /** Whether the key comes again just after a neighbour, as in a trill that the player adds. */
  private boolean isTrilling() {
    boolean between = false;
    for (int other = Math.max(0, key - NEAR_SEMITONES);
        other <= Math.min(127, key + NEAR_SEMITONES);
        other++) {
      between |= struckSeconds[other] > struckSeconds[key];
    }
    return between && seconds - struckSeconds[key] < TRILL_PERIOD_SECONDS;
  }

  private boolean hasStopped(Hypothesis leader) {
    if (leader.anchor < 0 || leader.onset + 1 == onsets.count()) {
      return seconds - lastSeconds > STOP_SECONDS;
    }
    double expected =
        leader.pace() * (onsets.get(leader.onset + 1).seconds - onsets.get(leader.anchor).seconds);
    return seconds - lastSeconds > Math.max(STOP_SECONDS, 2 * expected);
  }

  private void extend(Hypothesis from) {
    boolean ornament = from.onset >= 0 && onsets.isOrnament(from.onset, key);
    double unmatched =
        from.cost
            + (ornament
                ? Math.min(Costs.EXTRA_NOTE, Costs.ORNAMENT_NOTE + costOfLingering(from))
                : costOfAdding(from));
    for (int onset = from.onset; onset >= Math.max(0, from.onset - ONSETS_BEHIND); onset--) {
      matchBehind(from, onset);
    }
    matchAhead(from, from.onset, 0);
    if (from.onset >= 0) {
      for (int fork : onsets.get(from.onset).forks) {
        matchAhead(from, fork, Costs.OTHER_PASS);
      }
    }
    if (beam.admits(unmatched)) {
      beam.offer(child(from, unmatched, ornament ? Hypothesis.ORNAMENT : Hypothesis.EXTRA));
    }
  }

  /** With a key that is still missing at the present onset, or at one just before it. */
  private void matchBehind(Hypothesis from, int index) {
    Onset onset = onsets.get(index);
    int end = onsets.get(from.onset).endSlot();
    for (int slot = onset.firstSlot; onset.has(key) && slot < onset.endSlot(); slot++) {
      int bit = end - 1 - slot;
      if (onset.keys[slot - onset.firstSlot] == key
          && bit < Long.SIZE
          && (from.struck >>> bit & 1) == 0) {
        boolean grace = slot < onset.firstMainSlot();
        boolean anchors = !grace && index == from.onset && from.anchor != index;
        double cost = from.cost + (grace ? Costs.GRACE_NOTE : 0);
        if (anchors) {
          cost += costOfReaching(from, index, 0, true);
        } else if (from.anchor >= index) {
          double lag =
              seconds
                  - from.anchorSeconds
                  + from.pace() * (onsets.get(from.anchor).seconds - onset.seconds);
          cost += Costs.ofLag(lag, onset.spread);
        }
        cost +=
            index == from.onset
                ? 0
                : Costs.OUT_OF_TURN - (grace ? 0 : onset.weight * Costs.MISSED_NOTE);
        if (beam.admits(cost)) {
          Hypothesis next = child(from, cost, slot);
          next.struck |= 1L << bit;
          beam.offer(anchors ? anchored(next) : next);
        }
        // Of the grace notes on one key, the first that is missing is meant.
        slot = grace ? onset.firstMainSlot() - 1 : onset.endSlot();
      }
    }
  }

  /** With the onsets after one, which is the present one or the same place on another pass. */
  private void matchAhead(Hypothesis from, int after, double toll) {
    double shift =
        after == from.onset ? 0 : onsets.get(after).seconds - onsets.get(from.onset).seconds;
    double left = from.cost + toll + costOfLeaving(from);
    for (int index = after + 1;
        index <= Math.min(after + ONSETS_AHEAD, onsets.count() - 1);
        index++) {
      double base = left + onsets.costOfMissing(after + 1, index);
      if (!beam.admits(base)) {
        return;
      }
      Onset onset = onsets.get(index);
      int first = onset.has(key) ? slotOf(onset, onset.firstSlot) : -1;
      int main =
          first >= 0 && first < onset.firstMainSlot()
              ? slotOf(onset, onset.firstMainSlot())
              : first;
      if (first != main) {
        advance(
            from,
            after,
            index,
            first,
            base + Costs.GRACE_NOTE + costOfLeadingInto(from, index, shift));
      }
      boolean loose = from.anchor >= 0 && onsets.get(from.onset).free;
      if (main >= 0) {
        advance(
            from,
            after,
            index,
            main,
            base + costOfReaching(from, index, shift, loose || onset.graces > 0));
      } else if (first < 0 && index == after + 1 && onset.ornamentKeys.get(key)) {
        advance(
            from,
            after,
            index,
            Hypothesis.ORNAMENT,
            base + Costs.ORNAMENT_NOTE + costOfLeadingInto(from, index, shift));
      } else if (first < 0 && index == after + 1 && isNear(onset)) {
        advance(
            from,
            after,
            index,
            Hypothesis.WRONG,
            base + Costs.WRONG_NOTE + costOfReaching(from, index, shift, loose));
      }
    }
  }

  private void advance(Hypothesis from, int after, int index, int slot, double cost) {
    if (beam.admits(cost)) {
      Hypothesis next = child(from, cost, slot);
      int end = onsets.get(index).endSlot();
      int moved = end - (after < 0 ? 0 : onsets.get(after).endSlot());
      int remembered = end - onsets.get(Math.max(0, index - ONSETS_BEHIND)).firstSlot;
      next.onset = index;
      next.struck =
          (moved < Long.SIZE ? from.struck << moved : 0)
              | (slot >= 0 ? bitOf(end - 1 - slot) : 0)
              | (remembered < Long.SIZE ? -1L << remembered : 0);
      next.jumped = after != from.onset;
      // On another pass the onsets are the same, so the anchor moves with them.
      next.anchor = from.anchor < 0 ? -1 : Math.max(0, from.anchor + after - from.onset);
      boolean anchors = slot == Hypothesis.WRONG || (slot >= 0 && !onsets.isGrace(slot));
      beam.offer(anchors ? anchored(next) : next);
    }
  }

  private void jump(Hypothesis from, boolean stopped) {
    double nearest = from.cost + (stopped ? Costs.JUMP_AFTER_STOP : Costs.JUMP);
    if (!beam.admits(nearest)) {
      return;
    }
    double here = onsets.get(Math.max(0, from.onset)).seconds;
    for (int index : onsets.having(key)) {
      Onset onset = onsets.get(index);
      double cost =
          nearest
              + (index < from.onset && seconds - breathSeconds > AFTER_BREATH_SECONDS
                  ? Costs.FLUENT_RETURN
                  : 0)
              + (onset.startsBar ? 0 : Costs.JUMP_INTO_A_BAR)
              + Math.log1p(Math.abs(onset.seconds - here) / NEAR_SECONDS);
      if (beam.admits(cost) && (index < from.onset || index > from.onset + 1 || stopped)) {
        int slot = slotOf(onset, onset.firstSlot);
        Hypothesis next = child(from, cost, slot);
        next.onset = index;
        next.struck =
            bitOf(onset.endSlot() - 1 - slot)
                | (onset.keys.length < Long.SIZE ? -1L << onset.keys.length : 0);
        next.anchor = onsets.isGrace(slot) ? -1 : index;
        next.anchorSeconds = seconds;
        next.jumped = true;
        next.run = 1;
        beam.offer(next);
      }
    }
  }

  private Hypothesis child(Hypothesis from, double cost, int slot) {
    Hypothesis next = from.copy();
    next.cost = cost;
    next.slot = slot;
    next.jumped = false;
    next.run += slot >= 0 ? 1 : 0;
    next.before = keepsPaths ? from : null;
    return next;
  }

  /** With its onset's time known, and what that says of the tempo. */
  private Hypothesis anchored(Hypothesis next) {
    if (next.anchor >= 0 && !onsets.get(next.onset - 1).free) {
      double expected = onsets.get(next.onset).seconds - onsets.get(next.anchor).seconds;
      double usual = next.pace() * expected;
      double widest = WIDEST_RATIO * doubtOf(next);
      double kept = Math.exp(-expected / MEMORY_SECONDS);
      next.played =
          kept * next.played
              + Maths.clamp(seconds - next.anchorSeconds, usual / widest, usual * widest);
      next.expected = kept * next.expected + expected;
    }
    next.anchor = next.onset;
    next.anchorSeconds = seconds;
    return next;
  }

  private double costOfReaching(Hypothesis from, int index, double shift, boolean loose) {
    return from.anchor < 0
        ? 0
        : Costs.ofInterval(
            seconds - from.anchorSeconds, expectedUntil(from, index, shift), doubtOf(from), loose);
  }

  /** Of a grace note or an ornament, which comes at any time from half-way there. */
  private double costOfLeadingInto(Hypothesis from, int index, double shift) {
    if (from.anchor < 0) {
      return 0;
    }
    double expected = expectedUntil(from, index, shift);
    double elapsed = seconds - from.anchorSeconds;
    return Costs.ofInterval(
        elapsed, Maths.clamp(elapsed, expected / 2, expected), doubtOf(from), true);
  }

  private double expectedUntil(Hypothesis from, int index, double shift) {
    return from.pace()
        * Math.max(0, onsets.get(index).seconds - shift - onsets.get(from.anchor).seconds);
  }

  /** 1 once the tempo is known, and 3 at the start. */
  private static double doubtOf(Hypothesis hypothesis) {
    return 1 + 2 * Math.max(0, 1 - (hypothesis.expected - GUESS_SECONDS) / (MEMORY_SECONDS / 2));
  }

  /** Less in a trill, and in very quick notes, where more go astray. */
  private double costOfAdding(Hypothesis from) {
    return trilling
        ? Costs.ORNAMENT_NOTE
        : Costs.EXTRA_NOTE
            * (from.onset < 0
                ? 1
                : Maths.between(1, onsets.get(from.onset).weight, QUICK_DISCOUNT));
  }

  /** Of still being at its onset when the next is overdue. */
  private double costOfLingering(Hypothesis from) {
    boolean overdue =
        from.anchor >= 0
            && from.onset + 1 < onsets.count()
            && seconds - from.anchorSeconds > expectedUntil(from, from.onset + 1, 0);
    return overdue ? costOfReaching(from, from.onset + 1, 0, onsets.get(from.onset).free) : 0;
  }

  /** Of the keys that are still missing at its onset. */
  private double costOfLeaving(Hypothesis from) {
    if (from.onset < 0) {
      return 0;
    }
    Onset onset = onsets.get(from.onset);
    int mains = Math.min(Long.SIZE - 1, onset.keys.length - onset.graces);
    return onset.weight * Costs.MISSED_NOTE * Long.bitCount(~from.struck & ((1L << mains) - 1));
  }

  /** The first slot from one on that has the key, or -1. */
  private int slotOf(Onset onset, int from) {
    for (int slot = from; slot < onset.endSlot(); slot++) {
      if (onset.keys[slot - onset.firstSlot] == key) {
        return slot;
      }
    }
    return -1;
  }

  private boolean isNear(Onset onset) {
    boolean near = false;
    for (int other = Math.max(0, key - NEAR_SEMITONES);
        other <= Math.min(127, key + NEAR_SEMITONES);
        other++) {
      near |= onset.has(other);
    }
    return near;
  }

  private static long bitOf(int bit) {
    return bit < Long.SIZE ? 1L << bit : 0;
  }
}
