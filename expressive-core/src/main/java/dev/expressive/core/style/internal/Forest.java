package dev.expressive.core.style.internal;

import java.util.Arrays;
import java.util.List;

/** A sum of trees. */
record Forest(float intercept, List<Tree> trees) {
  double[] predict(byte[][] columns) {
    float[] sums = new float[columns[0].length];
    long[][] packed = Arrays.stream(columns).map(Tree::packed).toArray(long[][]::new);
    trees.forEach(tree -> tree.addTo(sums, feature -> packed[feature]));
    double[] predicted = new double[sums.length];
    Arrays.setAll(predicted, row -> sums[row] + intercept);
    return predicted;
  }
}
