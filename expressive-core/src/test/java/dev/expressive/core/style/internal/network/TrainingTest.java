package dev.expressive.core.style.internal.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;

class TrainingTest {
  private static final int CHORDS = 600;

  /** One note to a chord. Its one feature is 1 now and then. */
  private static Sequence sequence(long seed) {
    Random random = new Random(seed);
    byte[] marks = new byte[CHORDS];
    for (int i = 0; i < CHORDS; i++) {
      marks[i] = (byte) (random.nextInt(8) == 0 ? 1 : 0);
    }
    double[] intervals = new double[CHORDS];
    Arrays.fill(intervals, 0.25);
    return new Sequence(
        new byte[][] {new byte[CHORDS]},
        new byte[][] {marks},
        IntStream.range(0, CHORDS).toArray(),
        intervals);
  }

  /** Rises toward each mark from the notes before it, or with -1 falls away after it. */
  private static double[] approach(Sequence sequence, int direction) {
    double[] values = new double[CHORDS];
    for (int i = direction > 0 ? CHORDS - 2 : 1; i >= 0 && i < CHORDS; i -= direction) {
      values[i] = 2 * sequence.ofNotes()[0][i + direction] + 0.6 * values[i + direction];
    }
    return values;
  }

  private static Network fit() {
    double[] weights = new double[CHORDS];
    Arrays.fill(weights, 1);
    return Training.fit(
        IntStream.range(0, 8)
            .mapToObj(TrainingTest::sequence)
            .map(
                piece ->
                    new Training.Piece(
                        piece,
                        List.of(new Target(approach(piece, -1), weights, 3)),
                        List.of(new Target(approach(piece, 1), weights, 3))))
            .toList(),
        share -> {});
  }

  @Test
  void itLearnsWhatOnlyTheNotesBeforeAndAfterCanTellAndAlwaysAlike() {
    Sequence unseen = sequence(99);
    Network.Prediction predicted = fit().predict(unseen);
    assertThat(new PearsonsCorrelation().correlation(predicted.ofChords()[0], approach(unseen, 1)))
        .isGreaterThan(0.9);
    assertThat(new PearsonsCorrelation().correlation(predicted.ofNotes()[0], approach(unseen, -1)))
        .isGreaterThan(0.9);
    assertThat(fit().predict(unseen).ofNotes()).isDeepEqualTo(predicted.ofNotes());
  }
}
