package dev.expressive.rbfn.internal.learning;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.rbfn.internal.model.Range;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * One spectrum to learn from.
 *
 * @param dynamic in marks above mezzo forte
 * @param levelDb on any scale that all examples share
 * @param note the same for examples that differ only in how they were played
 */
public record TrainingExample(SustainSpectrum sustain, double dynamic, double levelDb, int note) {
  public double pitch() {
    return sustain.pitch;
  }

  public int key() {
    return (int) Math.round(sustain.pitch);
  }

  public double[] levels() {
    return sustain.levels;
  }

  /**
   * The two examples of one note that are furthest apart in some respect.
   *
   * @param least the one with the lowest value
   * @param most the one with the highest
   */
  record Extremes(TrainingExample least, TrainingExample most) {
    static Extremes of(List<TrainingExample> note, ToDoubleFunction<TrainingExample> value) {
      Comparator<TrainingExample> order = Comparator.comparingDouble(value);
      return new Extremes(Collections.min(note, order), Collections.max(note, order));
    }

    /** Of each note whose examples differ in this value. */
    static List<Extremes> ofEachNote(
        List<TrainingExample> examples, ToDoubleFunction<TrainingExample> value) {
      return byNote(examples).stream()
          .map(note -> of(note, value))
          .filter(pair -> value.applyAsDouble(pair.least) < value.applyAsDouble(pair.most))
          .collect(toList());
    }
  }

  static Collection<List<TrainingExample>> byNote(List<TrainingExample> examples) {
    return examples.stream()
        .collect(Collectors.groupingBy(TrainingExample::note, TreeMap::new, Collectors.toList()))
        .values();
  }

  /**
   * The source note, which all others are converted from (Drioli 2001, section 3): the loudest
   * nearest the middle of the range.
   */
  public static TrainingExample source(List<TrainingExample> examples) {
    double middle = Range.of(examples, TrainingExample::pitch).at(0.5);
    return Collections.min(
        examples,
        Comparator.comparingDouble((TrainingExample each) -> -each.dynamic)
            .thenComparingDouble(each -> Math.abs(each.pitch() - middle)));
  }
}
