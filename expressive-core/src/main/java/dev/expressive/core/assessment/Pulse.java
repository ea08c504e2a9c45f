package dev.expressive.core.assessment;

import dev.expressive.core.alignment.internal.Onsets;
import dev.expressive.core.internal.Maths;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * When each onset of an attempt was due, going by the onsets before it and the player's pace there.
 * So one late note is late and its neighbours are not, and a change of tempo makes no note late.
 */
final class Pulse {
  /** The pace is the median of so many intervals on either side. */
  private static final int AROUND = 4;

  /** An onset is foreseen from each of so many others. */
  private static final int WITNESSES = 3;

  private final Onsets onsets;
  private final int[] played;
  private final double[] seconds;

  /** The onsets that were played, ascending, and when each was. */
  Pulse(Onsets onsets, int[] played, double[] seconds) {
    this.onsets = onsets;
    this.played = played;
    this.seconds = seconds;
  }

  /** Seconds played for each second written, around an onset. */
  double paceAt(int onset) {
    int at = Math.max(0, Maths.floorIndex(played.length, i -> played[i], onset));
    double pace =
        Maths.median(
            IntStream.range(Math.max(0, at - AROUND), Math.min(played.length - 1, at + AROUND))
                .filter(i -> !isFreeAfter(i) && writtenAt(i + 1) > writtenAt(i))
                .mapToDouble(i -> (seconds[i + 1] - seconds[i]) / (writtenAt(i + 1) - writtenAt(i)))
                .toArray());
    return pace > 0 ? pace : Double.NaN;
  }

  /** NaN where the player may take any time, and where there is nothing to go by. */
  double dueAt(int onset) {
    int at = Arrays.binarySearch(played, onset);
    if (at < 0 || (at > 0 && isFreeAfter(at - 1))) {
      return Double.NaN;
    }
    int start = at;
    while (start > 0 && at - start < WITNESSES && !isFreeAfter(start - 1)) {
      start--;
    }
    double pace = paceAt(onset);
    // Near a start, the onsets after it stand in.
    double[] foreseen =
        IntStream.rangeClosed(start, Math.min(played.length - 1, start + WITNESSES))
            .filter(other -> other != at)
            .mapToDouble(other -> seconds[other] + pace * (writtenAt(at) - writtenAt(other)))
            .toArray();
    if (foreseen.length == 0) {
      return Double.NaN;
    }
    // After a late note the last witness is wrong, and after a hesitation the earlier ones are.
    double byLast = foreseen[Math.max(0, at - start - 1)];
    double byAll = Maths.median(foreseen);
    return Maths.clamp(seconds[at], Math.min(byLast, byAll), Math.max(byLast, byAll));
  }

  private boolean isFreeAfter(int index) {
    return IntStream.range(played[index], played[index + 1])
        .anyMatch(onset -> onsets.get(onset).isFree());
  }

  private double writtenAt(int index) {
    return onsets.get(played[index]).seconds;
  }
}
