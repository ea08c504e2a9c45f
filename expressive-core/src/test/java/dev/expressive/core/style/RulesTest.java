package dev.expressive.core.style;

import static dev.expressive.core.style.Playing.decibels;
import static dev.expressive.core.style.Playing.each;
import static dev.expressive.core.style.Playing.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import dev.expressive.core.score.Scores;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class RulesTest {
  private static final Offset<Double> EXACT = within(1e-6);

  @Test
  void aPhraseIsSlowestAndSoftestAtItsEnd() {
    List<PlayedNote> notes = with(Scores.scale(12).with(Cue.slur(0, 11)), "phrase-arch").notes();
    assertThat(Stream.of(4, 0, 11).mapToDouble(i -> notes.get(i).ioiSeconds()).toArray())
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(Stream.of(11, 0, 4).mapToDouble(i -> notes.get(i).velocity()).toArray())
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyTheEndSlowsDown() {
    double[] intervals = each(with(Scores.scale(64), "final-ritardando"), PlayedNote::ioiSeconds);
    assertThat(intervals[50]).isCloseTo(0.5, EXACT);
    assertThat(Arrays.copyOfRange(intervals, 54, 64)).isSorted();
    assertThat(intervals[63]).isCloseTo(0.5 / 0.55, EXACT);
  }

  @Test
  void aNoteOf200MillisecondsIsMadeShorterAndSofter() {
    PlayedNote note = with(Scores.line(0.4, 60, 62), "duration-contrast").notes().get(0);
    assertThat(note.ioiSeconds()).isCloseTo(0.2 - 0.0165, EXACT);
    assertThat(decibels(note)).isCloseTo(-0.8, EXACT);
  }

  @Test
  void anOctaveHigherIsThreeDecibelsLouder() {
    assertThat(each(with(Scores.line(60, 72), "high-loud"), Playing::decibels))
        .containsExactly(new double[] {-1.5, 1.5}, EXACT);
  }

  @Test
  void aNoteFarFromTheRootIsLouderAndLonger() {
    Score score =
        Scores.line(72, 78, 79, 72).toBuilder()
            .add(
                IntStream.of(48, 52, 55)
                    .mapToObj(key -> Note.builder(key, 0, 4).voice(2).build())
                    .toArray(Note[]::new))
            .build();
    PlayedNote tritone = with(score, "melodic-charge").notes().get(4);
    assertThat(decibels(tritone)).isCloseTo(1.2, EXACT);
    assertThat(tritone.ioiSeconds()).isCloseTo(0.5 * 1.0402, EXACT);
  }

  @Test
  void aRemoteChordIsLouderThanTheTonic() {
    double[] levels =
        each(
            with(
                Scores.line(
                    48, 52, 55, 60, 48, 52, 55, 60, 50, 54, 57, 62, 43, 47, 50, 55, 48, 52, 55, 60),
                "harmonic-charge"),
            Playing::decibels);
    assertThat(levels[8]).isGreaterThan(levels[0] + 1).isGreaterThan(levels[6]);
    assertThat(levels[6]).isGreaterThan(levels[4]);
  }

  @Test
  void theDownbeatIsTheStrongest() {
    double[] levels = each(with(Scores.scale(4), "metrical-accent"), Playing::decibels);
    assertThat(new double[] {levels[1], levels[2], levels[0]}).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void aRepeatedKeyIsLetGoEarly() {
    assertThat(each(with(Scores.line(60, 60, 62), "repetition"), PlayedNote::durationSeconds))
        .containsExactly(new double[] {0.465, 0.5, 0.5}, EXACT);
  }

  @Test
  void aLeapHasAGapBeforeItAndAStepHasNone() {
    assertThat(
            each(with(Scores.line(60, 62, 74), "leap-articulation"), PlayedNote::durationSeconds))
        .containsExactly(new double[] {0.5, 0.46, 0.5}, EXACT);
  }

  @Test
  void aRisingLinePressesOn() {
    assertThat(each(with(Scores.line(60, 62, 64, 62), "faster-uphill"), PlayedNote::ioiSeconds))
        .containsExactly(new double[] {0.5, 0.498, 0.5, 0.5}, EXACT);
  }

  @Test
  void aGroupEndsWithAGap() {
    Performance played =
        with(Scores.scale(24).with(Cue.slur(0, 9), Cue.slur(10, 23)), "punctuation");
    assertThat(played.notes().get(9).durationSeconds()).isCloseTo(0.46, EXACT);
    assertThat(played.notes().get(8).durationSeconds()).isCloseTo(0.5, EXACT);
  }

  @Test
  void theMelodyIsLouderAndSlightlyEarly() {
    Score score =
        Scores.line(72, 74).toBuilder().add(Note.builder(48, 1, 1).voice(2).build()).build();
    List<PlayedNote> notes = with(score, "voice-leading").notes();
    assertThat(notes).extracting(PlayedNote::key).containsExactly(72, 74, 48);
    assertThat(notes.get(2).onsetSeconds() - notes.get(1).onsetSeconds()).isCloseTo(0.015, EXACT);
    assertThat(notes.get(1).velocity()).isGreaterThan(notes.get(2).velocity());
  }

  @Test
  void unslurredLongNotesAreNotHeldToTheEnd() {
    assertThat(with(Scores.scale(4), "plain-touch").notes().get(0).durationSeconds())
        .isCloseTo(0.45, EXACT);
  }

  @Test
  void withoutATempoRunningSixteenthsGetAnEasyPace() {
    Score.Builder score = Score.builder();
    IntStream.range(0, 16).forEach(i -> score.add(Note.of(60 + i, i / 4.0, 0.25)));
    assertThat(with(score.build(), "comfortable-tempo").notes().get(0).ioiSeconds())
        .isCloseTo(0.175, EXACT);
    assertThat(
            with(score.add(Cue.tempo(0, 60)).build(), "comfortable-tempo")
                .notes()
                .get(0)
                .ioiSeconds())
        .isCloseTo(0.25, EXACT);
  }
}
