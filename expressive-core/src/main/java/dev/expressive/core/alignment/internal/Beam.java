package dev.expressive.core.alignment.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The hypotheses that are still worth following, of which only the cheapest of those alike is kept.
 */
final class Beam {
  /**
   * How much dearer than the cheapest one a hypothesis may be: of all, and of those at its onset.
   */
  private static final double WIDTH = 18;

  private static final double WIDTH_AT_AN_ONSET = 6;

  /**
   * Two that have reached an onset further apart in time differ, as a second try does from an added
   * note.
   */
  private static final double SAME_TIME_SECONDS = 0.5;

  /** Bounds the work in music that is the same everywhere. */
  private static final int MOST = 1500;

  private final @Nullable Hypothesis[] byOnset;
  private final List<Hypothesis> offered = new ArrayList<>();
  private double least = Double.POSITIVE_INFINITY;

  Beam(int onsets) {
    byOnset = new Hypothesis[onsets + 1];
  }

  double least() {
    return least;
  }

  boolean admits(double cost) {
    return cost < least + WIDTH;
  }

  void offer(Hypothesis offer) {
    for (Hypothesis other = byOnset[offer.onset + 1]; other != null; other = other.sibling) {
      boolean alike =
          other.struck == offer.struck
              && Math.abs(other.anchorSeconds - offer.anchorSeconds) < SAME_TIME_SECONDS;
      if (offer.cost >= other.cost + (alike ? 0 : WIDTH_AT_AN_ONSET)) {
        return;
      } else if (other.cost >= offer.cost + (alike ? 0 : WIDTH_AT_AN_ONSET)) {
        other.cost = Double.POSITIVE_INFINITY;
      }
    }
    offer.sibling = byOnset[offer.onset + 1];
    byOnset[offer.onset + 1] = offer;
    offered.add(offer);
    least = Math.min(least, offer.cost);
  }

  /** Those that are left, the cheapest first. The beam is then empty. */
  List<Hypothesis> take() {
    List<Hypothesis> kept = new ArrayList<>();
    for (Hypothesis each : offered) {
      byOnset[each.onset + 1] = null;
      each.sibling = null;
      if (admits(each.cost)) {
        kept.add(each);
      }
    }
    kept.sort((one, other) -> Double.compare(one.cost, other.cost));
    offered.clear();
    least = Double.POSITIVE_INFINITY;
    return kept.subList(0, Math.min(MOST, kept.size()));
  }
}
