package dev.expressive.core.style.internal;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Movement;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * The modifier that was fitted to performances. It adds to what the explicit cues before it have
 * done.
 */
public final class Fitted implements CueModifier {
  private static final double LONGEST_OVERLAP_SECONDS = 0.2;
  private static final double LONGEST_STACCATO_SHARE = 0.7;
  private static final double FURTHEST_DELAY_SECONDS = 0.045;
  private static final double SMOOTHING_SECONDS = 0.1;

  final Predictor predictor;

  /** Regression predicts the average, which is tamer than any player: these restore the spread. */
  final Map<Aspect, Double> gains;

  final FittedTempo tempo;

  /** A style of version 1 has none, and widens every piece's rubato alike. */
  final @Nullable RubatoAmount rubato;

  Fitted(
      Predictor predictor,
      Map<Aspect, Double> gains,
      FittedTempo tempo,
      @Nullable RubatoAmount rubato) {
    this.predictor = predictor;
    this.gains = gains;
    this.tempo = tempo;
    this.rubato = rubato;
  }

  @Override
  public void apply(Score score, Deviations deviations) {
    tempo.set(score, deviations);
    for (Movement movement : score.movements()) {
      play(new Outline(score, deviations, movement.quarter(), movement.endQuarter()), deviations);
    }
  }

  private void play(Outline outline, Deviations deviations) {
    if (outline.chords.isEmpty()) {
      return;
    }
    Map<Aspect, double[]> all = predictor.predict(outline, predictor.bins().of(outline));
    Function<Aspect, double[]> predicted = aspect -> Objects.requireNonNull(all.get(aspect));
    shapeTime(outline, predicted.apply(Aspect.TIMING), deviations);
    double[] velocities =
        widened(Aspect.VELOCITY, outline.velocities, predicted.apply(Aspect.VELOCITY));
    double[] legatos = widened(Aspect.LEGATO, outline.logLegatos, predicted.apply(Aspect.LEGATO));
    double[] delays = predicted.apply(Aspect.ASYNCHRONY);
    for (int i = 0; i < velocities.length; i++) {
      Note note = outline.notes.get(i);
      deviations.addVelocity(note, velocities[i] - outline.velocities[i]);
      if (!Outline.isOrnamented(note)) {
        double longest =
            Outline.isShort(note)
                ? StrictMath.log(LONGEST_STACCATO_SHARE)
                : StrictMath.log(1 + LONGEST_OVERLAP_SECONDS / outline.lengths[i]);
        deviations.scaleDuration(
            note, StrictMath.exp(Maths.clamp(legatos[i], -3, longest) - outline.logLegatos[i]));
      }
      if (outline.chords.get(outline.chordOf[i]).size() > 1) {
        deviations.delay(
            note,
            Maths.clamp(
                gains.getOrDefault(Aspect.ASYNCHRONY, 1.0) * delays[i],
                -FURTHEST_DELAY_SECONDS,
                FURTHEST_DELAY_SECONDS));
      }
    }
    followWithGraces(outline, velocities, deviations);
    FittedPedal.press(
        outline, predicted.apply(Aspect.PEDAL), predicted.apply(Aspect.PEDAL_CHANGE), deviations);
  }

  /** The written tempo stays the usual one, and the pace does not jitter from note to note. */
  static double[] rubatoOf(Outline outline, double[] predicted) {
    double[] smooth = new Surroundings(outline, SMOOTHING_SECONDS).blended(predicted);
    double usual = Maths.median(smooth);
    return outline.ofChords(chord -> smooth[chord] - usual);
  }

  static double stretchOf(double logarithm) {
    return StrictMath.exp(Maths.clamp(logarithm, -1, 1.5));
  }

  private void shapeTime(Outline outline, double[] predicted, Deviations deviations) {
    double[] shape = rubatoOf(outline, predicted);
    double usual = gains.getOrDefault(Aspect.TIMING, 1.0);
    double gain = rubato == null ? usual : rubato.gainOf(outline, shape).orElse(usual);
    for (int chord = 0; chord < shape.length; chord++) {
      deviations.stretch(
          outline.quarters[chord], outline.quarters[chord + 1], stretchOf(gain * shape[chord]));
    }
  }

  private double[] widened(Aspect aspect, double[] base, double[] changes) {
    double[] values = new double[base.length];
    Arrays.setAll(values, i -> base[i] + changes[i]);
    double mean = StatUtils.mean(values);
    double gain = gains.getOrDefault(aspect, 1.0);
    Arrays.setAll(values, i -> mean + gain * (values[i] - mean));
    return values;
  }

  /** A grace note changes as the nearest note of its chord does. */
  private static void followWithGraces(
      Outline outline, double[] velocities, Deviations deviations) {
    for (Note grace : outline.score.movementAt(outline.quarters[0]).notes()) {
      if (grace.isGrace()) {
        int chord = outline.chordAt(grace.quarter());
        int last = Maths.floorIndex(velocities.length, i -> outline.chordOf[i], chord);
        int nearest =
            IntStream.rangeClosed(last + 1 - outline.chords.get(chord).size(), last)
                .boxed()
                .min(
                    Comparator.comparingDouble(
                        i -> Math.abs(outline.notes.get(i).pitch() - grace.pitch())))
                .get();
        deviations.addVelocity(grace, velocities[nearest] - outline.velocities[nearest]);
      }
    }
  }
}
