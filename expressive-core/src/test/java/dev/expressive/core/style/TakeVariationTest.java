package dev.expressive.core.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performance.Takes;
import dev.expressive.core.performance.TimeMap;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import dev.expressive.core.score.Scores;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;

class TakeVariationTest {
  private static final Score TUNE = Takes.tune(3, 300, false);

  private static double[] velocities(Performer performer) {
    return Playing.each(performer.perform(), PlayedNote::velocity);
  }

  @Test
  void aSeedGivesOneTakeAndAnotherSeedAnotherInEveryStyle() {
    Style stored =
        Style.read(
            new ByteArrayInputStream(
                "{'format': 'expressive-style', 'version': 1, 'base': 'none', 'weights': {'dynamics': 1}}"
                    .getBytes(StandardCharsets.UTF_8)));
    for (Style style : List.of(Style.rules(), Style.nominal(), stored)) {
      Performer performer = Performer.of(TUNE).withStyle(style);
      assertThat(velocities(performer.withSeed(1)))
          .isEqualTo(velocities(Performer.of(TUNE).withSeed(1).withStyle(style)))
          .isNotEqualTo(velocities(performer.withSeed(2)))
          .isNotEqualTo(velocities(performer));
      assertThat(velocities(performer.withStyle(style.without("take")).withSeed(1)))
          .isEqualTo(velocities(performer));
    }
  }

  @Test
  void takesDifferByPhrasesAndNotByNoise() {
    Performance take = Performer.of(TUNE).withStyle(Style.nominal()).withSeed(1).perform();
    for (ToDoubleFunction<PlayedNote> value :
        List.<ToDoubleFunction<PlayedNote>>of(
            PlayedNote::velocity,
            PlayedNote::legato,
            note -> note.ioiSeconds() / note.written().orElseThrow().quarters())) {
      double[] values = Playing.each(take, value);
      assertThat(
              new PearsonsCorrelation()
                  .correlation(Arrays.copyOf(values, 299), Arrays.copyOfRange(values, 1, 300)))
          .isGreaterThan(0.7);
    }
  }

  @Test
  void aRepeatIsNoCopyOfTheFirstPass() {
    Score.Builder twice = Score.builder().add(Cue.returnTo(16, 0));
    for (int i = 0; i < 32; i++) {
      twice.add(Note.of(60 + i % 16, i, 1));
    }
    double[] velocities =
        velocities(Performer.of(twice.build()).withStyle(Style.nominal()).withSeed(1));
    assertThat(
            IntStream.range(0, 16)
                .mapToDouble(i -> Math.abs(velocities[i] - velocities[i + 16]))
                .max()
                .orElseThrow())
        .isGreaterThan(2);
  }

  @Test
  void strictTimeStaysStrict() {
    TimeMap map =
        Performer.of(TUNE)
            .withStyle(Style.rules().withWeight("strict-time", 1))
            .withSeed(1)
            .perform()
            .timeMap();
    assertThat(map.tempoAt(50)).isCloseTo(map.tempoAt(10), within(1e-6));
  }

  @Property(seed = "1", tries = 60)
  void everyNoteOfAnyScoreIsPlayedInAnyTake(@ForAll long seed) {
    Score score = Scores.random(seed);
    assertThat(Performer.of(score).withSeed(seed).perform().notes())
        .filteredOn(note -> !note.id().isEmpty())
        .hasSameSizeAs(score.notes());
  }
}
