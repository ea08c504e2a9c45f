package dev.expressive.rbfn.internal.learning;

import dev.expressive.rbfn.envelope.MelCepstrum;
import dev.expressive.rbfn.internal.model.HarmonicSpectra;
import dev.expressive.rbfn.internal.model.JointSpectrumModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Fits the two envelopes of a {@link JointSpectrumModel}, and leaves the rest as patterns for its
 * network.
 */
final class JointModelFitter {
  /**
   * In cepstral coefficients. The envelope is fitted to all tones' harmonics together, which
   * supports more detail than one tone does.
   */
  private static final int ENVELOPE_ORDER = 40;

  /** In cepstral coefficients. The change with the dynamic is kept to a broad shape. */
  private static final int SLOPE_ORDER = 8;

  /** The penalty on high coefficients, as {@link MelCepstrum#fit} takes it. */
  private static final double SMOOTHING = 2;

  /** How often the envelope and the harmonics' means are fitted in turn. */
  private static final int ROUNDS = 2;

  /** Above this harmonic number, a harmonic's weight in the envelopes falls as 1 / number. */
  private static final double FULL_HARMONICS = 10;

  private JointModelFitter() {}

  static ModelDraft draft(List<TrainingExample> examples) {
    double centre = examples.stream().mapToDouble(TrainingExample::dynamic).average().getAsDouble();
    double[] hertz =
        joined(examples, each -> HarmonicSpectra.frequencies(each.pitch(), each.levels().length));
    double[] levels = joined(examples, TrainingExample::levels);
    double[] marks =
        joined(
            examples,
            each -> Arrays.stream(each.levels()).map(x -> each.dynamic() - centre).toArray());
    // Otherwise the many high harmonics of low notes would outvote the few that a high note lives
    // on.
    double[] weights =
        joined(
            examples,
            each ->
                IntStream.rangeClosed(1, each.levels().length)
                    .mapToDouble(h -> Math.min(1, FULL_HARMONICS / h))
                    .toArray());
    MelCepstrum envelope = envelope(examples, hertz, weights);
    // Weighted by the square of the distance, the mean of these quotients is a regression's slope.
    Arrays.setAll(
        levels, i -> marks[i] == 0 ? 0 : (levels[i] - envelope.levelDbAt(hertz[i])) / marks[i]);
    Arrays.setAll(weights, i -> weights[i] * marks[i] * marks[i]);
    MelCepstrum slope = MelCepstrum.fit(hertz, levels, weights, SLOPE_ORDER, SMOOTHING);
    List<double[]> rest = new ArrayList<>();
    for (TrainingExample example : examples) {
      double[] at = HarmonicSpectra.frequencies(example.pitch(), example.levels().length);
      double above = example.dynamic() - centre;
      Arrays.setAll(
          at,
          i -> example.levels()[i] - envelope.levelDbAt(at[i]) - above * slope.levelDbAt(at[i]));
      rest.add(at);
    }
    PatternSet patterns = new PatternSet(examples, rest);
    return new ModelDraft(
        patterns,
        settings -> new JointSpectrumModel(envelope, slope, centre, patterns.fit(settings)));
  }

  /**
   * Fitted in turn with a mean for each harmonic number, or a clarinet's weak even harmonics would
   * be taken for dips between resonances.
   */
  private static MelCepstrum envelope(
      List<TrainingExample> examples, double[] hertz, double[] weights) {
    double[] levels = joined(examples, TrainingExample::levels);
    int[] harmonics =
        examples.stream().flatMapToInt(each -> IntStream.range(0, each.levels().length)).toArray();
    MelCepstrum envelope = MelCepstrum.fit(hertz, levels, weights, SLOPE_ORDER, SMOOTHING);
    for (int round = 0; round < ROUNDS; round++) {
      double[] means = new double[HarmonicSpectra.MOST_HARMONICS];
      for (int i = 0; i < levels.length; i++) {
        means[harmonics[i]] += (levels[i] - envelope.levelDbAt(hertz[i])) / examples.size();
      }
      double[] rest = new double[levels.length];
      Arrays.setAll(rest, i -> levels[i] - means[harmonics[i]]);
      envelope = MelCepstrum.fit(hertz, rest, weights, ENVELOPE_ORDER, SMOOTHING);
    }
    return envelope;
  }

  private static double[] joined(
      List<TrainingExample> examples, Function<TrainingExample, double[]> values) {
    return examples.stream().map(values).flatMapToDouble(Arrays::stream).toArray();
  }
}
