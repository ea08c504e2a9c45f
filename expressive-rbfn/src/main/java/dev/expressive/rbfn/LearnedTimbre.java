package dev.expressive.rbfn;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Scales;
import dev.expressive.core.learning.Take;
import dev.expressive.rbfn.envelope.ConversionPattern;
import dev.expressive.rbfn.internal.learning.TakeExamples;
import dev.expressive.rbfn.internal.learning.TimbreLearner;
import dev.expressive.rbfn.internal.learning.TrainingExample;
import dev.expressive.rbfn.internal.model.HarmonicSpectra;
import dev.expressive.rbfn.internal.model.Range;
import dev.expressive.sinusoidal.Recording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A timbre, with how well it predicts notes that it has not heard. Errors are the root mean square
 * in dB over a tone's first 20 harmonics below 8 kHz, down to 50 dB under their total, averaged
 * over the tones. Immutable; the same tones give the same timbre.
 */
public final class LearnedTimbre {
  private static final int LEAST_TONES = 3;

  private final List<TrainingExample> examples;
  private final TimbreLearner learner;
  private final Timbre timbre;
  private final List<String> warnings;

  private LearnedTimbre(
      List<TrainingExample> examples, Training training, boolean inMusic, List<String> skipped) {
    check(examples, skipped);
    this.examples = examples;
    learner = new TimbreLearner(examples, training.options(), inMusic);
    timbre = new Timbre(learner.model);
    List<String> all = new ArrayList<>(skipped);
    if (learner.model.dynamics().width() == 0) {
      all.add("all tones are " + timbre.softest() + ", so the timbre follows the pitch alone");
    } else if (!dynamicsShareARegister(examples)) {
      all.add(
          "each dynamic has a register of its own, so what it does cannot be told from what the"
              + " pitch does: add soft and loud tones of the same keys");
    }
    if (training.units != null && training.units > units()) {
      all.add("the tones give only " + units() + " of the " + training.units + " units asked for");
    }
    if (training.components != null && training.components > components()) {
      all.add(
          "the tones give only "
              + components()
              + " of the "
              + training.components
              + " components asked for");
    }
    warnings = List.copyOf(all);
  }

  /** Learns with {@link Training#standard()}. */
  public static LearnedTimbre of(List<Tone> tones) {
    return of(tones, Training.standard());
  }

  /**
   * Learns from tones of one instrument. A pitch may come more than once, and one dynamic is
   * enough. A tone that is silent or has no steady pitch is skipped with a warning.
   *
   * @throws ExpressiveException unless three tones on at least two keys are left
   */
  public static LearnedTimbre of(List<Tone> tones, Training training) {
    List<TrainingExample> examples = new ArrayList<>();
    List<String> skipped = new ArrayList<>();
    for (int i = 0; i < tones.size(); i++) {
      tones.get(i).example(i + 1, skipped::add).ifPresent(examples::add);
    }
    return new LearnedTimbre(examples, training, false, skipped);
  }

  /**
   * Learns from recorded takes of the same music, using each note's softest, loudest, darkest and
   * brightest examples. Their levels stand in for dynamics, at 5 dB a mark around mezzo forte.
   *
   * @param recordingOf gives the recording that a take's performance came from
   * @throws ExpressiveException if a take is not a recording or has no neutral one of the same
   *     music, or if the takes share too few steady notes
   */
  public static LearnedTimbre ofTakes(
      List<Take> takes, Function<Take, Recording> recordingOf, Training training) {
    return new LearnedTimbre(TakeExamples.of(takes, recordingOf), training, true, List.of());
  }

  /** What was learned. */
  public Timbre timbre() {
    return timbre;
  }

  /** The tones that were skipped, and what else the caller should know. */
  public List<String> warnings() {
    return warnings;
  }

  /** How many tones, or notes of takes, it was learned from. */
  public int toneCount() {
    return examples.size();
  }

  /** How many units the network has. */
  public int units() {
    return learner.model.spectrum().patterns().network.centres().length;
  }

  /** How many SVD components it gives. */
  public int components() {
    return learner.model.spectrum().patterns().components.length;
  }

  /** The share of the patterns' variance that those components hold. */
  public double varianceExplained() {
    return learner.varianceExplained;
  }

  /**
   * The error of each tone's predicted spectrum, with its key left out. The network's size was
   * chosen on the same folds.
   */
  public double errorDb() {
    return learner.model.errorDb();
  }

  /**
   * The error without a timbre: of the loudest tone in the middle of the range, shifted to each
   * other.
   */
  public double unconvertedErrorDb(ConversionPattern shift) {
    TrainingExample source = TrainingExample.source(examples);
    return examples.stream()
        .filter(each -> !each.equals(source))
        .mapToDouble(
            each ->
                HarmonicSpectra.errorDb(each.pitch(), each.levels(), shifted(source, each, shift)))
        .average()
        .getAsDouble();
  }

  /** The spectral centroid of each tone beside its imitations, by pitch. */
  public List<Centroids> centroids() {
    TrainingExample source = TrainingExample.source(examples);
    return examples.stream()
        .sorted(Comparator.comparingDouble(TrainingExample::pitch))
        .map(each -> new Centroids(each, learner.heldOut(each), source))
        .collect(toList());
  }

  /** The centroids of one tone and of its imitations, Σ f·a / Σ a over the harmonics. Immutable. */
  public static final class Centroids {
    private final TrainingExample tone;
    private final double[] predicted;
    private final TrainingExample source;

    private Centroids(TrainingExample tone, double[] predicted, TrainingExample source) {
      this.tone = tone;
      this.predicted = predicted;
      this.source = source;
    }

    /** In MIDI semitones. */
    public double pitch() {
      return tone.pitch();
    }

    /** For a note of a take, the nearest mark. */
    public Dynamic dynamic() {
      return Dynamic.nearest(tone.dynamic());
    }

    /** Of the tone itself. */
    public double realHz() {
      return hertz(tone.levels());
    }

    /** Of what conversion aims for, learned without this key. */
    public double convertedHz() {
      return hertz(predicted);
    }

    /** Of the loudest tone in the middle of the range, shifted here without a timbre. */
    public double unconvertedHz(ConversionPattern shift) {
      return hertz(shifted(source, tone, shift));
    }

    private double hertz(double[] levels) {
      return Scales.hertz(pitch()) * HarmonicSpectra.centroid(HarmonicSpectra.amplitudes(levels));
    }
  }

  /** Read from the source's own harmonics, as the engine does. */
  private static double[] shifted(
      TrainingExample source, TrainingExample target, ConversionPattern shift) {
    double stride =
        shift == ConversionPattern.FORMANT_PRESERVING
            ? Scales.ratio(target.pitch() - source.pitch())
            : 1;
    double[] from = HarmonicSpectra.amplitudes(source.levels());
    double[] amplitudes = new double[target.levels().length];
    Arrays.setAll(amplitudes, i -> HarmonicSpectra.between(from, from.length, (i + 1) * stride));
    return HarmonicSpectra.levels(amplitudes);
  }

  private static boolean dynamicsShareARegister(List<TrainingExample> examples) {
    List<Range> registers =
        examples.stream().collect(Collectors.groupingBy(TrainingExample::dynamic)).values().stream()
            .map(tones -> Range.of(tones, TrainingExample::key))
            .sorted(Comparator.comparingDouble(Range::low))
            .collect(toList());
    return IntStream.range(1, registers.size())
        .anyMatch(i -> registers.get(i).low() <= registers.get(i - 1).high());
  }

  private static void check(List<TrainingExample> examples, List<String> skipped) {
    long keys = examples.stream().map(TrainingExample::key).distinct().count();
    if (examples.size() < LEAST_TONES || keys < 2) {
      throw new ExpressiveException(
          "too few tones: a timbre needs 3 or more on at least 2 keys, and there "
              + (examples.size() == 1 ? "is " : "are ")
              + examples.size()
              + " on "
              + keys
              + (skipped.isEmpty() ? "" : " (" + skipped.get(0))
              + (skipped.size() > 1 ? ", like " + (skipped.size() - 1) + " more" : "")
              + (skipped.isEmpty() ? "" : ")"));
    }
  }
}
