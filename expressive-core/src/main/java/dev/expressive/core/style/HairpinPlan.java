package dev.expressive.core.style;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Meaning;
import dev.expressive.core.internal.Words;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The level of one lane under its hairpins. A hairpin, or "cresc." and "dim.", leads to the next
 * dynamic if that lies its way. Otherwise it goes a step by itself, as a crescendo does into a
 * subito piano, and that step slowly wears off.
 */
final class HairpinPlan {
  private static final double STEP_VELOCITY = 13;
  private static final double FURTHEST_VELOCITY = 22;

  /**
   * In an ensemble a diminuendo by itself takes no more of the level, or the part would be lost.
   */
  private static final double SOFTEST_SHARE = 0.25;

  /** A bow or a breath makes more of a hairpin than a hand on keys can. */
  private static final double SUSTAINED_DEPTH = 1.4;

  /** 30 dB below mezzo forte: as near to nothing as a tone still speaks. */
  private static final double NIENTE_VELOCITY = 12;

  private static final double WEARING_BARS = 4;
  private static final double WORD_REACH_BARS = 8;
  private static final double UNENDED_WORD_BARS = 3;

  private final Score score;
  private final List<Note> notes;
  private final Levels levels;
  private final boolean sustained;
  private final NavigableMap<Double, Ramp> ramps = new TreeMap<>();

  /** Velocities are added to the written level, which holds until {@code reset}. */
  private record Ramp(double from, double to, double start, double end, double reset, double bar) {
    double at(double quarter) {
      if (quarter >= reset) {
        return 0;
      }
      return quarter < to
          ? Maths.between(start, end, (quarter - from) / (to - from))
          : end * Math.exp((to - quarter) / (WEARING_BARS * bar));
    }
  }

  /** The hairpins are those of {@link #hairpinsOf}. */
  HairpinPlan(Score score, Lane lane, List<Cue> hairpins) {
    this.score = score;
    levels = new Levels(score, lane);
    sustained = score.partOf(lane.notes().get(0)).sustains();
    notes = lane.notes();
    List<Cue> heeded = lane.heeded(hairpins);
    for (int i = 0; i < heeded.size(); i++) {
      Cue cue = heeded.get(i);
      boolean silenced = i + 1 < heeded.size() && endsInSilence(cue, heeded.get(i + 1));
      add(
          silenced
              ? Cue.niente(
                  cue.quarter(), Math.max(cue.endQuarter(), heeded.get(++i).quarter()), false)
              : cue);
    }
  }

  /** Whether the next cue is a bare "niente" that this diminuendo leads to. */
  private boolean endsInSilence(Cue cue, Cue next) {
    return cue.kind() == Cue.Kind.DIMINUENDO
        && next.kind() == Cue.Kind.WORDS
        && next.quarter() <= cue.endQuarter()
        && direction(next) < 0
        && Words.of(next.text()).meansOnly(Meaning.NIENTE);
  }

  /** Where the lane next rests after a position, or else the limit. */
  private double restAfter(double quarter, double limit) {
    int first = Math.max(0, Maths.floorIndex(notes.size(), i -> notes.get(i).quarter(), quarter));
    double end = quarter;
    for (int i = first;
        i < notes.size() && end < limit && (end == quarter || notes.get(i).quarter() <= end);
        i++) {
      end = Math.max(end, notes.get(i).endQuarter());
    }
    return end > quarter ? Math.min(end, limit) : limit;
  }

  /** The hairpins of all parts, and the words that stand for one. */
  static List<Cue> hairpinsOf(Score score) {
    // At one place the drawn hairpin comes last, and so outranks the word.
    return score.cues().stream()
        .filter(cue -> direction(cue) != 0)
        .sorted(
            Comparator.comparingDouble(Cue::quarter)
                .thenComparing(cue -> cue.kind() != Cue.Kind.WORDS))
        .collect(toList());
  }

  /** The velocity that hairpins add to the written dynamic. */
  double addedAt(double quarter) {
    Map.Entry<Double, Ramp> entry = ramps.floorEntry(quarter);
    return entry == null ? 0 : entry.getValue().at(quarter);
  }

  /** The dynamic and the hairpins together. */
  double velocityAt(double quarter) {
    return Math.max(NIENTE_VELOCITY, levels.at(quarter) + addedAt(quarter));
  }

  /** Whether a hairpin or a new dynamic lies between two positions. */
  boolean moves(double from, double to) {
    Map.Entry<Double, Ramp> last = ramps.lowerEntry(to);
    return levels.nextAfter(from) < to || (last != null && last.getValue().to() > from);
  }

  private void add(Cue cue) {
    double from = cue.quarter();
    double bar = score.barAt(from).metre().barQuarters();
    double last = score.movementAt(from).endQuarter();
    double to = cue.endQuarter();
    if (to == from) {
      double next = levels.nextAfter(from);
      to = next <= from + WORD_REACH_BARS * bar ? next : from + UNENDED_WORD_BARS * bar;
      if (direction(cue) < 0 && Words.of(cue.text()).means(Meaning.NIENTE)) {
        to = restAfter(from, Math.min(next, from + WORD_REACH_BARS * bar));
      }
    }
    // A sign in the middle of a hairpin starts it afresh.
    while (from < Math.min(to, last)) {
      double next = levels.nextAfter(from);
      boolean leads = next <= to + bar && next < last;
      ramps.put(
          from, rampOf(cue, from, to, leads ? levels.at(next) - levels.at(from) : Double.NaN));
      from = to - next > bar / 2 ? next : to;
    }
  }

  /** What lies ahead is the next dynamic less this one, or NaN if none is near. */
  private Ramp rampOf(Cue cue, double from, double to, double ahead) {
    double bar = score.barAt(from).metre().barQuarters();
    double next = levels.nextAfter(from);
    double until = Math.min(to, next);
    int direction = direction(cue);
    if (Words.of(cue.text()).means(Meaning.NIENTE)) {
      double silence = NIENTE_VELOCITY - levels.at(from);
      return direction > 0
          ? new Ramp(from, until, silence, ahead > silence ? ahead : 0, next, bar)
          : new Ramp(from, until, addedAt(from), silence, until, bar);
    }
    double start = addedAt(from);
    if ((ahead - start) * direction > (sustained ? STEP_VELOCITY / 3 : 0)) {
      return new Ramp(from, until, start, ahead, next, bar);
    }
    double step = direction * STEP_VELOCITY * Math.min(1.3, 0.5 + 0.3 * (to - from) / bar);
    step *= sustained ? SUSTAINED_DEPTH : 1;
    double room =
        direction < 0 && score.isForEnsemble()
            ? SOFTEST_SHARE * levels.at(from)
            : FURTHEST_VELOCITY;
    double furthest = Math.max(Math.min(FURTHEST_VELOCITY, room), start * direction);
    double end = direction * Math.min(direction * (start + step), furthest);
    // With no room left, a player of a held tone steps back to make some.
    return new Ramp(from, until, sustained ? stepBack(start, end - step) : start, end, next, bar);
  }

  /** Half of the way, which leaves the hairpin audible and the step itself not. */
  private static double stepBack(double from, double to) {
    return (from + to) / 2;
  }

  /** 1 for louder, -1 for softer, 0 for a cue of another kind. */
  private static int direction(Cue cue) {
    return switch (cue.kind()) {
      case CRESCENDO -> 1;
      case DIMINUENDO -> -1;
      case WORDS -> {
        Words words = Words.of(cue.text());
        boolean grows = words.means(Meaning.GROWING) || words.has("dal niente");
        yield words.means(Meaning.FADING) ? -1 : grows ? 1 : words.means(Meaning.NIENTE) ? -1 : 0;
      }
      default -> 0;
    };
  }
}
