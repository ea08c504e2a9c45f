package dev.expressive.core.learning;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Expression;
import dev.expressive.core.space.Intention;
import dev.expressive.core.space.Mapping;
import dev.expressive.core.space.Parameter;
import dev.expressive.core.space.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * A control space learned from takes, with the figures that say how far to trust it. Each take is
 * aligned with the neutral takes of its performer and piece, and regressed on them (Canazza and
 * others 2004, section III-C). Immutable.
 *
 * <pre>{@code
 * ControlSpace space = LearnedSpace.of(List.of(Take.of("neutral", plain), Take.of("sad", sad))).space();
 * }</pre>
 */
public final class LearnedSpace {
  private final Map<String, Map<Parameter, Fit>> fits = new LinkedHashMap<>();
  private final ControlSpace space;
  private final double explained;

  private LearnedSpace(List<Take> takes, @Nullable Ratings ratings) {
    Map<String, Expression> expressions =
        new LinkedHashMap<>(Map.of(Take.NEUTRAL, Expression.NEUTRAL));
    TakePair.allOf(takes).stream()
        .collect(Collectors.groupingBy(TakePair::label, LinkedHashMap::new, Collectors.toList()))
        .forEach((label, pairs) -> expressions.put(label, estimate(label, pairs)));
    Placement placement =
        ratings == null
            ? Placement.of(expressions)
            : ratings.place(takes, List.copyOf(fits.keySet()));
    List<Intention> intentions = new ArrayList<>();
    expressions.forEach(
        (label, expression) ->
            intentions.add(
                Intention.of(label, 0, 0, expression)
                    .movedTo(placement.places().getOrDefault(label, Point.ORIGIN))));
    boolean recorded = takes.stream().anyMatch(take -> take.performance().isRecorded());
    space =
        ControlSpace.of("learned", intentions)
            .withAxes(placement.axes().get(0), placement.axes().get(1))
            .with(
                recorded ? ControlSpace.Intensities.AMPLITUDE : ControlSpace.Intensities.VELOCITY);
    explained = placement.explained();
  }

  /**
   * Learns an intention for each label, placed by the two principal factors of their own k and m.
   *
   * @throws ExpressiveException naming a take that has no neutral one, or is of other music
   */
  public static LearnedSpace of(List<Take> takes) {
    return new LearnedSpace(takes, null);
  }

  /** The same, placed by the two principal factors of listeners' ratings. */
  public static LearnedSpace of(List<Take> takes, Ratings ratings) {
    return new LearnedSpace(takes, Objects.requireNonNull(ratings));
  }

  /** With the inverse-square mapping, and "neutral" at the origin. */
  public ControlSpace space() {
    return space;
  }

  /** An intention's fit for each parameter that its takes have. */
  public Map<Parameter, Fit> fitsOf(String label) {
    return Collections.unmodifiableMap(fits.getOrDefault(space.intention(label).label(), Map.of()));
  }

  /**
   * The share of the variance, of the ratings or else of the k and m, that the two axes explain.
   */
  public double varianceExplained() {
    return explained;
  }

  /**
   * The share of the variance in a parameter's k that the linear mapping's plane explains; empty if
   * it does not vary.
   */
  public OptionalDouble planeRSquared(Parameter parameter) {
    ControlSpace linear = space.with(Mapping.LINEAR);
    double variance =
        StatUtils.populationVariance(
            space.intentions().stream()
                .mapToDouble(each -> each.expression().shift(parameter))
                .toArray());
    double missed =
        space.intentions().stream()
            .mapToDouble(
                each ->
                    Math.pow(
                        each.expression().shift(parameter)
                            - linear.at(each.point()).shift(parameter),
                        2))
            .average()
            .getAsDouble();
    return variance > 1e-12 ? OptionalDouble.of(1 - missed / variance) : OptionalDouble.empty();
  }

  private Expression estimate(String label, List<TakePair> pairs) {
    Map<Parameter, Fit> own = new EnumMap<>(Parameter.class);
    for (Parameter parameter : Parameter.values()) {
      ShiftRangeRegression.of(
              parameter,
              pairs.stream().map(pair -> DeviationProfile.of(pair, parameter)).collect(toList()))
          .ifPresent(fit -> own.put(parameter, fit));
    }
    fits.put(label, own);
    Expression expression = Expression.NEUTRAL;
    for (Map.Entry<Parameter, Fit> fit : own.entrySet()) {
      expression = expression.with(fit.getKey(), fit.getValue().shift(), fit.getValue().range());
    }
    return expression;
  }
}
