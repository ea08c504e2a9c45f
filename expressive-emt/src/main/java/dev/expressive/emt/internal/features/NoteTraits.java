package dev.expressive.emt.internal.features;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.Contour;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performance.Vibrato;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * A trait is one named number that a classifier may use. These are the mean, the spread and the
 * trend of values of a take's notes, each minus the neutral take's. A terms file names the traits
 * that it uses, so a trait once released keeps its name and its meaning. Pitch is not among them,
 * since a change of mode is not a way of playing.
 */
public final class NoteTraits {
  private static final List<String> STATISTICS = List.of("mean", "spread", "trend");

  private NoteTraits() {}

  /** NaN is a trait that the takes do not show. */
  public static Map<String, Double> of(Performance take, Performance neutral) {
    Map<String, Double> traits = new LinkedHashMap<>();
    values()
        .forEach(
            (name, value) -> {
              double[] own = NoteStatistics.of(take, value).summary();
              double[] plain = NoteStatistics.of(neutral, value).summary();
              for (int i = 0; i < own.length; i++) {
                traits.put(name + "." + STATISTICS.get(i), own[i] - plain[i]);
              }
            });
    return traits;
  }

  /** Whether it tells how a value varies over the notes, and not what it is on the whole. */
  public static boolean isOfVariation(String name) {
    return name.endsWith(".spread") || name.endsWith(".trend");
  }

  public static List<String> names() {
    return values().keySet().stream()
        .flatMap(name -> STATISTICS.stream().map(statistic -> name + "." + statistic))
        .collect(toList());
  }

  private static Map<String, ToDoubleFunction<PlayedNote>> values() {
    Map<String, ToDoubleFunction<PlayedNote>> values = new LinkedHashMap<>();
    values.put("duration", note -> Math.log(note.durationSeconds()));
    values.put("legato", PlayedNote::legato);
    values.put("level", note -> Math.log(note.amplitude()));
    values.put(
        "crest",
        note -> note.contour().map(contour -> -Math.log(contour.rms())).orElse(Double.NaN));
    values.put(
        "unrest",
        note ->
            note.contour()
                .map(contour -> unrest(contour, note.durationSeconds()))
                .orElse(Double.NaN));
    values.put("peak", note -> note.contour().map(Contour::peakShare).orElse(Double.NaN));
    values.put("centroid", note -> note.envelopeCentroid().orElse(Double.NaN));
    values.put("attack", note -> Math.log(note.attackSeconds().orElse(Double.NaN)));
    values.put("colour", note -> Math.log(note.brightnessHz().orElse(Double.NaN)));
    values.put("rate", note -> note.vibrato().map(Vibrato::rateHz).orElse(Double.NaN));
    values.put("extent", note -> note.vibrato().map(Vibrato::extentSemitones).orElse(0.0));
    return values;
  }

  /**
   * How fast the level moves within a note: the logarithm of its median step, in nepers a second.
   */
  private static double unrest(Contour contour, double seconds) {
    double[] levels = contour.levels();
    double[] steps = new double[levels.length - 1];
    Arrays.setAll(steps, i -> Math.abs(Math.log((levels[i + 1] + 1e-3) / (levels[i] + 1e-3))));
    return Math.log(0.1 + Maths.median(steps) * steps.length / seconds);
  }
}
