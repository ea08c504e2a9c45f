package dev.expressive.core.learning;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.space.Parameter;
import java.util.List;
import java.util.Optional;

/**
 * Estimates one parameter's shift k and range m by linear regression of expressive takes on neutral
 * ones (Canazza and others 2004, section III-C and equation 1). Where the fit is weak, both fall
 * back toward 1.
 */
final class ShiftRangeRegression {
  /**
   * The prior standard deviation of m around 1. A slope with this standard error is trusted by
   * half.
   */
  private static final double EXPECTED_RANGE_SPREAD = 0.35;

  /**
   * A ratio of unexplained variance to the neutral take's variance. It halves the trust in m,
   * however many notes there are.
   */
  private static final double DOUBTFUL_NOISE = 3;

  private ShiftRangeRegression() {}

  static Optional<Fit> of(Parameter parameter, List<DeviationProfile> all) {
    List<DeviationProfile> profiles =
        all.stream().filter(profile -> profile.count() > 0).collect(toList());
    if (profiles.isEmpty()) {
      return Optional.empty();
    }
    // Each take has a level of its own, so that one louder performer does not pass for a wider
    // range.
    double shift =
        Math.exp(
            profiles.stream()
                .mapToDouble(profile -> Math.log(profile.shift()))
                .average()
                .getAsDouble());
    double neutralSquares = 0;
    double products = 0;
    double playedSquares = 0;
    int freedom = -1;
    for (DeviationProfile profile :
        profiles.stream()
            .filter(DeviationProfile::hasRange)
            .map(DeviationProfile::withoutOutliers)
            .collect(toList())) {
      double neutralMean = profile.mean((neutral, played) -> neutral);
      double playedMean = profile.mean((neutral, played) -> played);
      double scale = shift / profile.shift();
      neutralSquares +=
          profile.count() * profile.mean((neutral, played) -> Math.pow(neutral - neutralMean, 2));
      products +=
          profile.count()
              * scale
              * profile.mean((neutral, played) -> (neutral - neutralMean) * (played - playedMean));
      playedSquares +=
          profile.count()
              * scale
              * scale
              * profile.mean((neutral, played) -> Math.pow(played - playedMean, 2));
      freedom += profile.count() - 1;
    }
    int notes = profiles.stream().mapToInt(DeviationProfile::count).sum();
    boolean varies = freedom >= 1 && neutralSquares >= 1e-6 * notes;
    double slope = varies ? products / neutralSquares : 0;
    double unexplained = Math.max(0, playedSquares - slope * products);
    double doubt =
        unexplained
            / Math.max(1, freedom)
            / notes
            / Math.pow(shift * expectedShiftSpread(parameter), 2);
    double trustedShift = bounded(Math.pow(shift, 1 / (1 + doubt)));
    if (!varies) {
      return Optional.of(new Fit(trustedShift, 1, Double.NaN, notes));
    }
    double noise = unexplained / neutralSquares;
    double trust =
        1
            / (1 + noise / freedom / Math.pow(EXPECTED_RANGE_SPREAD, 2))
            / (1 + noise / DOUBTFUL_NOISE);
    double explained = playedSquares > 0 ? slope * products / playedSquares : 1;
    return Optional.of(
        new Fit(
            trustedShift, Maths.clamp(Maths.between(1, slope, trust), 0, 20), explained, notes));
  }

  /**
   * The prior standard deviation of a k's natural logarithm around 0. Where a few notes disagree by
   * more, k falls back toward 1.
   */
  private static double expectedShiftSpread(Parameter parameter) {
    return switch (parameter) {
      // A misplaced onset lengthens one interval by what it takes from the next, so the sum is
      // sure.
      case IOI -> Double.POSITIVE_INFINITY;
      case INTENSITY, ATTACK -> 0.5;
      case LEGATO -> 0.25;
      case BRIGHTNESS, ENVELOPE_CENTROID -> 0.12;
    };
  }

  private static double bounded(double shift) {
    return Maths.clamp(shift, 0.05, 20);
  }
}
