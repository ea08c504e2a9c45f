package dev.expressive.core.style.internal;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Movement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Predicts how much a player's tempo varies in a piece, from a fugue's little to a nocturne's much,
 * and widens or narrows the predicted rubato to that. The spread of a tempo is the standard
 * deviation of the logarithm of each beat's length.
 */
record RubatoAmount(Regression regression) {
  static final int TERMS = 13;
  private static final double RIDGE = 0.3;

  /** So large that the ridge hardly draws the constant toward 0. */
  private static final double CONSTANT = 30;

  private static final double LEAST_GAIN = 0.8;
  private static final double GREATEST_GAIN = 2.4;
  private static final double GAIN_STEP = 0.02;
  private static final int FEWEST_BEATS = 12;

  /** A longer time between two onsets is a pause, and has no tempo. */
  private static final double LONGEST_BEATS = 4;

  /** Each piece has its predicted rubato, and that of each of its players. */
  static RubatoAmount fit(List<Example> pieces, List<double[]> predicted) {
    List<Regression.Case> cases = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      Outline outline = pieces.get(i).outline;
      double played = pieces.get(i).tempoSpread;
      double own = spreadOf(outline, predicted.get(i), 1);
      if (played > 0 && own > 0) {
        cases.add(
            new Regression.Case(
                termsOf(outline, predicted.get(i)), StrictMath.log(played / own), 1));
      }
    }
    return new RubatoAmount(Regression.fit(cases, TERMS, RIDGE));
  }

  /**
   * Of onsets in seconds, one for each chord, which are NaN where it was not played. NaN if few
   * were.
   */
  static double spreadOf(Outline outline, double[] onsets) {
    double[] periods = periodsOf(outline, onsets);
    double usual = Maths.median(periods);
    // What is seven times too long or too short is a jump, and no beat.
    double[] beats =
        Arrays.stream(periods).filter(period -> Math.abs(period - usual) < 2).toArray();
    return beats.length < FEWEST_BEATS
        ? Double.NaN
        : Math.sqrt(StatUtils.populationVariance(beats));
  }

  /** What to multiply the logarithms of the stretches by; empty for a piece too short to tell. */
  OptionalDouble gainOf(Outline outline, double[] rubato) {
    double own = spreadOf(outline, rubato, 1);
    if (!(own > 0)) {
      return OptionalDouble.empty();
    }
    double wanted = own * StrictMath.exp(regression.at(termsOf(outline, rubato)));
    double low = LEAST_GAIN;
    double high = GREATEST_GAIN;
    while (high - low > GAIN_STEP) {
      double middle = (low + high) / 2;
      boolean tooWide = spreadOf(outline, rubato, middle) > wanted;
      low = tooWide ? low : middle;
      high = tooWide ? middle : high;
    }
    return OptionalDouble.of(low);
  }

  private static double spreadOf(Outline outline, double[] rubato, double gain) {
    double[] onsets = new double[rubato.length];
    for (int chord = 1; chord < onsets.length; chord++) {
      onsets[chord] =
          onsets[chord - 1]
              + outline.interval(chord - 1) * Fitted.stretchOf(gain * rubato[chord - 1]);
    }
    return spreadOf(outline, onsets);
  }

  private static double[] periodsOf(Outline outline, double[] onsets) {
    DoubleStream.Builder periods = DoubleStream.builder();
    for (int from = 0, to = 1; to < onsets.length; to++) {
      double beats =
          (outline.quarters[to] - outline.quarters[from])
              * outline.score.barAt(outline.quarters[from]).metre().unit()
              / 4;
      if (beats > 0.999) {
        if (beats <= LONGEST_BEATS && onsets[to] > onsets[from]) {
          periods.add(StrictMath.log((onsets[to] - onsets[from]) / beats));
        }
        from = to;
      }
    }
    return periods.build().toArray();
  }

  /** Those that grow without bound are held to the range of real pieces. */
  private static double[] termsOf(Outline outline, double[] rubato) {
    int chords = outline.chords.size();
    double seconds = outline.seconds[chords];
    Movement movement = outline.score.movementAt(outline.quarters[0]);
    long slurs = movement.cues().stream().filter(cue -> cue.kind() == Cue.Kind.SLUR).count();
    DoubleStream own =
        DoubleStream.of(
            CONSTANT,
            logOf(spreadOf(outline, rubato, 1), 0.03, 0.6),
            logOf(Arrays.stream(rubato).map(Math::abs).average().getAsDouble(), 0.005, 0.2),
            logOf(outline.notes.size() / (double) chords, 1, 5),
            logOf(1 + 60 * slurs / seconds, 1, 150),
            logOf(seconds, 45, 700),
            logOf(seconds / chords, 0.07, 1),
            logOf(
                StrictMath.exp(
                    Maths.median(periodsOf(outline, Arrays.copyOf(outline.seconds, chords)))),
                0.15,
                2.5));
    return DoubleStream.concat(
            own, IdiomFeatures.constants(outline).values().stream().mapToDouble(value -> value))
        .toArray();
  }

  private static double logOf(double value, double low, double high) {
    return StrictMath.log(Maths.clamp(value, low, high));
  }
}
