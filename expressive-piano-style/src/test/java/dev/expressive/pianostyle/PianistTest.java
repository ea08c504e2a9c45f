package dev.expressive.pianostyle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performance.TimeMap;
import dev.expressive.core.performer.LiveNote;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.performer.Playhead;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import dev.expressive.core.style.Style;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PianistTest {
  /** Eight bars of quarter notes over an Alberti bass. */
  private static Score piece() {
    int[] tune = {72, 76, 79, 76, 74, 77, 79, 71, 72, 76, 81, 79, 77, 74, 71, 72};
    int[] bass = {48, 55, 52, 55, 47, 55, 50, 55};
    Score.Builder score = Score.builder().add(Cue.words(0, "Andante"));
    IntStream.range(0, 32)
        .forEach(i -> score.add(Note.builder(tune[i % 16], i, 1).id("m" + i).build()));
    IntStream.range(0, 64)
        .forEach(
            i ->
                score.add(
                    Note.builder(bass[i / 8 % 2 * 4 + i % 4], i / 2.0, 0.5)
                        .staff(2)
                        .voice(2)
                        .build()));
    IntStream.range(0, 8).forEach(bar -> score.add(Cue.slur(4 * bar, 4 * bar + 3.5)));
    return score.build();
  }

  private static Performance played(Score score) {
    return Performer.of(score).withStyle(Style.pianist()).perform();
  }

  private static PlayedNote tenth(Performance performance) {
    return performance.notes().stream()
        .filter(note -> note.id().equals("m9"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theMelodySingsOverAPedalledAccompaniment() {
    Performance played = played(piece());
    Map<Boolean, Double> means =
        played.notes().stream()
            .collect(
                Collectors.partitioningBy(
                    note -> note.id().isEmpty(), Collectors.averagingDouble(PlayedNote::velocity)));
    assertThat(means.get(false)).isGreaterThan(means.get(true) + 10);
    assertThat(played.controls()).isNotEmpty();
  }

  @Test
  void explicitCuesStillShow() {
    PlayedNote plain = tenth(played(piece()));
    Predicate<Note> chosen = note -> note.id().equals("m9");
    assertThat(tenth(played(piece().with(chosen, Mark.STACCATO))).legato())
        .isLessThan(0.6 * plain.legato());
    assertThat(tenth(played(piece().with(chosen, Mark.ACCENT))).velocity())
        .isGreaterThan(plain.velocity() + 2);
    assertThat(tenth(played(piece().with(Cue.dynamic(0, "p"), Cue.dynamic(8, "f")))).velocity())
        .isGreaterThan(
            tenth(played(piece().with(Cue.dynamic(0, "f"), Cue.dynamic(8, "p")))).velocity() + 10);
    assertThat(tenth(played(piece().with(Cue.fermata(9, 10)))).ioiSeconds())
        .isGreaterThan(1.5 * plain.ioiSeconds());
    assertThat(
            tenth(played(piece().with(Cue.words(4, "rit."), Cue.words(10, "a tempo"))))
                .ioiSeconds())
        .isGreaterThan(1.1 * plain.ioiSeconds());
  }

  @Test
  void aCustomModifierAddsToIt() {
    Performer performer =
        Performer.of(piece())
            .withStyle(Style.pianist())
            .with((score, deviations) -> deviations.addVelocity(score.melody().get(9), -15));
    assertThat(tenth(performer.perform()).velocity())
        .isCloseTo(tenth(played(piece())).velocity() - 15, within(1e-9));
  }

  @Test
  void itCreditsItsData() {
    assertThat(Style.pianist().notice()).contains("ASAP", "CC BY-NC-SA 4.0");
  }

  @Test
  void aLoopDoesNotSlowDownBeforeItsSeam() {
    Performer performer = Performer.of(piece()).withStyle(Style.pianist());
    Playhead playhead = Playhead.of(performer);
    playhead.loop();
    List<Double> beats = new ArrayList<>();
    playhead.advance(
        60,
        new Playhead.Output() {
          @Override
          public void noteOn(LiveNote note, double seconds) {
            if (note.neutral().id().startsWith("m")) {
              beats.add(seconds);
            }
          }

          @Override
          public void noteOff(int index, double seconds) {}
        });
    double usual = (beats.get(20) - beats.get(0)) / 20;
    TimeMap once = performer.perform().timeMap();

    assertThat(once.secondsAt(31) - once.secondsAt(29)).isGreaterThan(1.1 * 2 * usual);
    assertThat(beats.get(32) - beats.get(29)).isCloseTo(3 * usual, withinPercentage(5));
  }

  @Test
  void itsFileWithTheNetworkIsWrittenBackAsItWasRead() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Style.pianist().write(out);
    try (InputStream in = PianistTest.class.getResourceAsStream("pianist.json")) {
      assertThat(out.toByteArray()).isEqualTo(in.readAllBytes());
    }
  }
}
