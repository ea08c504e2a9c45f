package dev.expressive.core.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KeyboardRulesTest {
  private static Score.Builder scale(int notes, double quarters) {
    Score.Builder score = Score.builder();
    for (int i = 0; i < notes; i++) {
      score.add(Note.of(72 + i % 2, i * quarters, quarters));
    }
    return score;
  }

  @Test
  void theLastBeatBeforeADoubleBarIsBroadest() {
    double[] lengths =
        Playing.each(
            Playing.with(scale(16, 1).add(Cue.section(8)).build(), "section-end"),
            PlayedNote::ioiSeconds);
    assertThat(lengths[7]).isGreaterThan(lengths[6]).isBetween(0.6, 0.68);
    assertThat(new double[] {lengths[3], lengths[8], lengths[15]})
        .containsOnly(new double[] {0.5}, within(1e-9));
  }

  @Test
  void aSubitoPianoIsGivenAMoment() {
    Score score =
        scale(8, 1).add(Cue.dynamic(0, "f"), Cue.dynamic(4, "p"), Cue.dynamic(6, "mp")).build();
    assertThat(Playing.each(Playing.with(score, "preparation"), PlayedNote::ioiSeconds))
        .containsExactly(new double[] {0.5, 0.5, 0.5, 0.55, 0.5, 0.5, 0.5, 0.5}, within(1e-9));
  }

  @Test
  void aFullerPassageIsLouder() {
    Score.Builder score = scale(32, 1);
    IntStream.range(16, 32).forEach(i -> score.add(Note.of(48, i, 1)));
    List<PlayedNote> notes = Playing.with(score.build(), "full-loud").notes();
    assertThat(Playing.decibels(notes.get(32)) - Playing.decibels(notes.get(8)))
        .isCloseTo(1.8, within(0.2));
  }

  @Test
  void leapingEighthsUnderSixteenthsAreLifted() {
    Score.Builder score = scale(8, 0.25);
    IntStream.range(0, 4)
        .forEach(i -> score.add(Note.builder(48 + 7 * (i % 2), i / 2.0, 0.5).voice(2).build()));
    List<PlayedNote> notes = Playing.with(score.build(), "keyboard-touch").notes();
    assertThat(notes.get(0).legato()).isCloseTo(0.75, within(1e-9));
    assertThat(notes.get(1).legato()).isCloseTo(1, within(1e-9));
  }

  @Test
  void aPianistKeepsSomethingInReserveAndLoudNotesKeepTheirOrder() {
    Score score =
        scale(3, 1)
            .add(Cue.dynamic(0, "mf"), Cue.dynamic(1, "fff"), Cue.dynamic(2, "ffffff"))
            .build();
    double[] velocities = Playing.each(Playing.with(score, "headroom"), PlayedNote::velocity);
    assertThat(velocities).isSorted().doesNotHaveDuplicates().startsWith(68);
    assertThat(velocities[2]).isLessThan(104);
  }
}
