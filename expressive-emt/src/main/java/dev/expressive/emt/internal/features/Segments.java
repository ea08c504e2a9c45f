package dev.expressive.emt.internal.features;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.TakeScore;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performance.TimeMap;
import dev.expressive.core.score.Score;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Cuts a performance into segments of four bars (Yang and others 2016, section 2.3), or without a
 * score into phrases.
 */
public final class Segments {
  private static final int BARS = 4;

  /**
   * Phrases stand in for four bars. Four bars of 4/4 last 10 s at 96 beats a minute, and four of
   * 2/4 last 3 s at 160.
   */
  private static final double SHORTEST_PHRASE_SECONDS = 3;

  private static final double LONGEST_PHRASE_SECONDS = 10;

  private Segments() {}

  /** The times of the first onset, of each cut, and of the last note's end. There is a note. */
  public static double[] of(Performance performance) {
    double first = performance.notes().get(0).onsetSeconds();
    double last = performance.notes().get(performance.notes().size() - 1).onsetSeconds();
    double end =
        performance.notes().stream().mapToDouble(PlayedNote::endSeconds).max().getAsDouble();
    DoubleStream cuts =
        performance
            .score()
            .filter(score -> !TakeScore.isTitle(score.title()))
            .map(score -> byBars(score, performance.timeMap()))
            .orElseGet(() -> byPhrases(performance.notes()));
    return Maths.sortedDistinct(
        DoubleStream.concat(
            cuts.filter(cut -> cut > first + 0.05 && cut <= last),
            DoubleStream.of(first, Math.max(end, first + 1e-3))));
  }

  private static DoubleStream byBars(Score score, TimeMap map) {
    int pickup = score.bars().get(0).sinceDownbeat(0) > 0 ? 1 : 0;
    return IntStream.range(pickup + BARS, score.bars().size())
        .filter(bar -> (bar - pickup) % BARS == 0)
        .mapToDouble(bar -> map.secondsAt(score.bars().get(bar).quarter()));
  }

  /**
   * Each phrase ends where, within a phrase's possible length, the wait for the next onset is
   * longest; a silence counts twice.
   */
  private static DoubleStream byPhrases(List<PlayedNote> notes) {
    DoubleStream.Builder cuts = DoubleStream.builder();
    double last = notes.get(notes.size() - 1).onsetSeconds();
    int start = 0;
    while (last - notes.get(start).onsetSeconds() > LONGEST_PHRASE_SECONDS) {
      int best = -1;
      double longest = -1;
      for (int i = start + 1; i < notes.size(); i++) {
        double length = notes.get(i).onsetSeconds() - notes.get(start).onsetSeconds();
        double wait =
            notes.get(i).onsetSeconds()
                - notes.get(i - 1).onsetSeconds()
                + Math.max(0, notes.get(i).onsetSeconds() - notes.get(i - 1).endSeconds());
        if (length > LONGEST_PHRASE_SECONDS && best >= 0) {
          break;
        } else if (length >= SHORTEST_PHRASE_SECONDS && wait > longest) {
          best = i;
          longest = wait;
        }
      }
      start = best;
      cuts.add(notes.get(start).onsetSeconds());
    }
    return cuts.build();
  }
}
