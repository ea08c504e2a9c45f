package dev.expressive.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.expressive.core.musicxml.MusicXml;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.space.Point;
import dev.expressive.core.space.Trajectory;
import dev.expressive.core.style.Style;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;

/** The published facts, measured on performances of the opening of K. 545. */
class PresetsTest {
  private static final Performer MOZART =
      Performer.of(MusicXml.read(Path.of("samples/mozart-k545.musicxml")));
  private static final List<String> SENSES =
      List.of("bright", "dark", "hard", "soft", "heavy", "light");

  private static double[] each(String intention, ToDoubleFunction<PlayedNote> value) {
    return MOZART.perform(intention).notes().stream().mapToDouble(value).toArray();
  }

  private static double shift(String intention, ToDoubleFunction<PlayedNote> value) {
    return StatUtils.mean(each(intention, value)) / StatUtils.mean(each("natural", value));
  }

  private static double speed(String intention) {
    return 1 / shift(intention, PlayedNote::onsetSeconds);
  }

  private static double legato(String intention) {
    return shift(intention, PlayedNote::legato);
  }

  private static double intensity(String intention) {
    return shift(intention, PlayedNote::velocity);
  }

  private static double range(String intention) {
    return Math.sqrt(
        StatUtils.variance(each(intention, PlayedNote::velocity))
            / StatUtils.variance(each("natural", PlayedNote::velocity)));
  }

  private static Point place(String intention) {
    return MOZART.space().intention(intention).point();
  }

  private static double[] correlations(ToDoubleFunction<String> axis) {
    return Stream.<ToDoubleFunction<String>>of(
            PresetsTest::speed, PresetsTest::legato, PresetsTest::intensity)
        .mapToDouble(
            value ->
                new PearsonsCorrelation()
                    .correlation(
                        SENSES.stream().mapToDouble(axis).toArray(),
                        SENSES.stream().mapToDouble(value).toArray()))
        .toArray();
  }

  @Test
  void theAxesCorrelateWithSpeedLegatoAndIntensityAsPublished() {
    assertThat(correlations(name -> place(name).x()))
        .containsExactly(new double[] {0.65, -0.28, -0.25}, within(0.03));
    assertThat(correlations(name -> place(name).y()))
        .containsExactly(new double[] {0.33, -0.72, 0.73}, within(0.03));
  }

  @Test
  void theIntentionsStandWherePublished() {
    assertThat(Stream.of("bright", "dark", "heavy").map(name -> place(name).x()))
        .containsExactly(0.8, -0.8, -0.75);
    assertThat(Stream.of("hard", "heavy", "soft", "light").map(name -> place(name).y()))
        .containsExactly(0.6, 0.5, -0.7, -0.5);
  }

  @Test
  void legatoAndIntensityAreAsPublished() {
    assertThat(new double[] {legato("hard"), legato("soft")})
        .containsExactly(new double[] {0.92, 1.43}, within(0.05));
    assertThat(
            new double[] {
              intensity("hard"),
              intensity("heavy"),
              intensity("soft"),
              range("heavy"),
              range("bright")
            })
        .containsExactly(new double[] {1.06, 1.06, 0.92, 0.70, 1.06}, within(0.015));
    assertThat(range("light")).isGreaterThan(range("heavy"));
  }

  @Test
  void theEmotionsRankAsPublished() {
    assertThat(
            Stream.of("sad", "calm", "natural", "happy", "angry").map(PresetsTest::speed).toList())
        .isSorted();
    assertThat(
            Stream.of("sad", "calm", "natural", "happy", "angry")
                .map(PresetsTest::intensity)
                .toList())
        .isSorted();
    assertThat(Stream.of("happy", "natural", "calm", "sad").map(PresetsTest::legato).toList())
        .isSorted();
  }

  @Test
  void aTrajectoryPassesSmoothlyThroughItsIntentions() {
    List<String> stops = List.of("hard", "bright", "light", "soft");
    List<PlayedNote> natural = MOZART.perform().notes();
    List<PlayedNote> path =
        MOZART.perform(Trajectory.through(stops.toArray(String[]::new))).notes();
    double last = natural.get(natural.size() - 1).onsetSeconds();
    for (int stop = 0; stop < stops.size(); stop++) {
      double seconds = last * stop / 3;
      int nearest =
          IntStream.range(0, natural.size())
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      i -> Math.abs(natural.get(i).onsetSeconds() - seconds)))
              .orElseThrow();
      assertThat(path.get(nearest).velocity())
          .isCloseTo(each(stops.get(stop), PlayedNote::velocity)[nearest], within(0.3));
    }
    Performer even =
        Performer.of(MOZART.score().orElseThrow())
            .withStyle(Style.nominal().without("dynamics").without("hairpins"));
    double[] velocities =
        even.perform(Trajectory.through(stops.toArray(String[]::new))).notes().stream()
            .mapToDouble(PlayedNote::velocity)
            .toArray();
    assertThat(
            IntStream.range(1, velocities.length)
                .mapToDouble(i -> Math.abs(velocities[i] - velocities[i - 1]))
                .max()
                .orElseThrow())
        .isLessThan(1);
    assertThat(StatUtils.max(velocities) - StatUtils.min(velocities)).isGreaterThan(10);
  }
}
