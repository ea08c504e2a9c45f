package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Words;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A hairpin, or "cresc." and "dim.", leads to the next dynamic if that lies its way. Otherwise it
 * goes a step by itself, as a crescendo does into a subito piano, and that step slowly wears off.
 */
final class Hairpins implements CueModifier {
  private static final double STEP_VELOCITY = 13;
  private static final double FURTHEST_VELOCITY = 22;
  private static final double WEARING_BARS = 4;
  private static final double WORD_REACH_BARS = 8;
  private static final double UNENDED_WORD_BARS = 3;

  /** Velocities are added to the written level, which holds until {@code reset}. */
  private record Swell(double from, double to, double start, double end, double reset, double bar) {
    double at(double quarter) {
      if (quarter >= reset) {
        return 0;
      }
      return quarter < to
          ? Maths.between(start, end, (quarter - from) / (to - from))
          : end * Math.exp((to - quarter) / (WEARING_BARS * bar));
    }
  }

  @Override
  public void apply(Score score, Deviations deviations) {
    List<Cue> cues = score.cues().stream().filter(cue -> direction(cue) != 0).toList();
    for (Lane lane : cues.isEmpty() ? List.<Lane>of() : Lane.allOf(score)) {
      NavigableMap<Double, Swell> swells =
          swellsOf(score, lane.heeded(cues), new Levels(score, lane));
      for (Note note : lane.notes()) {
        if (note.velocity().isEmpty()) {
          deviations.addVelocity(note, addedAt(swells, note.quarter()));
        }
      }
    }
  }

  private static NavigableMap<Double, Swell> swellsOf(Score score, List<Cue> cues, Levels levels) {
    NavigableMap<Double, Swell> swells = new TreeMap<>();
    for (Cue cue : cues) {
      double from = cue.quarter();
      double bar = score.barAt(from).metre().barQuarters();
      double to = cue.endQuarter();
      if (to == from) {
        double next = levels.nextAfter(from);
        to = next <= from + WORD_REACH_BARS * bar ? next : from + UNENDED_WORD_BARS * bar;
      }
      // A sign in the middle of a hairpin starts it afresh.
      while (from < to) {
        double next = levels.nextAfter(from);
        double start = addedAt(swells, from);
        double ahead = next <= to + bar ? levels.at(next) - levels.at(from) : start;
        double step = direction(cue) * STEP_VELOCITY * Math.min(1.3, 0.5 + 0.3 * (to - from) / bar);
        double end =
            (ahead - start) * direction(cue) > 0
                ? ahead
                : Maths.clamp(start + step, -FURTHEST_VELOCITY, FURTHEST_VELOCITY);
        swells.put(from, new Swell(from, Math.min(to, next), start, end, next, bar));
        from = to - next > bar / 2 ? next : to;
      }
    }
    return swells;
  }

  private static double addedAt(NavigableMap<Double, Swell> swells, double quarter) {
    Map.Entry<Double, Swell> entry = swells.floorEntry(quarter);
    return entry == null ? 0 : entry.getValue().at(quarter);
  }

  /** 1 for louder, -1 for softer, 0 for a cue of another kind. */
  static int direction(Cue cue) {
    return switch (cue.kind()) {
      case CRESCENDO -> 1;
      case DIMINUENDO -> -1;
      case WORDS -> {
        Words words = Words.of(cue.text());
        boolean fades =
            words.has(
                "dim", "dimin*", "decresc*", "decr", "calando", "smorz*", "morendo", "perdendo*");
        yield words.has("senza", "non") ? 0 : fades ? -1 : words.has("cres", "cresc*") ? 1 : 0;
      }
      default -> 0;
    };
  }
}
