package dev.expressive.core.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.expressive.core.alignment.Alignment;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performance.Takes;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Score;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Expression;
import dev.expressive.core.space.Parameter;
import dev.expressive.core.space.Point;
import dev.expressive.core.style.Style;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LearnedSpaceTest {
  private static final List<Point> PLANTED =
      List.of(
          new Point(0.9, 0),
          new Point(-0.7, 0.5),
          new Point(0.1, -0.7),
          new Point(-0.4, -0.4),
          new Point(0.5, 0.6),
          new Point(-0.9, -0.1));

  private static Expression plantedAt(Point at) {
    return Expression.NEUTRAL
        .with(Parameter.IOI, Math.exp(-0.25 * at.x()), 1)
        .with(Parameter.INTENSITY, Math.exp(0.25 * at.y()), 1)
        .with(Parameter.LEGATO, Math.exp(-0.15 * at.x() - 0.15 * at.y()), 1);
  }

  private static List<Take> plantedTakes(long seed) {
    Performer performer = Takes.lively(Takes.tune(seed, 60, false), seed);
    List<Take> takes =
        new ArrayList<>(List.of(Take.of("Neutral", Takes.captured(performer.neutral(), seed, 0))));
    PLANTED.forEach(
        at ->
            takes.add(
                Take.of(
                        "way" + PLANTED.indexOf(at),
                        Takes.captured(performer.perform(plantedAt(at)), seed + takes.size(), 0.05))
                    .named("takes/" + takes.size() + ".mid")));
    return takes;
  }

  /** Factors come out turned and scaled, so it is the distances that must agree. */
  private static double likeness(ControlSpace space) {
    List<int[]> pairs =
        IntStream.range(0, PLANTED.size())
            .boxed()
            .flatMap(i -> IntStream.range(0, i).mapToObj(j -> new int[] {i, j}))
            .toList();
    return new PearsonsCorrelation()
        .correlation(
            pairs.stream()
                .mapToDouble(pair -> PLANTED.get(pair[0]).distanceTo(PLANTED.get(pair[1])))
                .toArray(),
            pairs.stream()
                .mapToDouble(
                    pair ->
                        space
                            .intention("way" + pair[0])
                            .point()
                            .distanceTo(space.intention("way" + pair[1]).point()))
                .toArray());
  }

  @ParameterizedTest
  @ValueSource(longs = {-134, -128, -40, 74})
  void notesDroppedAfterAChordDoNotChangeTheLegato(long seed) {
    knownShiftsAndRangesAreRecoveredFromNoisyTakesWithMissingNotes(seed, true, 0.8, 0.5);
  }

  @Test
  void twoPlayersWhoLetGoAtWhimAreEquallyLegato() {
    Performance even = Performer.of(Takes.tune(1, 600, true)).withStyle(Style.nominal()).perform();
    Random whim = new Random(1);
    Supplier<Performance> player =
        () ->
            Takes.captured(
                even.map(
                    note ->
                        note.toBuilder()
                            .durationSeconds(note.durationSeconds() * whim.nextDouble(0.15, 1.1))
                            .build()),
                whim.nextLong(),
                0);

    assertThat(legatoBetween(player.get(), player.get())).isCloseTo(1, within(0.06));
  }

  @Test
  void aPauseInOneTakeIsNoStaccato() {
    Performance neutral = Takes.captured(Takes.lively(Takes.tune(1, 100, true), 1).neutral(), 1, 0);
    Performance paused =
        Takes.captured(
            neutral.map(
                note ->
                    note.toBuilder()
                        .onsetSeconds(note.onsetSeconds() + (note.onsetSeconds() > 20 ? 30 : 0))
                        .build()),
            2,
            0);

    assertThat(legatoBetween(neutral, paused)).isCloseTo(1, within(0.02));
  }

  private static double legatoBetween(Performance neutral, Performance take) {
    return LearnedSpace.of(List.of(Take.of("neutral", neutral), Take.of("way", take)))
        .space()
        .at("way")
        .shift(Parameter.LEGATO);
  }

  @Property(tries = 40, seed = "1")
  void knownShiftsAndRangesAreRecoveredFromNoisyTakesWithMissingNotes(
      @ForAll long seed,
      @ForAll boolean withBass,
      @ForAll @DoubleRange(min = 0.8, max = 1.2) double shift,
      @ForAll @DoubleRange(min = 0.5, max = 1.5) double range) {
    Score score = Takes.tune(seed, 200, withBass);
    Performer performer = Takes.lively(score, seed);
    Expression known =
        Expression.NEUTRAL
            .with(Parameter.IOI, 2 - shift, range)
            .with(Parameter.INTENSITY, shift, range)
            .with(Parameter.LEGATO, shift, 2 - range);
    Performance neutral = Alignment.of(score, Takes.captured(performer.neutral(), seed, 0.02));
    Performance take =
        Alignment.of(score, Takes.captured(performer.perform(known), seed + 1, 0.05));
    Expression learned =
        LearnedSpace.of(List.of(Take.of("neutral", neutral), Take.of("way", take)))
            .space()
            .at("way");
    for (Parameter parameter : List.of(Parameter.IOI, Parameter.INTENSITY, Parameter.LEGATO)) {
      assertThat(learned.shift(parameter))
          .as("k of " + parameter)
          .isCloseTo(known.shift(parameter), within(0.03));
      assertThat(learned.range(parameter))
          .as("m of " + parameter)
          .isCloseTo(known.range(parameter), within(0.15));
    }
  }

  @Property(tries = 20, seed = "1")
  void aPlantedSpaceIsFoundInTheTakesThemselves(@ForAll long seed) {
    LearnedSpace learned = LearnedSpace.of(plantedTakes(seed));
    assertThat(likeness(learned.space())).isGreaterThan(0.85);
    assertThat(learned.varianceExplained()).isGreaterThan(0.85);
    assertThat(learned.planeRSquared(Parameter.IOI).orElseThrow()).isGreaterThan(0.9);
    assertThat(learned.space().intention("neutral").point()).isEqualTo(Point.ORIGIN);
  }

  @Property(tries = 20, seed = "1")
  void aPlantedSpaceIsFoundInNoisyRatings(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder table = new StringBuilder("Listener;File;quick;slow;loud;soft\n");
    for (int listener = 0; listener < 12; listener++) {
      for (Point at : PLANTED) {
        table.append(listener).append(';').append(1 + PLANTED.indexOf(at)).append(".mid");
        DoubleStream.of(at.x(), -at.x(), at.y(), -at.y())
            .forEach(
                value ->
                    table
                        .append(';')
                        .append(Math.round(4 + 3 * value + 0.6 * random.nextGaussian())));
        table.append('\n');
      }
    }
    LearnedSpace learned =
        LearnedSpace.of(
            plantedTakes(1),
            Ratings.read(
                new ByteArrayInputStream(table.toString().getBytes(StandardCharsets.UTF_8))));
    assertThat(likeness(learned.space())).isGreaterThan(0.85);
    assertThat(learned.varianceExplained()).isBetween(0.9, 0.9999);
  }

  @Test
  void whereTheFitIsWeakTheRangeFallsBackTowardOne() {
    Score score = Takes.tune(1, 12, false);
    Performance neutral =
        Takes.captured(Performer.of(score).withStyle(Style.nominal()).neutral(), 1, 0);
    Fit fit =
        LearnedSpace.of(
                List.of(
                    Take.of("neutral", neutral),
                    Take.of("wild", Takes.captured(Takes.lively(score, 2).neutral(), 2, 0))))
            .fitsOf("wild")
            .get(Parameter.INTENSITY);
    assertThat(fit.range()).isCloseTo(1, within(0.05));
    assertThat(fit.rSquared().orElseThrow()).isLessThan(0.4);
  }

  @Test
  void performersArePooledEachAgainstTheirOwnNeutralTake() {
    Performer performer = Takes.lively(Takes.tune(1, 40, false), 1);
    Function<Double, Performance> at =
        level ->
            Takes.captured(
                performer.perform(Expression.NEUTRAL.with(Parameter.INTENSITY, level, level)),
                1,
                0);
    List<Take> takes =
        List.of(
            Take.of("neutral", at.apply(0.6)).by("a"),
            Take.of("loud", at.apply(0.72)).by("A"),
            Take.of("neutral", at.apply(1.0)).by("b"),
            Take.of("Loud", at.apply(1.2)).by("b"));
    assertThat(LearnedSpace.of(takes).space().at("loud").shift(Parameter.INTENSITY))
        .isCloseTo(1.2, within(0.01));
    assertThatThrownBy(() -> LearnedSpace.of(takes.subList(1, 4)))
        .hasMessageContainingAll("the loud take by A", "no take labelled neutral");
  }

  @Test
  void aFewNotesThatDisagreeSayLessThanAsManyThatAgree() {
    Function<double[], Double> learnedFrom =
        lengths -> {
          Function<IntToDoubleFunction, Performance> take =
              length ->
                  Performance.of(
                      IntStream.range(0, 6)
                          .mapToObj(
                              i ->
                                  PlayedNote.of(
                                      60 + 2 * i,
                                      i,
                                      (0.4 + 0.02 * i) * length.applyAsDouble(i),
                                      64))
                          .toList());
          return LearnedSpace.of(
                  List.of(
                      Take.of("neutral", take.apply(i -> 1)),
                      Take.of("long", take.apply(i -> lengths[i % lengths.length]))))
              .space()
              .at("long")
              .shift(Parameter.LEGATO);
        };
    assertThat(learnedFrom.apply(new double[] {1.4})).isCloseTo(1.4, within(0.001));
    assertThat(learnedFrom.apply(new double[] {2, 0.8, 1.4})).isBetween(1.1, 1.33);
  }
}
