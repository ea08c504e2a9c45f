package dev.expressive.core.musicxml;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Limits;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The order in which written bars are played. Each da capo or dal segno is taken once; after it
 * repeats are left out, last endings taken, and Fine and the way to the coda obeyed.
 */
final class PlayingOrder {
  private final WrittenScore score;
  private final List<WrittenBar> bars;
  private final boolean takeRepeats;
  private final RepeatPlan plan;
  private final Map<RepeatPlan.Passage, Integer> passes = new HashMap<>();
  private final BitSet jumpsTaken = new BitSet();
  private boolean afterJump;

  private PlayingOrder(WrittenScore score, boolean takeRepeats) {
    this.score = score;
    this.bars = score.bars;
    this.takeRepeats = takeRepeats;
    this.plan = new RepeatPlan(bars);
  }

  /** Indices into the written bars. */
  static int[] of(WrittenScore score, boolean takeRepeats) {
    settleCodaSigns(score.bars);
    return new PlayingOrder(score, takeRepeats).walk();
  }

  /** A bare coda sign before the jump is the way out; one after it is the goal. */
  private static void settleCodaSigns(List<WrittenBar> bars) {
    boolean jumped = false;
    for (int index = 0; index < bars.size(); index++) {
      Signposts signs = bars.get(index).signposts;
      boolean jumps = signs.daCapo || signs.dalSegno != null;
      if (signs.codaSign && signs.coda == null && signs.toCoda == null && !jumps) {
        if (jumped) {
          signs.coda = "";
        } else {
          bars.get(signs.codaSignLeads && index > 0 ? index - 1 : index).signposts.toCoda = "";
        }
      }
      jumped |= jumps;
    }
  }

  private int[] walk() {
    IntStream.Builder order = IntStream.builder();
    int[] visits = new int[bars.size()];
    long notes = 0;
    long signs = 0;
    for (int index = 0; index < bars.size(); ) {
      RepeatPlan.Ending ending = plan.endingStartingAt(index);
      if (ending != null
          && !ending.passes().contains(passOf(ending.passage(), ending.after() - 1))) {
        index = ending.after();
        continue;
      }
      WrittenBar bar = bars.get(index);
      if (++visits[index] > Limits.PASSES) {
        throw new ExpressiveException(
            "bar " + bar.number + ": is played more than the limit of 1,000 times");
      }
      notes += bar.notes.size();
      signs += 1 + bar.cues.size() + bar.edges.size();
      Limits.checkNotes(notes);
      if (signs > Limits.NOTES) {
        throw new ExpressiveException(
            "has more than the limit of 2,000,000 bars and signs, with repeats");
      }
      order.add(index);
      index = after(index);
    }
    return order.build().toArray();
  }

  private int passOf(RepeatPlan.Passage passage, int lastBar) {
    boolean repeating = takeRepeats && (!afterJump || bars.get(lastBar).signposts.repeatsAfterJump);
    return passes.getOrDefault(passage, repeating ? 1 : passage.lastPass);
  }

  private int after(int index) {
    Signposts signs = bars.get(index).signposts;
    RepeatPlan.Passage passage = plan.passageEndingAt(index);
    if (passage != null && passOf(passage, index) < passage.lastPass) {
      int pass = passOf(passage, index) + 1;
      passes.keySet().removeIf(inner -> inner.start >= passage.start);
      passes.put(passage, pass);
      return passage.start;
    }
    if (afterJump && signs.fine) {
      return bars.size();
    }
    if (afterJump && signs.toCoda != null) {
      int coda = find(index + 1, bars.size(), signs.toCoda, other -> other.coda, false);
      if (coda >= 0) {
        afterJump = false;
        return coda;
      }
    }
    if ((signs.daCapo || signs.dalSegno != null) && !jumpsTaken.get(index)) {
      return jumpBack(index, signs.dalSegno);
    }
    // A jump with no Fine or coda has run its course once the music passes it again.
    afterJump &= !jumpsTaken.get(index);
    return index + 1;
  }

  private int jumpBack(int index, @Nullable String segno) {
    jumpsTaken.set(index);
    int target = segno == null ? 0 : find(0, index + 1, segno, other -> other.segno, true);
    if (target < 0) {
      score.warnings.add(
          "bar " + bars.get(index).number, "a dal segno with no segno before it is passed over");
      return index + 1;
    }
    afterJump = true;
    passes.clear();
    return target;
  }

  /** The bar with the sign of that name, else the nearest with any; -1 if there is none. */
  private int find(
      int from, int to, String name, Function<Signposts, @Nullable String> sign, boolean last) {
    int any = -1;
    for (int index = from; index < to; index++) {
      String found = sign.apply(bars.get(index).signposts);
      if (!name.isEmpty() && name.equals(found)) {
        return index;
      }
      any = found != null && (last || any < 0) ? index : any;
    }
    return any;
  }
}
