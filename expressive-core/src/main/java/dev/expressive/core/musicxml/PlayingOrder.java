package dev.expressive.core.musicxml;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Limits;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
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
  private final JumpTargets segnos;
  private final JumpTargets codas;

  /** The passages that have been repeated, the one that starts latest on top. */
  private final Deque<RepeatPlan.Passage> repeated = new ArrayDeque<>();

  private final BitSet jumpsTaken = new BitSet();
  private boolean afterJump;

  private PlayingOrder(WrittenScore score, boolean takeRepeats) {
    this.score = score;
    this.bars = score.bars;
    this.takeRepeats = takeRepeats;
    this.plan = new RepeatPlan(bars);
    this.segnos = new JumpTargets(bars, signs -> signs.segno);
    this.codas = new JumpTargets(bars, signs -> signs.coda);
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
      if (ending != null && !ending.passes().get(passOf(ending.passage(), ending.after() - 1))) {
        checkSigns(++signs);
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
      checkSigns(signs);
      order.add(index);
      index = after(index);
    }
    return order.build().toArray();
  }

  private static void checkSigns(long count) {
    if (count > Limits.NOTES) {
      throw new ExpressiveException(
          "has more than the limit of 2,000,000 bars and signs, with repeats");
    }
  }

  private void forgetPassesFrom(int bar) {
    while (!repeated.isEmpty() && repeated.element().start >= bar) {
      repeated.pop().pass = 0;
    }
  }

  private int passOf(RepeatPlan.Passage passage, int lastBar) {
    boolean repeating = takeRepeats && (!afterJump || bars.get(lastBar).signposts.repeatsAfterJump);
    return passage.pass > 0 ? passage.pass : repeating ? 1 : passage.lastPass;
  }

  private int after(int index) {
    Signposts signs = bars.get(index).signposts;
    RepeatPlan.Passage passage = plan.passageEndingAt(index);
    if (passage != null && passOf(passage, index) < passage.lastPass) {
      int pass = passOf(passage, index) + 1;
      forgetPassesFrom(passage.start);
      passage.pass = pass;
      repeated.push(passage);
      return passage.start;
    }
    if (afterJump && signs.fine) {
      return bars.size();
    }
    if (afterJump && signs.toCoda != null) {
      int coda = codas.after(index, signs.toCoda);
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
    int target = segno == null ? 0 : segnos.upTo(index, segno);
    if (target < 0) {
      score.warnings.add(
          "bar " + bars.get(index).number, "a dal segno with no segno before it is passed over");
      return index + 1;
    }
    afterJump = true;
    forgetPassesFrom(0);
    return target;
  }
}
