package dev.expressive.emt;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Names;
import dev.expressive.core.internal.Text;
import dev.expressive.core.learning.Take;
import dev.expressive.core.learning.TakePair;
import dev.expressive.emt.internal.classifier.GridSearch;
import dev.expressive.emt.internal.classifier.TermClassifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * Terms and their recogniser, learned from takes, with how well it does on performers that it has
 * not heard.
 */
public final class LearnedTerms {
  private final Terms terms;
  private final int[][] confusion;

  private LearnedTerms(List<Take> takes) {
    Map<String, List<TakePair>> byLabel =
        TakePair.allOf(takes).stream()
            .collect(
                Collectors.groupingBy(TakePair::label, LinkedHashMap::new, Collectors.toList()));
    check(byLabel);
    List<MeasuredTake> examples = new ArrayList<>();
    List<List<TakePair>> groups = List.copyOf(byLabel.values());
    for (int term = 0; term < groups.size(); term++) {
      for (TakePair pair : groups.get(term)) {
        examples.add(MeasuredTake.of(pair, term));
      }
    }
    List<Term> learned = List.copyOf(MeasuredTake.termsOf(examples).values());
    GridSearch search =
        new GridSearch(
            examples.stream().map(MeasuredTake::labelled).collect(toList()),
            performers ->
                MeasuredTake.trainingSetOf(
                    examples.stream()
                        .filter(each -> performers.test(each.labelled().performer()))
                        .collect(toList()),
                    learned.size()));
    GridSearch.Trial best = search.best();
    terms = new Terms(learned, search.train(best.settings()));
    confusion = new int[learned.size()][learned.size()];
    Map<Take, RealVector> sums = new LinkedHashMap<>();
    for (int i = 0; i < examples.size(); i++) {
      sums.merge(
          examples.get(i).pair().take(),
          new ArrayRealVector(best.confidences().get(i)),
          RealVector::add);
    }
    sums.forEach((take, sum) -> confusion[indexOf(take.label())][sum.getMaxIndex()]++);
  }

  /**
   * Learns a term for each label but "neutral". The same takes give the same terms.
   *
   * @throws ExpressiveException unless there are two terms, each played by two performers, and
   *     every take has a neutral one of the same music
   */
  public static LearnedTerms of(List<Take> takes) {
    return new LearnedTerms(takes);
  }

  /** The terms, which recognise takes with what was learned. */
  public Terms terms() {
    return terms;
  }

  /** How many takes of one term were taken for another, with their performer left out. */
  public int confusion(String played, String heard) {
    return confusion[indexOf(played)][indexOf(heard)];
  }

  /**
   * The share of takes recognised with their performer left out. The settings were chosen on the
   * same folds.
   */
  public double accuracy() {
    return (double) IntStream.range(0, confusion.length).map(term -> confusion[term][term]).sum()
        / Arrays.stream(confusion).flatMapToInt(Arrays::stream).sum();
  }

  /** The harmonic mean of a term's precision and recall. */
  public double fScore(String term) {
    int index = indexOf(term);
    return 2.0
        * confusion[index][index]
        / (Arrays.stream(confusion[index]).sum()
            + Arrays.stream(confusion).mapToInt(row -> row[index]).sum());
  }

  /** The names of the statistics that the recogniser uses, most relevant first. */
  public List<String> traits() {
    return terms.recogniser().get().scales().stream()
        .map(TermClassifier.Scale::trait)
        .collect(toList());
  }

  private int indexOf(String term) {
    return terms.all().indexOf(terms.get(term));
  }

  private static void check(Map<String, List<TakePair>> byLabel) {
    if (byLabel.size() < 2) {
      throw new ExpressiveException(
          "at least two terms are needed to tell apart, and there is only "
              + Text.quote(byLabel.keySet().iterator().next()));
    }
    byLabel.forEach(
        (label, pairs) -> {
          if (pairs.stream().map(pair -> Names.fold(pair.take().performer())).distinct().count()
              < 2) {
            throw new ExpressiveException(
                "each term needs takes by at least two performers, so that one can be left out, and "
                    + Text.quote(label)
                    + " has one");
          }
        });
  }
}
