package dev.expressive.core.style.internal;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Maths;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * For each feature, the edges that sort its values into a few bins, which are all that a tree asks
 * about.
 */
final class Bins {
  static final int COUNT = 32;

  /** The outer bins are narrow, since what is rare, such as the last bar, often matters most. */
  private static final double[] OUTER_SHARES = {0.002, 0.006, 0.015};

  private static final int SAMPLES_PER_PIECE = 300;

  final List<String> names;
  final List<float[]> edges;

  Bins(List<String> names, List<float[]> edges) {
    this.names = names;
    this.edges = edges;
  }

  static Bins fit(List<Features> pieces) {
    List<String> names = pieces.get(0).names();
    return new Bins(
        names,
        names.parallelStream()
            .map(name -> edgesOf(pieces.stream().map(piece -> piece.get(name)).collect(toList())))
            .collect(toList()));
  }

  /** For features that have no names, from each piece's columns. */
  static Bins ofColumns(List<List<float[]>> pieces) {
    return new Bins(
        List.of(),
        IntStream.range(0, pieces.get(0).size())
            .mapToObj(
                feature ->
                    edgesOf(pieces.stream().map(piece -> piece.get(feature)).collect(toList())))
            .collect(toList()));
  }

  private static float[] edgesOf(List<float[]> pieces) {
    SplittableRandom random = new SplittableRandom(0);
    float[] sample = new float[pieces.size() * SAMPLES_PER_PIECE];
    for (int i = 0; i < sample.length; i++) {
      float[] column = pieces.get(i / SAMPLES_PER_PIECE);
      sample[i] = column[random.nextInt(column.length)];
    }
    Arrays.sort(sample);
    int inner = COUNT - 2 * OUTER_SHARES.length;
    DoubleStream shares =
        DoubleStream.concat(
            Arrays.stream(OUTER_SHARES).flatMap(share -> DoubleStream.of(share, 1 - share)),
            IntStream.range(1, inner).mapToDouble(i -> (double) i / inner));
    // An edge lies a little above a value that occurs, so that rounding cannot carry that value
    // over it.
    double[] distinct =
        Maths.sortedDistinct(
            shares.map(
                share -> (Math.rint(1e3 * sample[(int) (share * sample.length)]) + 0.75) / 1e3));
    float[] edges = new float[distinct.length];
    for (int i = 0; i < edges.length; i++) {
      edges[i] = (float) distinct[i];
    }
    return edges;
  }

  /** Each feature's bin for each chord, or for each note if it is a feature of notes. */
  byte[][] of(Features features) {
    byte[][] columns = new byte[names.size()][];
    Arrays.setAll(columns, feature -> binned(features.get(names.get(feature)), feature));
    return columns;
  }

  byte[][] of(List<float[]> columns) {
    return IntStream.range(0, columns.size())
        .mapToObj(feature -> binned(columns.get(feature), feature))
        .toArray(byte[][]::new);
  }

  /** The same, without holding all the features at once. */
  byte[][] of(Outline outline) {
    byte[][] columns = new byte[names.size()][];
    Map<String, Integer> places = new HashMap<>();
    for (int feature = names.size() - 1; feature >= 0; feature--) {
      places.put(names.get(feature), feature);
    }
    Features.forEach(
        outline,
        (name, values) -> {
          Integer feature = places.get(name);
          if (feature != null) {
            columns[feature] = binned(values, feature);
          }
        });
    return columns;
  }

  /** Those columns that are of chords, which come first. */
  byte[][] ofChords(byte[][] columns) {
    return Arrays.copyOf(
        columns, (int) names.stream().filter(name -> !Features.isOfNotes(name)).count());
  }

  /** Every column for each note, which takes its chord's bins. */
  byte[][] ofNotes(byte[][] columns, int[] chordOf) {
    byte[][] ofNotes = new byte[columns.length][];
    Arrays.setAll(
        ofNotes,
        feature ->
            Features.isOfNotes(names.get(feature))
                ? columns[feature]
                : picked(columns[feature], chordOf));
    return ofNotes;
  }

  static byte[] picked(byte[] column, int[] rows) {
    byte[] picked = new byte[rows.length];
    for (int i = 0; i < rows.length; i++) {
      picked[i] = column[rows[i]];
    }
    return picked;
  }

  private byte[] binned(float[] values, int feature) {
    float[] own = edges.get(feature);
    long[] padded = new long[COUNT];
    for (int i = 0; i < COUNT; i++) {
      padded[i] = rankOf(i < own.length ? own[i] : Float.POSITIVE_INFINITY);
    }
    byte[] bins = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      bins[i] = i > 0 && values[i] == values[i - 1] ? bins[i - 1] : binOf(values[i], padded);
    }
    return bins;
  }

  /**
   * A binary search of 32 edges. It has no branches, since the processor could not predict them.
   */
  private static byte binOf(float value, long[] edgeRanks) {
    long rank = Float.isNaN(value) ? Integer.MIN_VALUE : rankOf(value);
    int bin = (int) ((edgeRanks[15] - rank) >> 63) & 16;
    bin += (int) ((edgeRanks[bin + 7] - rank) >> 63) & 8;
    bin += (int) ((edgeRanks[bin + 3] - rank) >> 63) & 4;
    bin += (int) ((edgeRanks[bin + 1] - rank) >> 63) & 2;
    return (byte) (bin + ((edgeRanks[bin] - rank) >>> 63));
  }

  /** A whole number that is in the same order as the floats are. */
  private static long rankOf(float value) {
    int bits = Float.floatToRawIntBits(value + 0f);
    return bits ^ ((bits >> 31) >>> 1);
  }
}
