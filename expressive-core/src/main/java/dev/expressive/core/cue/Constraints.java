package dev.expressive.core.cue;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.PlayedNote;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What hands and keys can do, whatever the modifiers ask. */
final class Constraints {
  private static final double SHORTEST_SECONDS = 0.025;

  /** Two voices that strike one key this close together strike it once. */
  private static final double UNISON_SECONDS = 0.03;

  /** A key must be up for a moment before it is struck again. */
  private static final double RISE_SECONDS = 0.005;

  private Constraints() {}

  /** How long a key is down. Gaps that add up never take most of a note away. */
  static double duration(Touch touch, double lengthSeconds, double delaySeconds) {
    double scaled = lengthSeconds * touch.durationFactor;
    double asked = scaled + touch.addedSeconds - delaySeconds;
    double least =
        lengthSeconds == 0 ? SHORTEST_SECONDS : Math.min(SHORTEST_SECONDS, lengthSeconds);
    return Math.max(asked, Math.max(least, 0.3 * (scaled - delaySeconds)));
  }

  /** A note is never struck before the onset before it, nor after most of its own length. */
  static double delay(double asked, double sincePreviousSeconds, double lengthSeconds) {
    return Maths.clamp(asked, -0.45 * sincePreviousSeconds, 0.75 * lengthSeconds);
  }

  /**
   * Lets each key go before it is struck again; the new stroke holds it for what the old had left.
   */
  static List<PlayedNote> releaseBeforeRestriking(List<PlayedNote> played) {
    PlayedNote[] notes = played.toArray(new PlayedNote[0]);
    Arrays.sort(notes, (one, other) -> Double.compare(one.onsetSeconds(), other.onsetSeconds()));
    Map<Integer, List<Integer>> downByKey = new HashMap<>();
    for (int i = 0; i < notes.length; i++) {
      strike(
          notes,
          i,
          downByKey.computeIfAbsent(
              notes[i].part() * 128 + notes[i].key(), key -> new ArrayList<>()));
    }
    return Arrays.asList(notes);
  }

  /** Strikes a note, whose key the notes at these places were the last to strike. */
  private static void strike(PlayedNote[] notes, int next, List<Integer> down) {
    if (!down.isEmpty() && !isUnison(notes[down.get(0)], notes[next])) {
      for (int i = 0; i < down.size(); i++) {
        if (notes[down.get(i)].endSeconds() > notes[next].onsetSeconds() - RISE_SECONDS) {
          handOver(notes, down.get(i), next);
        }
      }
      down.clear();
    }
    down.add(next);
  }

  private static void handOver(PlayedNote[] notes, int earlier, int next) {
    PlayedNote held = notes[earlier];
    double onset = notes[next].onsetSeconds();
    double available = onset - held.onsetSeconds();
    notes[earlier] = lasting(held, Math.max(available / 2, available - RISE_SECONDS));
    notes[next] =
        lasting(notes[next], Math.max(notes[next].durationSeconds(), held.endSeconds() - onset));
  }

  private static boolean isUnison(PlayedNote first, PlayedNote second) {
    double apart = second.onsetSeconds() - first.onsetSeconds();
    return apart < Math.min(UNISON_SECONDS, first.ioiSeconds() / 2);
  }

  private static PlayedNote lasting(PlayedNote note, double seconds) {
    return note.toBuilder().durationSeconds(seconds).build();
  }
}
