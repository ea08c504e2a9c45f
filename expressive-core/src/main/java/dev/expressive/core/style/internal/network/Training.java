package dev.expressive.core.style.internal.network;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Maths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/**
 * Fits the network by AdamW (Loshchilov and Hutter, 2019) on windows drawn from the pieces. The
 * same pieces give the same network, on any number of processors.
 */
public final class Training {
  private static final int WINDOW_CHORDS = 64;
  private static final int WINDOWS_PER_STEP = 4;
  private static final int PASSES = 14;
  private static final double RATE = 0.004;
  private static final double WEIGHT_DECAY = 0.25;
  private static final double MOMENTUM = 0.9;
  private static final double SQUARES_KEPT = 0.99;
  private static final double WARMING_SHARE = 0.05;

  /** A piece ten times as long is drawn about three times as often. */
  private static final double WEIGHT_BY_SIZE = 0.5;

  /** A rare feature, whose bin is nearly always the same, is not blown up beyond this. */
  private static final double LEAST_SPREAD_BINS = 0.3;

  private final List<Piece> pieces;
  private final double[] cumulativeWeights;
  private final SplittableRandom random = new SplittableRandom(1);
  private final int[][] shapes;
  private final Network network;
  private final List<float[][]> means;
  private final List<float[][]> squares;

  /** A piece, with a target for each output. */
  public record Piece(Sequence sequence, List<Target> ofNotes, List<Target> ofChords) {}

  /** What one window has shown. */
  private record Finding(List<float[][]> gradients, Runnable correctLevels) {}

  private Training(List<Piece> pieces) {
    this.pieces = pieces;
    cumulativeWeights = new double[pieces.size()];
    for (int i = 0; i < pieces.size(); i++) {
      cumulativeWeights[i] =
          (i == 0 ? 0 : cumulativeWeights[i - 1])
              + StrictMath.pow(pieces.get(i).sequence.chords(), WEIGHT_BY_SIZE);
    }
    Piece any = pieces.get(0);
    shapes =
        Network.shapesOf(
            any.sequence.ofChords().length,
            any.sequence.ofNotes().length,
            any.ofNotes.size(),
            any.ofChords.size());
    means = zeros();
    squares = zeros();
    network = untrained();
  }

  public static Network fit(List<Piece> pieces, DoubleConsumer progress) {
    Training training = new Training(pieces);
    long windows =
        pieces.stream().mapToLong(piece -> 1 + piece.sequence.chords() / WINDOW_CHORDS).sum();
    int steps = (int) (PASSES * windows / WINDOWS_PER_STEP);
    for (int step = 1; step <= steps; step++) {
      double share = (double) step / (steps + 1);
      training.step(
          step, RATE * Math.min(share / WARMING_SHARE, (1 - share) / (1 - WARMING_SHARE)));
      progress.accept(share);
    }
    return training.finished();
  }

  /**
   * With the pieces' usual level in each output's bias, and with weights that a file keeps exactly.
   */
  private Network finished() {
    List<float[][]> layers = network.layers();
    addLevels(layers.get(layers.size() - 2), Piece::ofNotes);
    addLevels(layers.get(layers.size() - 1), Piece::ofChords);
    for (float[][] layer : layers) {
      for (float[] row : layer) {
        for (int i = 0; i < row.length; i++) {
          row[i] =
              Network.WEIGHT_STEP
                  * Maths.clamp(
                      Math.round(row[i] / Network.WEIGHT_STEP), Short.MIN_VALUE, Short.MAX_VALUE);
        }
      }
    }
    return network;
  }

  private void addLevels(float[][] layer, Function<Piece, List<Target>> targets) {
    for (int output = 0; output < layer.length; output++) {
      int own = output;
      layer[own][layer[own].length - 1] +=
          (float)
              Maths.median(
                  pieces.stream()
                      .mapToDouble(piece -> targets.apply(piece).get(own).level())
                      .toArray());
    }
  }

  private Network untrained() {
    int ofChords = pieces.get(0).sequence.ofChords().length;
    float[] centres = new float[ofChords + pieces.get(0).sequence.ofNotes().length];
    float[] scales = new float[centres.length];
    for (int feature = 0; feature < centres.length; feature++) {
      double mean = 0;
      double square = 0;
      for (Piece piece : pieces) {
        byte[] bins =
            feature < ofChords
                ? piece.sequence.ofChords()[feature]
                : piece.sequence.ofNotes()[feature - ofChords];
        double share = 1.0 / bins.length / pieces.size();
        for (byte bin : bins) {
          mean += share * bin;
          square += share * bin * bin;
        }
      }
      centres[feature] = (float) mean;
      double variance = square - mean * mean;
      // A feature that never varied has taught nothing, and must not act where it does vary.
      scales[feature] =
          variance < 1e-6 ? 0 : (float) (1 / Math.max(LEAST_SPREAD_BINS, Math.sqrt(variance)));
    }
    List<float[][]> layers = zeros();
    for (float[][] layer : layers.subList(0, layers.size() - 2)) {
      for (float[] row : layer) {
        for (int input = 0; input + 1 < row.length; input++) {
          row[input] = (float) ((2 * random.nextDouble() - 1) / Math.sqrt(row.length));
        }
      }
    }
    return new Network(centres, scales, layers);
  }

  private void step(int number, double rate) {
    List<Finding> findings =
        random.longs(WINDOWS_PER_STEP).boxed().collect(toList()).parallelStream()
            .map(seed -> study(new SplittableRandom(seed)))
            .collect(toList());
    findings.forEach(finding -> finding.correctLevels.run());
    double corrected =
        rate
            * Math.sqrt(1 - StrictMath.pow(SQUARES_KEPT, number))
            / (1 - StrictMath.pow(MOMENTUM, number));
    for (int layer = 0; layer < shapes.length; layer++) {
      for (int row = 0; row < shapes[layer][0]; row++) {
        float[] gradient = findings.get(0).gradients.get(layer)[row];
        for (Finding other : findings.subList(1, findings.size())) {
          Matrices.add(1, other.gradients.get(layer)[row], gradient);
        }
        float[] weights = network.layers().get(layer)[row];
        float[] mean = means.get(layer)[row];
        float[] square = squares.get(layer)[row];
        for (int i = 0; i < weights.length; i++) {
          mean[i] = (float) Maths.between(gradient[i], mean[i], MOMENTUM);
          square[i] =
              (float) Maths.between(gradient[i] * gradient[i] + 1e-16, square[i], SQUARES_KEPT);
          weights[i] -=
              (float)
                  (corrected * mean[i] / (Math.sqrt(square[i]) + 1e-6)
                      + rate * WEIGHT_DECAY * weights[i]);
        }
      }
    }
  }

  private Finding study(SplittableRandom draw) {
    double point = draw.nextDouble() * cumulativeWeights[pieces.size() - 1];
    Piece piece = pieces.get(Maths.ceilingIndex(cumulativeWeights, point));
    int chords = piece.sequence.chords();
    int length = Math.min(chords, WINDOW_CHORDS);
    // Windows that would reach over an end are moved inside, so that the ends are seen as often.
    int from = Maths.clamp(draw.nextInt(chords) - length / 2, 0, chords - length);
    List<float[][]> gradients = zeros();
    Tape tape = new Tape(network.layers(), gradients, draw);
    Network.Outputs outputs = network.run(tape, piece.sequence, from, from + length);
    List<Runnable> corrections = new ArrayList<>();
    compare(piece.ofNotes, outputs.ofNotes(), piece.sequence.firstNoteOf(from), corrections);
    compare(piece.ofChords, outputs.ofChords(), from, corrections);
    tape.backpropagate();
    return new Finding(gradients, () -> corrections.forEach(Runnable::run));
  }

  private static void compare(
      List<Target> targets, Signal outputs, int from, List<Runnable> corrections) {
    for (int output = 0; output < targets.size(); output++) {
      Target target = targets.get(output);
      double error = target.compare(outputs.values[output], from, outputs.gradient[output]);
      corrections.add(() -> target.correctLevel(error));
    }
  }

  private List<float[][]> zeros() {
    return Arrays.stream(shapes).map(shape -> new float[shape[0]][shape[1] + 1]).collect(toList());
  }
}
