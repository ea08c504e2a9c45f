package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Movement;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * With a seed, one of the many takes that a player might give. Each phrase is shaped afresh, in its
 * pace, level, balance and touch, so a repeat differs from its first pass. Takes of freely played
 * music differ more than those of strict music. Without a seed it does nothing.
 */
final class TakeVariation implements CueModifier {
  /** Of the whole movement's tempo. Like all that follow, a standard deviation of a logarithm. */
  private static final double TEMPO = 0.025;

  /** Takes differ by this share of what varies within one. */
  private static final double SHARE_OF_SPREAD = 0.42;

  private static final double LEAST_PACE = 0.02;
  private static final double MOST_PACE = 0.075;
  private static final double LEAST_LEVEL = 0.04;
  private static final double MOST_LEVEL = 0.09;

  /** Of how much of the style's own rubato a phrase takes. */
  private static final double RUBATO = 0.3;

  /** Of the melody's level against the rest, as a share of the level's. */
  private static final double BALANCE = 0.4;

  private static final double TOUCH = 0.24;

  /** The correlation of pressing on and growing louder (Todd, 1992). */
  private static final double FASTER_LOUDER = 0.5;

  private static final double LONGEST_DETACHED_SHARE = 0.8;
  private static final double LONGEST_OVERLAP_SECONDS = 0.06;

  @Override
  public void apply(Score score, Deviations deviations) {
    if (!deviations.seed().isPresent()) {
      return;
    }
    SplittableRandom random = new SplittableRandom(deviations.seed().getAsLong());
    BitSet slurred = Slurs.joinedIn(score);
    for (Movement movement : score.movements()) {
      if (!movement.notes().isEmpty()) {
        Supplier<PhraseCurve> curves = () -> new PhraseCurve(score, movement, random);
        PhraseCurve urge = curves.get();
        shapeTime(score, movement, urge, curves.get(), deviations);
        shapeLevel(score, movement, urge, curves, deviations);
        shapeTouch(score, movement, curves, slurred, deviations);
        deviations.scaleTempo(movement, StrictMath.exp(TEMPO * PhraseCurve.draw(random)));
      }
    }
  }

  private static void shapeTime(
      Score score,
      Movement movement,
      PhraseCurve urge,
      PhraseCurve freedom,
      Deviations deviations) {
    double beat = score.barAt(movement.quarter()).metre().beatQuarters();
    double[] onsets =
        Maths.sortedDistinct(
            DoubleStream.concat(
                movement.notes().stream().mapToDouble(Note::quarter),
                DoubleStream.of(movement.endQuarter())));
    double[] slowness = new double[onsets.length - 1];
    Arrays.setAll(
        slowness,
        i ->
            slownessBetween(
                onsets[i], Math.min(movement.endQuarter(), onsets[i] + beat), score, deviations));
    double usual = Maths.median(slowness);
    double size = Maths.clamp(SHARE_OF_SPREAD * spreadOf(slowness), LEAST_PACE, MOST_PACE);
    for (int i = 0; i < slowness.length; i++) {
      double own = RUBATO * freedom.at(onsets[i]) * Maths.clamp(slowness[i] - usual, -0.2, 0.4);
      deviations.stretch(onsets[i], onsets[i + 1], StrictMath.exp(own - size * urge.at(onsets[i])));
    }
  }

  /**
   * Against the written tempo. The end of a movement may lie past its last sound, where no time
   * passes.
   */
  private static double slownessBetween(
      double from, double to, Score score, Deviations deviations) {
    double end = Math.min(to, score.endQuarter());
    return end > from
        ? StrictMath.log(
            deviations.secondsBetween(from, end) / (score.secondsAt(end) - score.secondsAt(from)))
        : 0;
  }

  private static void shapeLevel(
      Score score,
      Movement movement,
      PhraseCurve urge,
      Supplier<PhraseCurve> curves,
      Deviations deviations) {
    double[] velocities = movement.notes().stream().mapToDouble(deviations::velocity).toArray();
    double mean = Math.max(1, Arrays.stream(velocities).average().getAsDouble());
    double size =
        Maths.clamp(SHARE_OF_SPREAD * spreadOf(velocities) / mean, LEAST_LEVEL, MOST_LEVEL);
    PhraseCurve level = curves.get();
    PhraseCurve balance = curves.get();
    for (Note note : movement.notes()) {
      double quarter = note.quarter();
      double shape =
          FASTER_LOUDER * urge.at(quarter)
              + Math.sqrt(1 - FASTER_LOUDER * FASTER_LOUDER) * level.at(quarter)
              + (score.isMelody(note) ? BALANCE : -BALANCE) * balance.at(quarter);
      deviations.scaleVelocity(note, StrictMath.exp(size * shape));
    }
  }

  /**
   * Each hand or player has a touch of its own. What is joined stays so, and so does what is
   * detached.
   */
  private static void shapeTouch(
      Score score,
      Movement movement,
      Supplier<PhraseCurve> curves,
      BitSet slurred,
      Deviations deviations) {
    Map<List<Integer>, PhraseCurve> touches = new HashMap<>();
    for (Note note : movement.notes()) {
      double length = deviations.lengthSeconds(note);
      if (length > 0 && !Legato.isJoined(score, note) && !score.partOf(note).isPercussion()) {
        PhraseCurve touch =
            touches.computeIfAbsent(List.of(note.part(), note.staff()), any -> curves.get());
        double share = deviations.durationSeconds(note) / length;
        double least = slurred.get(note.index()) || note.has(Mark.TENUTO) ? Math.min(share, 1) : 0;
        double most =
            Articulation.isDetached(note)
                ? LONGEST_DETACHED_SHARE
                : 1 + LONGEST_OVERLAP_SECONDS / length;
        double wanted = share * StrictMath.exp(TOUCH * touch.at(note.quarter()));
        deviations.scaleDuration(note, Maths.clamp(wanted, least, Math.max(share, most)) / share);
      }
    }
  }

  private static double spreadOf(double[] values) {
    return Math.sqrt(StatUtils.populationVariance(values));
  }
}
