package dev.expressive.sinusoidal.internal.notes;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.NeedlemanWunsch;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.sinusoidal.internal.analysis.Model;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The map from the time of one take to that of another, found by aligning their frames: pitch,
 * level and the shape of the spectrum. How either was cut into notes does not matter.
 */
final class TakeWarp {
  private static final double FRAME_SECONDS = 0.02;

  /** How far a frame may lie from where an even pace would put it: 12 s. */
  private static final int BAND_FRAMES = 600;

  /** A pitch this far off is wholly other. Costs are in units of that. */
  private static final double FAR_SEMITONES = 3;

  private static final double LEVEL_COST = 2;
  private static final double CEPSTRUM_COST = 1.5;

  /** For a frame that only one take has, as a share of the cost of two frames picked by chance. */
  private static final double GAP_SHARE = 0.5;

  /** The cost of the alignment over that of chance: 0 for one take, and near 1 for other music. */
  final double unlikeness;

  /** The share of the frames that have their match's pitch. */
  final double inTune;

  /** By how much the take lies above its reference. */
  private final double semitones;

  private final TakeFrames reference;
  private final TakeFrames take;
  private final double[] referenceKnots;
  private final double[] takeKnots;

  private TakeWarp(TakeFrames reference, TakeFrames take, double semitones) {
    this.reference = reference;
    this.take = take;
    this.semitones = semitones;
    int count = take.pitches.length;
    Random random = new Random(0);
    double chance =
        IntStream.range(0, 4000)
                .mapToDouble(any -> cost(random.nextInt(count), random.nextInt(count)))
                .average()
                .getAsDouble()
            + 1e-9;
    NeedlemanWunsch.Result best =
        NeedlemanWunsch.align(
            count,
            count,
            BAND_FRAMES,
            new NeedlemanWunsch.Costs() {
              @Override
              public double matched(int frame, int referenceFrame) {
                return cost(referenceFrame, frame);
              }

              @Override
              public double added(int frame) {
                return GAP_SHARE * chance;
              }

              @Override
              public double dropped(int referenceFrame) {
                return GAP_SHARE * chance;
              }
            });
    unlikeness = best.cost() / (count * chance);
    int[] matched = IntStream.range(0, count).filter(frame -> best.matches()[frame] >= 0).toArray();
    inTune =
        Arrays.stream(matched)
                .filter(frame -> semitonesApart(best.matches()[frame], frame) < 1)
                .count()
            / (double) count;
    referenceKnots = knots(reference, Arrays.stream(matched).map(frame -> best.matches()[frame]));
    takeKnots = knots(take, Arrays.stream(matched));
  }

  /** At the written pitch or transposed, whichever fits better. */
  static TakeWarp between(
      Model referenceModel, List<PlayedNote> referenceNotes, Model model, List<PlayedNote> notes) {
    int count = (int) (TakeFrames.secondsOf(referenceNotes) / FRAME_SECONDS) + 1;
    TakeFrames reference = new TakeFrames(referenceModel, referenceNotes, count);
    TakeFrames take = new TakeFrames(model, notes, count);
    TakeWarp plain = new TakeWarp(reference, take, 0);
    double apart =
        (Arrays.stream(take.pitches).sum() - Arrays.stream(reference.pitches).sum()) / count;
    TakeWarp moved = Math.abs(apart) > 0.3 ? new TakeWarp(reference, take, apart) : plain;
    return moved.unlikeness < plain.unlikeness ? moved : plain;
  }

  double takeSecondsAt(double referenceSeconds) {
    int knot =
        Maths.clamp(Maths.floorIndex(referenceKnots, referenceSeconds), 0, takeKnots.length - 2);
    double share =
        (referenceSeconds - referenceKnots[knot])
            / (referenceKnots[knot + 1] - referenceKnots[knot]);
    return Maths.between(takeKnots[knot], takeKnots[knot + 1], Maths.clamp(share, 0, 1));
  }

  /** The middles of the matched frames, between the take's two ends. */
  private static double[] knots(TakeFrames frames, IntStream matched) {
    return DoubleStream.concat(
            DoubleStream.of(0),
            DoubleStream.concat(
                matched.mapToDouble(frame -> frame + 0.5), DoubleStream.of(frames.pitches.length)))
        .map(frames::secondsAt)
        .toArray();
  }

  /** Analysis can miss a pitch by an octave, so that counts little. */
  private double semitonesApart(int referenceFrame, int frame) {
    double apart = Math.abs(take.pitches[frame] - semitones - reference.pitches[referenceFrame]);
    return Math.min(apart, 0.5 + Math.abs(apart - 12));
  }

  private double cost(int referenceFrame, int frame) {
    double squares = 0;
    for (int i = 0; i < Cepstra.COEFFICIENTS; i++) {
      double difference = take.cepstra[frame][i] - reference.cepstra[referenceFrame][i];
      squares += difference * difference;
    }
    return Math.min(1, semitonesApart(referenceFrame, frame) / FAR_SEMITONES)
        + LEVEL_COST * Math.abs(take.levels[frame] - reference.levels[referenceFrame])
        + CEPSTRUM_COST * squares / (2 * Cepstra.COEFFICIENTS);
  }
}
