package dev.expressive.core.style;

import static dev.expressive.core.style.Playing.each;
import static dev.expressive.core.style.Playing.pedal;
import static dev.expressive.core.style.Playing.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Grace;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import dev.expressive.core.score.Scores;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CuesTest {
  private static final Offset<Double> EXACT = within(1e-6);

  private static Score marked(Mark... marks) {
    return Scores.line(60, 64, 67).with(note -> note.index() == 1, marks);
  }

  @ParameterizedTest
  @CsvSource({
    "STACCATO,staccato,0.16,64",
    "STACCATISSIMO,staccatissimo,0.11,67",
    "PORTATO,portato,0.375,64",
    "ACCENT,accent,0.5,74",
    "MARCATO,marcato,0.4,78",
    "TENUTO,tenuto,0.53,68"
  })
  void aSignChangesItsNoteAndNoOther(Mark mark, String modifier, double seconds, double velocity) {
    Performance played = with(marked(mark), modifier);
    assertThat(each(played, PlayedNote::durationSeconds))
        .containsExactly(new double[] {0.5, seconds, 0.5}, EXACT);
    assertThat(each(played, PlayedNote::velocity))
        .containsExactly(new double[] {64, velocity, 64}, EXACT);
  }

  @ParameterizedTest
  @CsvSource({"BREATH,breath,0.18", "CAESURA,caesura,0.55"})
  void aBreathOrCaesuraOpensASilence(Mark mark, String modifier, double silence) {
    List<PlayedNote> notes = with(marked(mark), modifier).notes();
    assertThat(notes.get(2).onsetSeconds() - notes.get(1).endSeconds()).isCloseTo(silence, EXACT);
  }

  @Test
  void fortepianoIsLoudAndThenSoft() {
    Score score = Scores.line(60, 62, 64).with(Cue.dynamic(1, "fp"));
    assertThat(each(with(score, "sforzando"), PlayedNote::velocity)).containsExactly(64, 76, 52);
  }

  @Test
  void aHairpinLeadsEvenlyToTheNextDynamic() {
    Score score =
        Scores.line(60, 62, 64, 65, 67)
            .with(Cue.dynamic(0, 40), Cue.crescendo(0, 4), Cue.dynamic(4, 80));
    assertThat(each(with(score), PlayedNote::velocity)).containsExactly(40, 50, 60, 70, 80);
  }

  @Test
  void theWordDiminuendoIsAHairpin() {
    Score score =
        Scores.line(60, 62, 64).with(Cue.dynamic(0, 80), Cue.words(0, "dim."), Cue.dynamic(2, 40));
    assertThat(each(with(score), PlayedNote::velocity)).containsExactly(80, 60, 40);
  }

  @Test
  void aDynamicIsForBothHandsUnlessEachHasItsOwn() {
    Score.Builder hands =
        Scores.line(72, 74).toBuilder()
            .add(Note.builder(48, 0, 1).staff(2).build(), Note.builder(50, 1, 1).staff(2).build());
    Score score =
        hands
            .add(
                Cue.dynamic(0, "p").onStaff(1),
                Cue.dynamic(1, "f").onStaff(1),
                Cue.dynamic(1, "pp").onStaff(2))
            .build();
    assertThat(each(with(score), PlayedNote::velocity)).containsExactly(52, 52, 42, 78);
  }

  @Test
  void slurredNotesJoinAndTheLastLifts() {
    assertThat(
            each(
                with(Scores.line(60, 62, 64).with(Cue.slur(0, 2)), "slurs"),
                PlayedNote::durationSeconds))
        .containsExactly(new double[] {0.52, 0.52, 0.4}, EXACT);
  }

  @Test
  void aRitardandoSlowsUntilATempo() {
    double[] lengths =
        each(
            with(
                Scores.scale(12).with(Cue.words(4, "rit."), Cue.words(8, "a tempo")), "ritardando"),
            PlayedNote::durationSeconds);
    assertThat(Arrays.copyOfRange(lengths, 3, 8)).isSorted().doesNotHaveDuplicates();
    assertThat(lengths[8]).isCloseTo(0.5, EXACT);
  }

  @Test
  void anAccelerandoHastens() {
    assertThat(
            with(Scores.scale(8).with(Cue.words(0, "accel.")), "ritardando")
                .notes()
                .get(7)
                .durationSeconds())
        .isBetween(0.39, 0.42);
  }

  @Test
  void swingMakesEighthsLongAndShort() {
    Score score = Scores.line(0.5, 60, 62, 64, 65).with(Cue.swing(0, 2, false));
    assertThat(each(with(score, "swing"), PlayedNote::onsetSeconds))
        .containsExactly(new double[] {0, 1 / 3.0, 0.5, 5 / 6.0}, EXACT);
  }

  @ParameterizedTest
  @CsvSource({
    "TRILL,trill,64 65 64 65 64 65 64",
    "MORDENT,mordent,64 62 64",
    "INVERTED_MORDENT,mordent,64 65 64",
    "TURN,turn,65 64 62 64",
    "INVERTED_TURN,turn,62 64 65 64"
  })
  void anOrnamentUsesTheKeysNeighboursAndFillsItsNote(Mark mark, String modifier, String keys) {
    Score score = Score.builder().add(Note.builder(64, 0, 1).id("e").marks(mark).build()).build();
    Performance played = with(score, modifier);
    assertThat(
            played.notes().stream().map(note -> "" + note.key()).collect(Collectors.joining(" ")))
        .isEqualTo(keys);
    assertThat(played.notes())
        .filteredOn(note -> note.id().equals("e"))
        .extracting(PlayedNote::key)
        .containsExactly(64);
    assertThat(played.seconds()).isCloseTo(0.5, EXACT);
  }

  @Test
  void aTremoloRepeatsItsNoteOrAlternatesTwo() {
    Note.Builder first = Note.builder(60, 0, 1).tremoloQuarters(0.25);
    assertThat(with(Score.builder().add(first.build()).build(), "tremolo").notes())
        .extracting(PlayedNote::key)
        .containsExactly(60, 60, 60, 60);
    Score pair =
        Score.builder().add(first.marks(Mark.ALTERNATING).build(), Note.of(67, 1, 1)).build();
    assertThat(with(pair, "tremolo").notes())
        .extracting(PlayedNote::key)
        .containsExactly(60, 67, 60, 67, 60, 67, 60, 67);
  }

  @Test
  void anArpeggioRollsAndEndsTogether() {
    Score score =
        Score.builder()
            .add(Note.of(60, 0, 2), Note.of(64, 0, 2), Note.of(67, 0, 2))
            .build()
            .with(note -> true, Mark.ARPEGGIO_DOWN);
    assertThat(with(score, "arpeggio").notes())
        .extracting(PlayedNote::key)
        .containsExactly(67, 64, 60);
    assertThat(each(with(score, "arpeggio"), PlayedNote::endSeconds))
        .containsExactly(new double[] {1, 1, 1}, EXACT);
  }

  @Test
  void theLateNotesOfARolledStaccatoChordStayLongEnoughToSpeak() {
    Score score =
        Score.builder()
            .add(
                IntStream.of(48, 55, 60, 64, 67)
                    .mapToObj(key -> Note.of(key, 0, 1, Mark.ARPEGGIO, Mark.STACCATO))
                    .toArray(Note[]::new))
            .build();
    assertThat(each(with(score, "arpeggio", "staccato"), PlayedNote::durationSeconds))
        .containsExactly(new double[] {0.16, 0.115, 0.1, 0.1, 0.1}, EXACT);
  }

  @Test
  void aRollTakesNothingFromABriefTouch() {
    Score score =
        Score.builder()
            .add(
                IntStream.of(60, 64, 67)
                    .mapToObj(key -> Note.of(key, 0, 0.125, Mark.ARPEGGIO))
                    .toArray(Note[]::new))
            .build();
    assertThat(each(with(score, "arpeggio"), PlayedNote::durationSeconds))
        .containsExactly(new double[] {0.0625, 0.0625, 0.0625}, EXACT);
  }

  @Test
  void aDetachedNoteStaysLongEnoughToSpeakAfterAnAppoggiatura() {
    Score score =
        Score.builder()
            .add(
                Note.builder(62, 0, 0.5).grace(Grace.ON_BEAT, 1).build(),
                Note.of(60, 0, 1, Mark.STACCATO))
            .build();
    PlayedNote main = with(score, "staccato").notes().get(1);
    assertThat(main.onsetSeconds()).isCloseTo(0.25, EXACT);
    assertThat(main.durationSeconds()).isCloseTo(0.1, EXACT);
  }

  @ParameterizedTest
  @CsvSource({"TRILL,trill", "MORDENT,mordent", "TURN,turn"})
  void aNoteTooShortForItsOrnamentIsPlayedPlain(Mark mark, String modifier) {
    Score score = Score.builder().add(Note.of(64, 0, 0.125, mark)).build();
    assertThat(each(with(score, modifier), PlayedNote::durationSeconds))
        .containsExactly(new double[] {0.0625}, EXACT);
  }

  @Test
  void anOrnamentTakesItsTimeFromAStaccato() {
    Score score = Score.builder().add(Note.of(64, 0, 0.25, Mark.MORDENT, Mark.STACCATO)).build();
    assertThat(each(with(score, "mordent", "staccato"), PlayedNote::durationSeconds))
        .containsExactly(new double[] {0.025, 0.025, 0.025}, EXACT);
  }

  @Test
  void thePedalChangesJustAfterTheNewChord() {
    assertThat(pedal(with(Scores.scale(8).with(Cue.pedal(0, 4), Cue.pedal(4, 8)))))
        .containsExactly("down 0.09", "up 2.01", "down 2.09", "up 4");
  }

  @Test
  void anUnmarkedPianoIsPedalledByHarmonyButNotThroughStaccato() {
    Score score = Scores.line(48, 55, 64, 60, 43, 50, 59, 55);
    assertThat(pedal(with(score, "harmony-pedal")))
        .containsExactly("down 0.09", "up 2.01", "down 2.09", "up 4");
    assertThat(with(score.with(note -> true, Mark.STACCATO), "harmony-pedal").controls()).isEmpty();
  }

  @Test
  void aWordThatNamesAnIntentionAppliesItFromThere() {
    double[] intervals =
        each(
            with(Scores.scale(8).with(Cue.words(4, "SAD")), "intention-words"),
            PlayedNote::ioiSeconds);
    assertThat(new double[] {intervals[3], intervals[4], intervals[7]})
        .containsExactly(new double[] {0.5, 0.66, 0.66}, EXACT);
  }

  @Test
  void suchAWordInATempoMarkLeavesTheTempoAlone() {
    PlayedNote note =
        with(Scores.scale(4).with(Cue.words(0, "Slow and sad")), "intention-words").notes().get(0);
    assertThat(note.ioiSeconds()).isCloseTo(0.5, EXACT);
    assertThat(note.velocity()).isCloseTo(64 * 0.74, EXACT);
  }

  @Test
  void theCallersChoiceOutranksSuchAWord() {
    assertThat(Performer.of(Scores.scale(8).with(Cue.words(4, "sad"))).perform("bright").seconds())
        .isEqualTo(Performer.of(Scores.scale(8)).perform("bright").seconds());
  }
}
