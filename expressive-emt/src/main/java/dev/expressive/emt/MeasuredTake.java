package dev.expressive.emt;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Names;
import dev.expressive.core.learning.Take;
import dev.expressive.core.learning.TakePair;
import dev.expressive.emt.internal.classifier.LabelledTake;
import dev.expressive.emt.internal.classifier.TrainingSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** One take measured against one of its neutral takes, for learning terms and their classifier. */
record MeasuredTake(TakePair pair, TakeFeatures features, LabelledTake labelled) {
  /** The term is given by its index. */
  static MeasuredTake of(TakePair pair, int term) {
    TakeFeatures features = TakeFeatures.of(pair);
    return new MeasuredTake(
        pair,
        features,
        new LabelledTake(Names.fold(pair.take().performer()), term, features.traits()));
  }

  /** The mean of each term's examples, by its index. */
  static Map<Integer, Term> termsOf(List<MeasuredTake> examples) {
    return examples.stream()
        .collect(
            Collectors.groupingBy(
                example -> example.labelled().term(),
                TreeMap::new,
                Collectors.collectingAndThen(
                    Collectors.toList(),
                    own ->
                        TakeFeatures.termOf(
                            own.get(0).pair().label(),
                            own.stream().map(MeasuredTake::features).collect(toList())))));
  }

  /**
   * The real takes, and each of their neutral takes with every term applied. A synthesised take
   * shows a term without the accidents of one performance, which steadies a classifier that has few
   * real takes.
   */
  static TrainingSet trainingSetOf(List<MeasuredTake> real, int classes) {
    List<Take> neutrals =
        real.stream().map(example -> example.pair().neutral()).distinct().collect(toList());
    List<LabelledTake> synthesised = new ArrayList<>();
    termsOf(real)
        .forEach(
            (index, term) ->
                neutrals.forEach(
                    neutral -> synthesised.add(synthesised(index, term, neutral, real))));
    return new TrainingSet(
        real.stream().map(MeasuredTake::labelled).collect(toList()), synthesised, classes);
  }

  /**
   * A neutral take with a term applied. It is measured against another neutral take where there is
   * one, since a take to be recognised is never made from its neutral take.
   */
  private static LabelledTake synthesised(
      int index, Term term, Take neutral, List<MeasuredTake> real) {
    Take played =
        Take.of(term.name(), term.apply(neutral.performance()))
            .by(neutral.performer())
            .ofPiece(neutral.piece())
            .named(neutral.toString());
    TakePair pair = TakePair.allOf(List.of(played, nextNeutral(neutral, real))).get(0);
    return of(pair, index).labelled();
  }

  /**
   * The next neutral take of the same performer and piece, or the same take if it is the only one.
   */
  private static Take nextNeutral(Take neutral, List<MeasuredTake> real) {
    List<TakePair> pairs = real.stream().map(MeasuredTake::pair).collect(toList());
    // An expressive take is paired with all the neutral takes of its performer and piece.
    Take expressive =
        pairs.stream().filter(pair -> pair.neutral().equals(neutral)).findFirst().get().take();
    List<Take> own =
        pairs.stream()
            .filter(pair -> pair.take().equals(expressive))
            .map(TakePair::neutral)
            .distinct()
            .collect(toList());
    return own.get((own.indexOf(neutral) + 1) % own.size());
  }
}
