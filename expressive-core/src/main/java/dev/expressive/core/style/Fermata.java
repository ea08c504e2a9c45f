package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Score;
import java.util.List;

/** A fermata about doubles its note or rest. Those that overlap, as in several parts, hold once. */
final class Fermata implements CueModifier {
  private static final double SHORTEST_SECONDS = 0.5;
  private static final double LONGEST_SECONDS = 2.5;
  private static final double BREATH_SECONDS = 0.12;

  @Override
  public void apply(Score score, Deviations deviations) {
    List<Cue> fermatas = score.cues(Cue.Kind.FERMATA);
    int next = 0;
    while (next < fermatas.size()) {
      double from = fermatas.get(next).quarter();
      double to = fermatas.get(next).endQuarter();
      for (next++; next < fermatas.size() && isWithin(fermatas.get(next), to); next++) {
        Cue other = fermatas.get(next);
        if (other.endQuarter() > other.quarter()) {
          from = other.quarter();
          to = Math.min(to, other.endQuarter());
        }
      }
      if (from == to) {
        deviations.pause(to, SHORTEST_SECONDS);
      } else {
        double seconds =
            Maths.clamp(deviations.secondsBetween(from, to), SHORTEST_SECONDS, LONGEST_SECONDS);
        deviations.hold(to, seconds).pause(to, BREATH_SECONDS);
      }
    }
  }

  private static boolean isWithin(Cue fermata, double end) {
    return fermata.quarter() < end || fermata.endQuarter() == end;
  }
}
