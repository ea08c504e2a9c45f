package dev.expressive.benchmarks;

import dev.expressive.core.alignment.Follower;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Score;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;

/**
 * What it costs to follow one note of a long piece, played well and played as if it were another.
 */
final class FollowingCost {
  private static final int PASSES = 5;
  private static final double MOST_MICROS = 250;

  private FollowingCost() {}

  static void measure(Score score, Figures figures) {
    List<PlayedNote> take = Performer.of(score).perform().notes();
    figures.show("notes in the score", score.notes().size());
    figures.atMost("a right note, µs", microsForANote(score, take, PlayedNote::key), MOST_MICROS);
    Random random = new Random(1);
    figures.atMost(
        "a random note, when it searches everywhere, µs",
        microsForANote(score, take, note -> 48 + random.nextInt(36)),
        2 * MOST_MICROS);
  }

  private static double microsForANote(
      Score score, List<PlayedNote> take, ToIntFunction<PlayedNote> key) {
    double least = Double.POSITIVE_INFINITY;
    for (int pass = 0; pass < PASSES; pass++) {
      Follower follower = Follower.of(score);
      long start = System.nanoTime();
      take.forEach(note -> follower.hear(key.applyAsInt(note), note.onsetSeconds()));
      least = Math.min(least, (System.nanoTime() - start) / 1e3 / take.size());
    }
    return least;
  }
}
