package dev.expressive.emt.internal.classifier;

import static dev.expressive.core.internal.Lists.toList;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * ReliefF (Kononenko 1994), as used by Yang and others (2016, section 2.4): a trait is relevant as
 * far as it differs between an example and its nearest neighbours of other classes, and not between
 * it and those of its own.
 */
public final class ReliefF {
  /** From each class. Several are averaged, so that one odd example counts little. */
  private static final int NEIGHBOURS = 10;

  private ReliefF() {}

  /** Each column's relevance, which is about 0 for noise. Their values are on one scale. */
  public static double[] relevances(double[][] rows, int[] classes) {
    double[] weights = new double[rows[0].length];
    Map<Integer, List<Integer>> byClass =
        IntStream.range(0, rows.length)
            .boxed()
            .collect(Collectors.groupingBy(row -> classes[row], TreeMap::new, Collectors.toList()));
    for (int row = 0; row < rows.length; row++) {
      int self = row;
      double[] distances =
          Arrays.stream(rows)
              .mapToDouble(other -> MathArrays.distance1(rows[self], other))
              .toArray();
      double strangers = rows.length - byClass.getOrDefault(classes[row], List.of()).size();
      byClass.forEach(
          (other, members) -> {
            List<Integer> nearest =
                members.stream()
                    .filter(member -> member != self)
                    .sorted(Comparator.comparingDouble(member -> distances[member]))
                    .limit(NEIGHBOURS)
                    .collect(toList());
            double share = other == classes[self] ? -1 : members.size() / strangers;
            for (int neighbour : nearest) {
              Arrays.setAll(
                  weights,
                  column ->
                      weights[column]
                          + share
                              * Math.abs(rows[self][column] - rows[neighbour][column])
                              / nearest.size());
            }
          });
    }
    return weights;
  }
}
