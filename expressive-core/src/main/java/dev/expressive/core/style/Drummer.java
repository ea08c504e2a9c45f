package dev.expressive.core.style;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.NotationGrid;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import dev.expressive.core.style.internal.DrumModel;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Gives a flat drum part a player's accents, ghost notes and timing. It holds back as far as the
 * part's author has done that work already.
 */
final class Drummer implements CueModifier {
  /** Strokes whose written velocities spread so far, as a standard deviation, count as shaped. */
  private static final double SHAPED_STEPS = 10;

  /** The mean velocity of the model's drummers, at which its steps hold. */
  private static final double MODEL_VELOCITY = 80;

  /**
   * The mean of many drummers is plainer than any one of them, and this gives part of that back.
   */
  private static final double BOLDNESS = 1.2;

  /** More would be heard as a flam against the band. */
  private static final double WIDEST_SECONDS = 0.015;

  private static final int FEWEST_STROKES = 8;

  @Override
  public void apply(Score score, Deviations deviations) {
    List<Note> strokes =
        score.notes().stream()
            .filter(note -> score.partOf(note).isPercussion() && !note.isGrace())
            .collect(toList());
    if (strokes.size() < FEWEST_STROKES
        || strokes.stream().noneMatch(note -> isOfASet(score, note))) {
      return;
    }
    DrumModel.Prediction played = DrumModel.builtIn().predict(score, strokes);
    double level = Arrays.stream(played.velocities()).average().getAsDouble();
    double lag = Arrays.stream(played.delays()).average().getAsDouble();
    Collection<List<Integer>> drums =
        IntStream.range(0, strokes.size())
            .boxed()
            .collect(Collectors.groupingBy(i -> strokes.get(i).key()))
            .values();
    double balancing =
        flatness(
            drums.stream().mapToDouble(drum -> written(strokes, drum).average().getAsDouble()));
    for (List<Integer> drum : drums) {
      double own = drum.stream().mapToDouble(i -> played.velocities()[i]).average().getAsDouble();
      double accenting = flatness(written(strokes, drum));
      for (int i : drum) {
        Note note = strokes.get(i);
        double steps =
            BOLDNESS * accenting * (played.velocities()[i] - own + balancing * (own - level));
        // A written accent is never made a ghost note.
        boolean marked = note.has(Mark.ACCENT) || note.has(Mark.MARCATO);
        deviations.scaleVelocity(note, Math.max(marked ? 1 : 0.25, 1 + steps / MODEL_VELOCITY));
        if (NotationGrid.isCommon(note.quarter())) {
          deviations.delay(
              note,
              Maths.clamp(BOLDNESS * (played.delays()[i] - lag), -WIDEST_SECONDS, WIDEST_SECONDS));
        }
      }
    }
  }

  /** In a score, that takes a hi-hat or a ride: an orchestra's percussionists are no drummer. */
  private static boolean isOfASet(Score score, Note note) {
    return score.partOf(note).channel().isPresent() || SteadyBeat.OF_A_SET.contains(note.key());
  }

  private static DoubleStream written(List<Note> strokes, List<Integer> drum) {
    return drum.stream().mapToDouble(i -> strokes.get(i).velocity().orElse(0));
  }

  /** From 1 for equal values to 0 for shaped ones. */
  private static double flatness(DoubleStream velocities) {
    double[] values = velocities.toArray();
    double mean = Arrays.stream(values).average().getAsDouble();
    return Math.max(
        0,
        1
            - Math.sqrt(
                    Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .average()
                        .getAsDouble())
                / SHAPED_STEPS);
  }
}
