package dev.expressive.core.performer;

import dev.expressive.core.alignment.internal.Hypothesis;
import dev.expressive.core.alignment.internal.Onset;
import dev.expressive.core.alignment.internal.Onsets;
import dev.expressive.core.alignment.internal.Search;
import dev.expressive.core.alignment.internal.SoloLine;
import dev.expressive.core.internal.Chords;
import java.util.BitSet;

/** A way of telling from a person's keys which onset of a {@link SoloPart} they have reached. */
interface Lead {
  /**
   * What a key has shown.
   *
   * @param slot the written note that it plays, or below 0
   * @param sure whether the accompaniment may jump there
   */
  record Sighting(int onset, int slot, boolean sure) {}

  /** From now on this onset is the next, at so many seconds for each of the neutral performance. */
  void expect(int onset, double pace);

  Sighting hear(int key, double seconds);

  /** The share of the latest keys that were found in the score. */
  default double record() {
    return 1;
  }

  /** A player who may do anything. */
  final class Followed implements Lead {
    private static final double SURE = 0.8;

    /**
     * After a jump, so many notes make a place sure if it has no rival; and so many more if it has.
     */
    private static final int FEWEST_NOTES = 3;

    private static final int NOTES_AMONG_RIVALS = 10;

    /** A note after so long a silence may only be a try at the pitch. */
    private static final double SILENCE_SECONDS = 3;

    private final SoloLine line;
    private final Search search;
    private double lastSeconds = Double.NEGATIVE_INFINITY;
    private int sinceSilence;

    Followed(SoloLine line) {
      this.line = line;
      search = new Search(line.onsets, false);
    }

    @Override
    public void expect(int onset, double pace) {
      search.expect(onset, pace);
    }

    @Override
    public Sighting hear(int key, double seconds) {
      Hypothesis best = search.hear(line.heardAs(key), seconds);
      sinceSilence =
          seconds - lastSeconds > SILENCE_SECONDS && best.run() > 2 * NOTES_AMONG_RIVALS
              ? 1
              : sinceSilence + 1;
      lastSeconds = seconds;
      boolean sure =
          best.slot() >= 0
              && Math.min(best.run(), sinceSilence) >= FEWEST_NOTES
              && (search.certainty() > SURE
                  || (best.run() >= NOTES_AMONG_RIVALS && best.run() < 2 * NOTES_AMONG_RIVALS));
      return new Sighting(best.anchor(), best.slot(), sure);
    }

    @Override
    public double record() {
      return search.record();
    }
  }

  /**
   * A beginner, who has to strike every key of each onset, in any order and with any others
   * between.
   */
  final class Strict implements Lead {
    private final SoloLine line;
    private final Onsets onsets;
    private final BitSet struck = new BitSet();
    private int next;

    Strict(SoloLine line) {
      this.line = line;
      onsets = line.onsets;
    }

    @Override
    public void expect(int onset, double pace) {
      next = onset;
      struck.clear();
    }

    @Override
    public Sighting hear(int key, double seconds) {
      if (next == onsets.count()) {
        return new Sighting(next - 1, Hypothesis.EXTRA, false);
      }
      Onset onset = onsets.get(next);
      int found = Hypothesis.EXTRA;
      for (int slot = onset.firstMainSlot(); slot < onset.endSlot(); slot++) {
        if (onsets.keyOf(slot) == line.heardAs(key)) {
          struck.set(slot - onset.firstMainSlot());
          found = slot;
        }
      }
      if (struck.cardinality() == onset.endSlot() - onset.firstMainSlot()) {
        expect(next + 1, 1);
      }
      return new Sighting(next - 1, found, true);
    }
  }

  /** A conductor, each of whose taps is the next beat. */
  final class Tapped implements Lead {
    private final int beats;
    private int last = -1;
    private double lastSeconds = Double.NEGATIVE_INFINITY;

    Tapped(int beats) {
      this.beats = beats;
    }

    @Override
    public void expect(int onset, double pace) {
      last = onset - 1;
    }

    @Override
    public Sighting hear(int key, double seconds) {
      // Several keys at once are one tap.
      if (seconds - lastSeconds > 2 * Chords.SPREAD_SECONDS) {
        last = Math.min(beats - 1, last + 1);
        lastSeconds = seconds;
      }
      return new Sighting(last, Hypothesis.EXTRA, true);
    }
  }
}
