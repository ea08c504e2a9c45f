package dev.expressive.core.style.internal;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.score.OpenTempo;
import dev.expressive.core.score.Score;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** How much faster than the cues' choice the players of a style take each open tempo. */
record SectionTempos(Regression regression) implements FittedTempo {
  static final int TERMS = TempoTerms.NAMES.size();
  private static final double RIDGE = 0.5;

  /** A shorter section counts for less. */
  private static final double FULL_BARS = 32;

  /** Every piece teaches it, with its figures taken away. */
  static SectionTempos fit(Map<Score, List<Performance>> takes, Function<Score, Deviations> cued) {
    List<Regression.Case> cases =
        List.copyOf(takes.entrySet()).parallelStream()
            .flatMap(
                piece ->
                    casesOf(TempoModel.withoutFigures(piece.getKey()), piece.getValue(), cued)
                        .stream())
            .collect(toList());
    return new SectionTempos(Regression.fit(cases, TERMS, RIDGE));
  }

  @Override
  public void set(Score score, Deviations deviations) {
    Map<OpenTempo, Double> factors = new LinkedHashMap<>();
    for (OpenTempo open : score.openTempos()) {
      factors.put(
          open, StrictMath.exp(TempoChoice.trusted(TempoTerms.of(score, open), regression::at)));
    }
    TempoChoice.apply(factors, deviations);
  }

  private static List<Regression.Case> casesOf(
      Score bare, List<Performance> takes, Function<Score, Deviations> cued) {
    Outline outline = new Outline(bare, cued.apply(bare));
    List<double[]> timings =
        takes.stream()
            .map(take -> new Observation(outline, take).of(Aspect.TIMING))
            .collect(toList());
    List<Regression.Case> cases = new ArrayList<>();
    for (OpenTempo open : bare.openTempos()) {
      TempoTerms terms = TempoTerms.of(bare, open);
      double slowness =
          Maths.median(
              timings.stream()
                  .mapToDouble(timing -> medianIn(terms.passages(), outline, timing))
                  .filter(Double::isFinite)
                  .toArray());
      if (Double.isFinite(slowness) && terms.intervalCount() > 0) {
        cases.add(
            new Regression.Case(terms.values(), -slowness, Math.min(1, terms.bars() / FULL_BARS)));
      }
    }
    return cases;
  }

  private static double medianIn(
      List<OpenTempo.Passage> passages, Outline outline, double[] timing) {
    return Maths.median(
        passages.stream()
            .flatMapToInt(
                passage ->
                    IntStream.range(
                        Maths.ceilingIndex(outline.quarters, passage.quarter()),
                        Math.min(
                            timing.length,
                            Maths.ceilingIndex(outline.quarters, passage.endQuarter()))))
            .mapToDouble(chord -> timing[chord])
            .filter(Double::isFinite)
            .toArray());
  }
}
