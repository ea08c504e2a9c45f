package dev.expressive.core.cue;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.TimeMap;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Part;
import dev.expressive.core.score.Score;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Keeps the order of a MIDI file. A note that is played early does not overtake a message or a key
 * switch before it, and one that is played late does not fall behind the next program change.
 */
final class FileOrder {
  /** Enough for the note to come first, also when its time is rounded to a tick. */
  private static final double AHEAD_SECONDS = 0.002;

  private static final int ALL_CHANNELS = -1;

  private final Score score;
  private final TimeMap map;

  /** Positions, by channel. */
  private final Map<Integer, NavigableSet<Double>> before = new HashMap<>();

  private final Map<Integer, NavigableSet<Double>> programs = new HashMap<>();

  FileOrder(Score score, TimeMap map) {
    this.score = score;
    this.map = map;
    for (Cue cue : score.cues(Cue.Kind.MESSAGE)) {
      int status = cue.message().get().status();
      int channel =
          status >= 0xF0 ? ALL_CHANNELS : channelOf(score.parts().get(cue.part().orElse(0)));
      add(before, channel, cue.quarter());
      if (status == 0xC0) {
        add(programs, channel, cue.quarter());
      }
    }
    score.notes().stream()
        .filter(this::isKeySwitch)
        .forEach(note -> add(before, channelOf(score.partOf(note)), note.quarter()));
  }

  private static int channelOf(Part part) {
    return 16 * part.port() + part.channel().orElse(0);
  }

  private static void add(Map<Integer, NavigableSet<Double>> places, int channel, double quarter) {
    places.computeIfAbsent(channel, any -> new TreeSet<>()).add(quarter);
  }

  private boolean isKeySwitch(Note note) {
    return score.partOf(note).isKeySwitch(note.key());
  }

  /** The delay that is nearest to the one asked for. */
  double allowed(Note note, double start, double delay) {
    Part part = score.partOf(note);
    if (!part.channel().isPresent() || delay == 0 || note.isGrace()) {
      return delay;
    } else if (isKeySwitch(note)) {
      return 0;
    } else if (delay < 0) {
      return Math.max(
          delay, Math.max(latest(channelOf(part), note), latest(ALL_CHANNELS, note)) - start);
    }
    Double next =
        programs
            .getOrDefault(channelOf(part), Collections.emptyNavigableSet())
            .higher(note.quarter());
    return next == null
        ? delay
        : Maths.clamp(map.secondsAt(next) - start - AHEAD_SECONDS, 0, delay);
  }

  private double latest(int channel, Note note) {
    Double quarter =
        before.getOrDefault(channel, Collections.emptyNavigableSet()).floor(note.quarter());
    return quarter == null ? 0 : map.secondsAt(quarter);
  }
}
