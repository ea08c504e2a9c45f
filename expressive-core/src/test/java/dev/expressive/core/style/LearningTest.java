package dev.expressive.core.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.expressive.core.alignment.Alignment;
import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.performance.Control;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performance.Takes;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Message;
import dev.expressive.core.score.Score;
import dev.expressive.core.score.Scores;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;

class LearningTest {
  /**
   * A player who leans on downbeats, cuts notes short before a fall, and slows into each bar line.
   */
  private static final CueModifier HABITS =
      (score, deviations) -> {
        score.notes().stream()
            .filter(note -> note.quarter() % 4 == 0)
            .forEach(note -> deviations.addVelocity(note, 20));
        score
            .melodicSteps()
            .filter(step -> step.semitones() < 0)
            .forEach(step -> deviations.scaleDuration(step.from(), 0.5));
        score
            .bars()
            .forEach(
                bar ->
                    deviations
                        .stretch(bar.endQuarter() - 1, bar.endQuarter(), 1.3)
                        .pedal(0, bar.quarter(), bar.quarter() + 2));
      };

  private static final Style LEARNED = learn();

  private static Performance played(Score score) {
    return Performer.of(score).withStyle(Style.nominal()).with(HABITS).perform();
  }

  private static Style learn() {
    return Style.learn(
            IntStream.range(0, 4)
                .mapToObj(seed -> Takes.tune(seed, 150, true))
                .map(
                    score ->
                        Alignment.of(
                            score,
                            Takes.captured(played(score), 1, 0.02).toBuilder()
                                .controls(
                                    played(score).controls().stream()
                                        .map(
                                            pedal ->
                                                new Control(
                                                    1 + pedal.seconds(), 0, pedal.message()))
                                        .toList())
                                .build()))
                .toList())
        .withNotice("made up");
  }

  private static double[] byId(Performance performance, ToDoubleFunction<PlayedNote> value) {
    return performance.notes().stream()
        .sorted(Comparator.comparing(PlayedNote::id))
        .mapToDouble(value)
        .toArray();
  }

  private static String written(Style style) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    style.write(out);
    return out.toString(StandardCharsets.UTF_8);
  }

  private static Style read(String json) {
    return Style.read(new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)));
  }

  @Test
  void aPlayersHabitsCarryOverToAPieceThatWasNeverHeard() {
    Score unseen = Takes.tune(99, 150, true);
    Performance ours = Performer.of(unseen).withStyle(LEARNED).perform();
    for (ToDoubleFunction<PlayedNote> value :
        List.<ToDoubleFunction<PlayedNote>>of(
            PlayedNote::velocity,
            PlayedNote::legato,
            note -> note.ioiSeconds() / note.written().orElseThrow().quarters())) {
      assertThat(
              new PearsonsCorrelation().correlation(byId(ours, value), byId(played(unseen), value)))
          .isGreaterThan(0.8);
    }
    assertThat(ours.controls())
        .filteredOn(control -> control.message().equals(Message.pedal(true)))
        .hasSizeGreaterThan(15)
        .filteredOn(down -> Math.abs(ours.timeMap().quarterAt(down.seconds()) % 4 - 2.7) < 0.7)
        .hasSizeLessThan(3);
  }

  @Test
  void theSameTakesGiveTheSameFileWhichPlaysAsTheStyleDid() {
    assertThat(written(learn())).isEqualTo(written(LEARNED));
    Style read = read(written(LEARNED));
    Performer performer = Performer.of(Takes.tune(7, 40, true));
    assertThat(performer.withStyle(read).perform().notes())
        .hasToString(performer.withStyle(LEARNED).perform().notes().toString());
    assertThat(read.notice()).isEqualTo("made up");
  }

  @Property(seed = "1", tries = 40)
  void anyScoreCanBePlayed(@ForAll long seed) {
    Score score = Scores.random(seed);
    assertThat(Performer.of(score).withStyle(LEARNED).perform().notes())
        .filteredOn(note -> !note.id().isEmpty())
        .hasSameSizeAs(score.notes());
  }

  @Test
  void aFileWithNewerFeaturesIsRefusedByName() {
    assertThatThrownBy(
            () ->
                read(
                    written(LEARNED).replace("\"features_version\": 2", "\"features_version\": 3")))
        .hasMessageContainingAll("features_version", "update Expressive");
  }

  @Test
  void aPerformanceWithoutAScoreCannotTeach() {
    assertThatThrownBy(
            () -> Style.learn(List.of(Takes.captured(played(Takes.tune(1, 50, false)), 1, 0))))
        .hasMessageContaining("performance 1");
  }

  @Test
  void withoutItsModuleThePianistStyleNamesIt() {
    assertThatThrownBy(Style::pianist).hasMessageContaining("expressive-piano-style");
  }
}
