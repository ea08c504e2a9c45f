package dev.expressive.core.style.internal;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Optionals;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.score.Score;
import dev.expressive.core.style.internal.network.Network;
import dev.expressive.core.style.internal.network.Training;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** Fits the modifier to performances that are tied to their scores. */
public final class Fitting {
  private static final int LEAST_NOTES = 30;

  /** Of one player's spread. The rest is whim, which no score predicts. */
  private static final double SPREAD_RESTORED = 0.9;

  private static final double GREATEST_GAIN = 1.5;

  /** From fewer notes the network learns nothing that the trees do not. */
  private static final int LEAST_NOTES_FOR_NETWORK = 20_000;

  /** Of the time that learning takes. */
  private static final double TREES_SHARE = 0.45;

  private final CueModifier cues;

  /** The cues are the modifiers that will act before the fitted one. */
  public Fitting(CueModifier cues) {
    this.cues = cues;
  }

  public Fitted fit(List<Performance> performances, DoubleConsumer progress) {
    Map<Score, List<Performance>> takes = byScore(performances);
    SectionTempos tempo = SectionTempos.fit(takes, this::cued);
    List<Example> examples =
        List.copyOf(takes.entrySet()).parallelStream()
            .map(piece -> new Example(outlineAt(tempo, piece.getKey()), piece.getValue()))
            .collect(toList());
    Bins bins = Bins.fit(examples.stream().map(example -> example.features).collect(toList()));
    List<byte[][]> binned =
        examples.parallelStream().map(example -> bins.of(example.features)).collect(toList());
    boolean large =
        examples.stream().mapToLong(example -> example.outline.notes.size()).sum()
            >= LEAST_NOTES_FOR_NETWORK;
    double forTrees = large ? TREES_SHARE : 1;
    Map<Aspect, Forest> forests =
        fitForests(examples, bins, binned, share -> progress.accept(forTrees * share));
    Network network =
        large
            ? fitNetwork(
                examples, bins, binned, share -> progress.accept(Maths.between(forTrees, 1, share)))
            : null;
    Predictor predictor = new Predictor(bins, forests, network);
    List<Map<Aspect, double[]>> predicted =
        IntStream.range(0, examples.size())
            .parallel()
            .mapToObj(i -> predictor.predict(examples.get(i).outline, binned.get(i)))
            .collect(toList());
    Map<Aspect, Double> gains = new EnumMap<>(Aspect.class);
    for (Aspect aspect : Aspect.values()) {
      gains.put(aspect, isOfPedal(aspect) ? 1 : gainOf(aspect, examples, predicted));
    }
    List<double[]> rubatos =
        IntStream.range(0, examples.size())
            .mapToObj(
                i ->
                    Fitted.rubatoOf(
                        examples.get(i).outline,
                        Objects.requireNonNull(predicted.get(i).get(Aspect.TIMING))))
            .collect(toList());
    progress.accept(1);
    return new Fitted(predictor, gains, tempo, RubatoAmount.fit(examples, rubatos));
  }

  private static Network fitNetwork(
      List<Example> examples, Bins bins, List<byte[][]> binned, DoubleConsumer progress) {
    List<Training.Piece> pieces = new ArrayList<>();
    for (int i = 0; i < examples.size(); i++) {
      Example example = examples.get(i);
      pieces.add(
          new Training.Piece(
              Predictor.sequenceOf(example.outline, bins, binned.get(i)),
              Predictor.NOTE_OUTPUTS.stream().map(example::target).collect(toList()),
              Predictor.CHORD_OUTPUTS.stream().map(example::target).collect(toList())));
    }
    return Training.fit(pieces, progress);
  }

  private static Map<Aspect, Forest> fitForests(
      List<Example> examples, Bins bins, List<byte[][]> binned, DoubleConsumer progress) {
    List<byte[][]> ofChords = binned.stream().map(bins::ofChords).collect(toList());
    List<byte[][]> ofNotes =
        IntStream.range(0, examples.size())
            .parallel()
            .mapToObj(i -> bins.ofNotes(binned.get(i), examples.get(i).outline.chordOf))
            .collect(toList());
    Map<Aspect, Forest> forests = new EnumMap<>(Aspect.class);
    double done = 0;
    for (Aspect aspect : Aspect.values()) {
      List<byte[][]> columns = aspect.isOfNotes ? ofNotes : ofChords;
      List<Boosting.Rows> rows =
          IntStream.range(0, examples.size())
              .mapToObj(i -> examples.get(i).rows(aspect, columns.get(i)))
              .collect(toList());
      forests.put(aspect, Boosting.fit(rows, aspect.trees, aspect.rate, !isOfPedal(aspect)));
      done += aspect.trees;
      progress.accept(done / Arrays.stream(Aspect.values()).mapToInt(each -> each.trees).sum());
    }
    return forests;
  }

  private static boolean isOfPedal(Aspect aspect) {
    return aspect == Aspect.PEDAL || aspect == Aspect.PEDAL_CHANGE;
  }

  private static double gainOf(
      Aspect aspect, List<Example> examples, List<Map<Aspect, double[]>> predicted) {
    double[] shortfalls =
        IntStream.range(0, examples.size())
            .parallel()
            .mapToDouble(
                i ->
                    examples.get(i).spread(aspect)
                        / examples
                            .get(i)
                            .spreadOf(aspect, Objects.requireNonNull(predicted.get(i).get(aspect))))
            .filter(Double::isFinite)
            .toArray();
    return shortfalls.length == 0
        ? 1
        : Maths.clamp(SPREAD_RESTORED * Maths.median(shortfalls), 1, GREATEST_GAIN);
  }

  private static Map<Score, List<Performance>> byScore(List<Performance> performances) {
    if (performances.isEmpty()) {
      throw new ExpressiveException("a style needs at least one performance to learn from");
    }
    Map<Score, List<Performance>> takes = new LinkedHashMap<>();
    for (int i = 0; i < performances.size(); i++) {
      Performance take = performances.get(i);
      Score score = take.score().orElse(null);
      if (score == null
          || take.notes().stream()
                  .flatMap(note -> Optionals.stream(note.written()))
                  .filter(note -> Outline.isOutlined(score, note))
                  .count()
              < LEAST_NOTES) {
        throw new ExpressiveException(
            "performance "
                + (i + 1)
                + " has fewer than "
                + LEAST_NOTES
                + " notes that are aligned with a score");
      }
      takes.computeIfAbsent(score, key -> new ArrayList<>()).add(take);
    }
    return takes;
  }

  private Deviations cued(Score score) {
    Deviations deviations = Deviations.of(score);
    cues.apply(score, deviations);
    return deviations;
  }

  private Outline outlineAt(FittedTempo tempo, Score score) {
    Deviations deviations = cued(score);
    tempo.set(score, deviations);
    return new Outline(score, deviations);
  }
}
