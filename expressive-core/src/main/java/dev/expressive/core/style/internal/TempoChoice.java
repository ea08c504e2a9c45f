package dev.expressive.core.style.internal;

import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Limits;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.OpenTempo;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Sets the open tempos of a score, each by a factor on what it has so far. */
final class TempoChoice {
  /** No factor's logarithm goes beyond this. */
  private static final double FURTHEST = 0.9;

  /** A passage of so many intervals is judged half by its music, and half by its words alone. */
  private static final double TELLING_INTERVALS = 8;

  private TempoChoice() {}

  /** The logarithm of a factor, drawn toward 0 where there is little music to go by. */
  static double trusted(TempoTerms terms, ToDoubleFunction<double[]> logFactor) {
    double count = terms.intervalCount();
    double trust = count * count / (count * count + TELLING_INTERVALS * TELLING_INTERVALS);
    return count == 0
        ? 0
        : trust * Maths.clamp(logFactor.applyAsDouble(terms.values()), -FURTHEST, FURTHEST);
  }

  /** Where the caller has fixed the opening tempo, the others keep their proportion to it. */
  static void apply(Map<OpenTempo, Double> factors, Deviations deviations) {
    double opening =
        factors.entrySet().stream()
            .filter(each -> each.getKey().passages().get(0).quarter() == 0)
            .mapToDouble(Map.Entry::getValue)
            .findFirst()
            .orElse(1);
    if (opening != 1) {
      deviations.scaleTempo(opening).scaleTempo(0, Limits.QUARTERS, share -> 1 / opening);
    }
    factors.forEach(
        (open, factor) ->
            open.passages()
                .forEach(
                    passage ->
                        deviations.scaleTempo(
                            passage.quarter(), passage.endQuarter(), share -> factor)));
  }
}
