package dev.expressive.core.learning;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.space.Expression;
import dev.expressive.core.space.Parameter;
import dev.expressive.core.space.Point;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Where the intentions go, what the axes are named after, and the share of variance that they
 * explain.
 */
record Placement(Map<String, Point> places, List<String> axes, double explained) {
  /**
   * A floor for the standard deviation of a k's natural logarithm over the intentions: about 8%.
   * Smaller differences are not heard or are noise, and must not be scaled up into an axis.
   */
  private static final double LEAST_SHIFT_SPREAD = 0.08;

  /** The same floor for an m. It is higher, since a slope is estimated less surely than a mean. */
  private static final double LEAST_RANGE_SPREAD = 0.5;

  static Placement of(FactorAnalysis factors, List<String> labelOfRow) {
    return new Placement(factors.places(labelOfRow), factors.axes(), factors.explained());
  }

  /** By the factors of the k and m themselves. */
  static Placement of(Map<String, Expression> expressions) {
    List<Parameter> parameters = List.of(Parameter.values());
    List<String> columns =
        Stream.of("", " range")
            .flatMap(kind -> parameters.stream().map(parameter -> parameter.key() + kind))
            .collect(toList());
    double[][] table =
        expressions.values().stream()
            .map(
                expression ->
                    DoubleStream.concat(
                            parameters.stream()
                                .mapToDouble(each -> Math.log(expression.shift(each))),
                            parameters.stream().mapToDouble(expression::range))
                        .toArray())
            .toArray(double[][]::new);
    double[][] comparable =
        FactorAnalysis.standardised(
            table, column -> column < parameters.size() ? LEAST_SHIFT_SPREAD : LEAST_RANGE_SPREAD);
    return of(new FactorAnalysis(comparable, columns), List.copyOf(expressions.keySet()));
  }
}
