package dev.expressive.core.cue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.expressive.core.performance.Contour;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performance.Vibrato;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import dev.expressive.core.score.Scores;
import dev.expressive.core.style.Style;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeviationsTest {
  private final Score score = Scores.line(60, 62, 64, 65);
  private final Deviations deviations = Deviations.of(score);

  @Test
  void aCueOfOnesOwnActsUnderItsWords() {
    Score sighing = score.with(Cue.words(1, "Sospirando").until(3));
    Deviations played = Deviations.of(sighing);
    CueModifier.onWords(
            "sospirando",
            (span, own) -> own.scaleDuration(span.last(), 0.6).addVelocity(span.last(), -15))
        .apply(sighing, played);
    assertThat(played.toPerformance().notes())
        .extracting(PlayedNote::keyVelocity)
        .containsExactly(64, 64, 49, 64);
    assertThat(played.toPerformance().notes().get(2).durationSeconds())
        .isCloseTo(0.3, within(1e-9));
  }

  @Test
  void timeTakenInOneVoiceIsTakenInAll() {
    Score duet = score.toBuilder().add(Note.builder(48, 2, 2).voice(2).build()).build();
    List<PlayedNote> notes =
        Deviations.of(duet).stretch(duet.notes().get(0), 2).toPerformance().notes();
    assertThat(notes.subList(2, 4)).extracting(PlayedNote::onsetSeconds).containsExactly(1.5, 1.5);
  }

  @Test
  void aModifierSeesTheDeviationsSoFar() {
    Note first = score.notes().get(0);
    deviations
        .stretch(0.5, 1.5, 3)
        .scaleDuration(first, 0.5)
        .addDecibels(first, -40 * Math.log10(2));
    assertThat(deviations.lengthSeconds(first)).isCloseTo(1, within(1e-9));
    assertThat(deviations.durationSeconds(first)).isCloseTo(0.5, within(1e-9));
    assertThat(deviations.velocity(first)).isCloseTo(32, within(1e-9));
  }

  @Test
  void aTempoThatTheCallerFixedIsNotOverruled() {
    assertThat(deviations.scaleTempo(2).toPerformance().seconds()).isCloseTo(1, within(1e-9));
    assertThat(
            Performer.of(score)
                .withStyle(Style.nominal())
                .with((any, own) -> own.scaleTempo(2))
                .withTempo(60)
                .perform()
                .seconds())
        .isCloseTo(4, within(1e-9));
  }

  @Test
  void aNoteCanBeGivenVibratoAndContour() {
    Note first = score.notes().get(0);
    PlayedNote note =
        deviations
            .setVibrato(first, new Vibrato(6, 0.3))
            .setContour(first, Contour.of(1, 2, 1))
            .toPerformance()
            .notes()
            .get(0);
    assertThat(note.vibrato()).hasValue(new Vibrato(6, 0.3));
    assertThat(note.contour().orElseThrow().peakShare()).isEqualTo(0.5);
  }

  @Test
  void aKeyThatAnotherVoiceStrikesIsLetGoAndHeldOn() {
    Score crossing =
        Score.builder().add(Note.of(60, 0, 4), Note.builder(60, 1, 1).voice(2).build()).build();
    List<PlayedNote> notes = Deviations.of(crossing).toPerformance().notes();
    assertThat(notes.get(0).endSeconds()).isLessThan(notes.get(1).onsetSeconds());
    assertThat(notes.get(1).endSeconds()).isCloseTo(2, within(1e-9));
  }

  @Test
  void nonsenseIsRefusedWhereItIsAsked() {
    assertThatThrownBy(() -> deviations.scaleDuration(score.notes().get(0), Double.NaN))
        .hasMessageContaining("finite");
    assertThatThrownBy(() -> deviations.addVelocity(Note.of(60, 0, 1), 1))
        .hasMessageContaining("not one of this score's");
  }

  @Test
  void placesInsideOneLongNoteAreFoundInAnyOrder() {
    Deviations held =
        Deviations.of(Score.builder().add(Note.of(60, 0, 40), Note.of(62, 40, 1)).build());
    for (int quarter = 38; quarter >= 0; quarter -= 2) {
      held.stretch(quarter, quarter + 1, 3);
    }
    held.pause(21, 5).pause(0, 100);
    assertThat(held.secondsBetween(Double.NaN, 20)).isZero();
    assertThat(held.secondsBetween(40, 41)).isCloseTo(0.5, within(1e-9));
    assertThat(held.secondsBetween(20.5, 21.5)).isCloseTo(0.75 + 5 + 0.25, within(1e-9));
    assertThat(held.toPerformance().notes().get(1).onsetSeconds()).isCloseTo(45, within(1e-9));
  }
}
