package dev.expressive.core.style.internal;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Maths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Gradient boosting (Friedman, 2002) with a level of its own for each piece, so that the trees
 * learn what varies within a piece and not how one recording differs from another. Each tree sees a
 * random part of the rows and features; the same input gives the same trees.
 */
final class Boosting {
  private static final int ROWS_PER_TREE = 24_000;
  private static final double SHARE_OF_FEATURES = 0.25;
  private static final int DEPTH = 6;

  private final byte[][] columns;
  private final float[] targets;
  private final float[] sums;

  /** Each piece's first row, and then the end. */
  private final int[] starts;

  private final double[] cumulativeWeights;
  private final double[] levels;
  private final SplittableRandom random = new SplittableRandom(1);

  /** One piece's rows. A weight of 0 is a row without a target. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Rows(byte[][] columns, double[] targets, double[] weights) {}

  private Boosting(List<Rows> pieces) {
    List<int[]> kept =
        pieces.stream()
            .map(
                piece ->
                    IntStream.range(0, piece.weights().length)
                        .filter(row -> piece.weights()[row] > 0)
                        .toArray())
            .collect(toList());
    starts = new int[pieces.size() + 1];
    for (int piece = 0; piece < pieces.size(); piece++) {
      starts[piece + 1] = starts[piece] + kept.get(piece).length;
    }
    int count = starts[pieces.size()];
    columns = new byte[pieces.get(0).columns().length][count];
    targets = new float[count];
    sums = new float[count];
    cumulativeWeights = new double[count];
    levels = new double[pieces.size()];
    double total = 0;
    for (int piece = 0; piece < pieces.size(); piece++) {
      Rows rows = pieces.get(piece);
      int[] own = kept.get(piece);
      for (int feature = 0; feature < columns.length; feature++) {
        System.arraycopy(
            Bins.picked(rows.columns()[feature], own),
            0,
            columns[feature],
            starts[piece],
            own.length);
      }
      for (int i = 0; i < own.length; i++) {
        total += rows.weights()[own[i]];
        targets[starts[piece] + i] = (float) rows.targets()[own[i]];
        cumulativeWeights[starts[piece] + i] = total;
      }
    }
  }

  /** Without a level for each piece, the trees learn the differences between pieces too. */
  static Forest fit(List<Rows> pieces, int treeCount, double rate, boolean levelPerPiece) {
    List<Rows> known =
        pieces.stream()
            .filter(piece -> Arrays.stream(piece.weights()).anyMatch(weight -> weight > 0))
            .collect(toList());
    return known.isEmpty()
        ? new Forest(0, List.of())
        : new Boosting(known).boost(treeCount, rate, levelPerPiece);
  }

  private Forest boost(int treeCount, double rate, boolean levelPerPiece) {
    List<Tree> trees = new ArrayList<>();
    PackedRows all = new PackedRows(columns, 0, sums.length);

    level(levelPerPiece);
    while (trees.size() < treeCount) {
      int[] rows = sampleRows();
      float[] errors = new float[rows.length];
      for (int i = 0, piece = 0; i < rows.length; i++) {
        while (rows[i] >= starts[piece + 1]) {
          piece++;
        }
        errors[i] = (float) (targets[rows[i]] - sums[rows[i]] - levels[piece]);
      }
      int[] candidates =
          random
              .ints(0, columns.length)
              .distinct()
              .limit((long) Math.ceil(SHARE_OF_FEATURES * columns.length))
              .toArray();
      Tree tree = new TreeGrower(columns, candidates, rows, errors).grow(DEPTH, rate);
      all.add(tree, sums);
      trees.add(tree);
      level(levelPerPiece);
    }
    return new Forest((float) Maths.median(levels), trees);
  }

  /** Sets each piece's level to its mean error, or all to the mean of those. */
  private void level(boolean perPiece) {
    for (int piece = 0; piece < levels.length; piece++) {
      double before = starts[piece] == 0 ? 0 : cumulativeWeights[starts[piece] - 1];
      double last = before;
      double sum = 0;
      for (int row = starts[piece]; row < starts[piece + 1]; row++) {
        sum += (cumulativeWeights[row] - last) * (targets[row] - sums[row]);
        last = cumulativeWeights[row];
      }
      levels[piece] = last > before ? sum / (last - before) : 0;
    }
    if (!perPiece) {
      Arrays.fill(levels, StatUtils.mean(levels));
    }
  }

  /**
   * In order, each as often as its weight asks: one from each of so many equal slices of the total.
   */
  private int[] sampleRows() {
    int[] rows = new int[Math.min(ROWS_PER_TREE, sums.length)];
    double slice = cumulativeWeights[sums.length - 1] / rows.length;
    for (int i = 0, row = 0; i < rows.length; i++) {
      double point = (i + random.nextDouble()) * slice;
      while (row + 1 < sums.length && cumulativeWeights[row] < point) {
        row++;
      }
      rows[i] = row;
    }
    return rows;
  }
}
