package dev.expressive.emt.internal.classifier;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.emt.internal.classifier.TermClassifier.Scale;
import dev.expressive.emt.internal.features.NoteTraits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/**
 * What a recogniser is taught from some examples: the real takes, and each performer's neutral ones
 * with every term applied. The synthesised takes show each term without the accidents of one
 * performance, which steadies a recogniser that has few real ones.
 */
public final class TrainingSet {
  /** A trait that shares this much of its variance with a more relevant one adds nothing. */
  private static final double REDUNDANT_R_SQUARED = 0.8;

  /**
   * A factor on the relevance of a spread or a trend. Over a few notes those are mostly chance, so
   * they must be far more relevant than a mean to count alike.
   */
  private static final double TRUST_IN_VARIATION = 0.3;

  /** ReliefF can give 0 or less, and a trait's scale is divided by the root of its relevance. */
  private static final double LEAST_RELEVANCE = 1e-3;

  private final int classes;
  private final List<Map<String, Double>> traits = new ArrayList<>();
  private final List<Integer> answers = new ArrayList<>();
  private final List<Ranked> ranking;

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Ranked(Scale scale, double relevance, double[] values) {}

  /** There is at least one real take, and the real takes all name the same traits. */
  public TrainingSet(List<LabelledTake> real, List<LabelledTake> synthesised, int classes) {
    this.classes = classes;
    real.forEach(take -> add(take.traits(), take.term()));
    synthesised.forEach(take -> add(take.traits(), take.term()));
    ranking = rank(real);
  }

  /**
   * On so many of the best traits. The more relevant one is, the more its differences count in the
   * kernel.
   */
  public TermClassifier train(int traitCount, double cost, double gamma) {
    List<Ranked> chosen = ranking.subList(0, Math.min(traitCount, ranking.size()));
    double mean = chosen.stream().mapToDouble(Ranked::relevance).average().getAsDouble();
    List<Scale> scales =
        chosen.stream()
            .map(
                each ->
                    new Scale(
                        each.scale().trait(),
                        each.scale().mean(),
                        each.scale().spread() * Math.sqrt(mean / each.relevance())))
            .collect(toList());
    return new TermClassifier(
        scales,
        SupportVectorMachine.train(
            rowsOf(scales), answers(), classes, cost, gamma / scales.size()));
  }

  private void add(Map<String, Double> row, int term) {
    traits.add(row);
    answers.add(term);
  }

  private List<Ranked> rank(List<LabelledTake> real) {
    List<Scale> scales = scalesOf(real);
    double[] relevances = ReliefF.relevances(rowsOf(scales), answers());
    List<Ranked> all = new ArrayList<>();
    for (int i = 0; i < relevances.length; i++) {
      Scale scale = scales.get(i);
      double trust = NoteTraits.isOfVariation(scale.trait()) ? TRUST_IN_VARIATION : 1;
      all.add(
          new Ranked(
              scale,
              trust * Math.max(LEAST_RELEVANCE, relevances[i]),
              real.stream().mapToDouble(example -> scale.of(example.traits())).toArray()));
    }
    all.sort(Comparator.comparingDouble(Ranked::relevance).reversed());
    List<Ranked> distinct = new ArrayList<>();
    for (Ranked next : all) {
      if (distinct.stream()
          .noneMatch(
              better ->
                  Math.pow(new PearsonsCorrelation().correlation(better.values(), next.values()), 2)
                      > REDUNDANT_R_SQUARED)) {
        distinct.add(next);
      }
    }
    return distinct;
  }

  /** Of the traits that vary among the real takes. */
  private static List<Scale> scalesOf(List<LabelledTake> real) {
    List<Scale> scales = new ArrayList<>();
    for (String trait : real.get(0).traits().keySet()) {
      double[] values =
          real.stream()
              .mapToDouble(example -> example.traits().getOrDefault(trait, Double.NaN))
              .filter(Double::isFinite)
              .toArray();
      double spread = Math.sqrt(StatUtils.populationVariance(values));
      if (spread > 1e-6) {
        scales.add(new Scale(trait, StatUtils.mean(values), spread));
      }
    }
    if (scales.isEmpty()) {
      throw new ExpressiveException("the takes do not differ, so no term can be told from another");
    }
    return scales;
  }

  private double[][] rowsOf(List<Scale> scales) {
    return traits.stream().map(row -> TermClassifier.rowOf(row, scales)).toArray(double[][]::new);
  }

  private int[] answers() {
    return answers.stream().mapToInt(Integer::intValue).toArray();
  }
}
