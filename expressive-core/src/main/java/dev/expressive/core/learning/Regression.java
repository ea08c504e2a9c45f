package dev.expressive.core.learning;

import dev.expressive.core.internal.Maths;
import java.util.List;
import java.util.Optional;

/** Pools the contrasts of one parameter in several takes into one k and m. */
final class Regression {
  /** How far from 1 an m is expected to lie, before any evidence. */
  private static final double EXPECTED_RANGE_SPREAD = 0.35;

  /** Unexplained variation this many times the neutral take's own halves the trust in m. */
  private static final double DOUBTFUL_NOISE = 3;

  private Regression() {}

  static Optional<Fit> of(List<Contrast> all) {
    List<Contrast> contrasts = all.stream().filter(contrast -> contrast.count() > 0).toList();
    if (contrasts.isEmpty()) {
      return Optional.empty();
    }
    // Each take has a level of its own, so that one louder performer does not pass for a wider
    // range.
    double shift =
        Math.exp(
            contrasts.stream()
                .mapToDouble(contrast -> Math.log(ratioOf(contrast)))
                .average()
                .orElseThrow());
    double neutralSquares = 0;
    double products = 0;
    double playedSquares = 0;
    int freedom = -1;
    for (Contrast contrast :
        contrasts.stream().filter(Contrast::hasRange).map(Contrast::withoutStrays).toList()) {
      double neutralMean = contrast.mean((neutral, played) -> neutral);
      double playedMean = contrast.mean((neutral, played) -> played);
      double scale = shift / ratioOf(contrast);
      neutralSquares +=
          contrast.count() * contrast.mean((neutral, played) -> Math.pow(neutral - neutralMean, 2));
      products +=
          contrast.count()
              * scale
              * contrast.mean((neutral, played) -> (neutral - neutralMean) * (played - playedMean));
      playedSquares +=
          contrast.count()
              * scale
              * scale
              * contrast.mean((neutral, played) -> Math.pow(played - playedMean, 2));
      freedom += contrast.count() - 1;
    }
    int notes = contrasts.stream().mapToInt(Contrast::count).sum();
    if (freedom < 1 || neutralSquares < 1e-6 * notes) {
      return Optional.of(new Fit(bounded(shift), 1, Double.NaN, notes));
    }
    double slope = products / neutralSquares;
    double noise = Math.max(0, playedSquares - slope * products) / neutralSquares;
    double trust =
        1
            / (1 + noise / freedom / Math.pow(EXPECTED_RANGE_SPREAD, 2))
            / (1 + noise / DOUBTFUL_NOISE);
    double explained = playedSquares > 0 ? slope * products / playedSquares : 1;
    return Optional.of(
        new Fit(
            bounded(shift), Maths.clamp(Maths.between(1, slope, trust), 0, 20), explained, notes));
  }

  private static double ratioOf(Contrast contrast) {
    return contrast.mean((neutral, played) -> played) / contrast.mean((neutral, played) -> neutral);
  }

  private static double bounded(double shift) {
    return Maths.clamp(shift, 0.05, 20);
  }
}
