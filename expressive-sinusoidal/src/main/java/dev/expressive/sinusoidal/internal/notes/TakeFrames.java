package dev.expressive.sinusoidal.internal.notes;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Scales;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.sinusoidal.internal.analysis.Model;
import java.util.Arrays;
import java.util.List;

/** A take at even steps from its first note to its last, as two takes are compared. */
final class TakeFrames {
  /** Levels count down to this far below the loudest. */
  private static final double RANGE_DB = 35;

  final double start;
  final double step;

  /** That of the note which sounds, or in a rest of the one before. */
  final double[] pitches;

  /** From 0 to 1. */
  final double[] levels;

  /** Less their mean and over their spread, since a voice's colour changes with its mood. */
  final double[][] cepstra;

  TakeFrames(Model model, List<PlayedNote> notes, int count) {
    start = notes.get(0).onsetSeconds();
    step = secondsOf(notes) / count;
    double[] onsets = notes.stream().mapToDouble(PlayedNote::onsetSeconds).toArray();
    pitches = new double[count];
    levels = new double[count];
    cepstra = new double[count][];
    Arrays.setAll(pitches, i -> notes.get(Maths.floorIndex(onsets, secondsAt(i + 0.5))).pitch());
    Arrays.setAll(
        levels,
        i ->
            Scales.decibels(
                model
                    .frame((int) (secondsAt(i + 0.5) / model.grid().hopSeconds()))
                    .measures
                    .rms()));
    double loudest = Arrays.stream(levels).max().getAsDouble();
    Arrays.setAll(levels, i -> Math.max(0, 1 + (levels[i] - loudest) / RANGE_DB));
    Arrays.parallelSetAll(cepstra, i -> Cepstra.at(model, secondsAt(i + 0.5)));
    for (int coefficient = 0; coefficient < Cepstra.COEFFICIENTS; coefficient++) {
      standardise(coefficient);
    }
  }

  static double secondsOf(List<PlayedNote> notes) {
    return notes.get(notes.size() - 1).endSeconds() - notes.get(0).onsetSeconds();
  }

  double secondsAt(double frame) {
    return start + frame * step;
  }

  private void standardise(int coefficient) {
    double mean =
        Arrays.stream(cepstra).mapToDouble(frame -> frame[coefficient]).average().getAsDouble();
    double variance =
        Arrays.stream(cepstra)
            .mapToDouble(frame -> Math.pow(frame[coefficient] - mean, 2))
            .average()
            .getAsDouble();
    for (double[] frame : cepstra) {
      frame[coefficient] = (frame[coefficient] - mean) / (Math.sqrt(variance) + 1e-9);
    }
  }
}
