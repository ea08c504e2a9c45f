package dev.expressive.core.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.expressive.core.performance.TimeMap;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.OpenTempo;
import dev.expressive.core.score.Part;
import dev.expressive.core.score.Score;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChosenTempoTest {
  /** Sixteen bars of even notes. */
  private static Score.Builder even(Score.Builder score, double from, double quarters) {
    for (int i = 0; i < 64 / quarters; i++) {
      score.add(Note.of(60 + i % 5, from + i * quarters, quarters));
    }
    return score;
  }

  private static Score even(double quarters, Cue... cues) {
    return even(Score.builder(), 0, quarters).add(cues).build();
  }

  private static double tempoAt(Score score, double quarter) {
    return Playing.with(score, "chosen-tempo").timeMap().tempoAt(quarter);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Adagio", "Andante", "Allegro"})
  void shorterNotesMakeTheSameWordSlowerButStillPassQuicker(String word) {
    double inEighths = tempoAt(even(0.5, Cue.words(0, word)), 1);
    double inThirtySeconds = tempoAt(even(0.125, Cue.words(0, word)), 1);
    assertThat(inEighths / inThirtySeconds).isBetween(1.15, 3.0);
  }

  @Test
  void aVoiceTakesAnAllegroMoreSlowlyThanAnInstrument() {
    Score sung =
        even(Score.builder().add(Part.named("Soprano")), 0, 0.5)
            .add(Cue.words(0, "Allegro"))
            .build();
    assertThat(tempoAt(sung, 1)).isLessThan(0.9 * tempoAt(even(0.5, Cue.words(0, "Allegro")), 1));
  }

  @Test
  void aMetronomeMarkIsKept() {
    assertThat(tempoAt(even(0.125, Cue.words(0, "Allegro"), Cue.tempo(0, 144)), 1))
        .isCloseTo(144, within(1e-6));
    assertThat(tempoAt(even(0.125, Cue.words(0, "Allegro ♩ = 100")), 1))
        .isCloseTo(100, within(1e-6));
    assertThat(tempoAt(even(0.125, Cue.words(0, "Allegro"), Cue.playbackTempo(0, 150)), 1))
        .isCloseTo(150, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"Allegro,144", "Adagio ma non troppo,71", "Adagio,120"})
  void aProgramsDefaultBesideAWordSaysNoMoreThanTheWord(String words, double figure) {
    Score score =
        even(
            0.25,
            Cue.words(0, words),
            Cue.playbackTempo(0, figure),
            Cue.playbackTempo(32, figure / 2));
    double chosen = tempoAt(even(0.25, Cue.words(0, words)), 1);
    assertThat(tempoAt(score, 1)).isCloseTo(chosen, withinPercentage(2));
    assertThat(tempoAt(score, 33)).isCloseTo(tempoAt(score, 1) / 2, within(1e-6));
    assertThat(Playing.with(score).timeMap().tempoAt(1)).isCloseTo(figure, within(1e-6));
  }

  @Test
  void eachSectionHasItsOwnTempoAndWhatDependsOnItFollows() {
    Score score =
        even(even(even(Score.builder(), 0, 0.125), 64, 0.5), 128, 0.125)
            .add(
                Cue.words(0, "Adagio"),
                Cue.words(64, "Allegro"),
                Cue.words(96, "Più mosso"),
                Cue.words(128, "Tempo I"))
            .build();
    assertThat(score.openTempos())
        .extracting(OpenTempo::words)
        .containsExactly("Adagio", "Allegro");
    assertThat(tempoAt(score, 1))
        .isLessThan(0.9 * score.tempoAt(1))
        .isCloseTo(tempoAt(score, 129), within(1e-6));
    assertThat(tempoAt(score, 65)).isGreaterThan(1.1 * score.tempoAt(65));
    assertThat(tempoAt(score, 97) / tempoAt(score, 65)).isCloseTo(1.18, within(1e-6));
  }

  @Test
  void aPrestoInShorterNotesIsStillFasterThanTheAllegroBeforeIt() {
    Score score =
        even(even(Score.builder(), 0, 1), 64, 0.25)
            .add(Cue.words(0, "Allegro"), Cue.words(64, "Presto"))
            .build();
    assertThat(tempoAt(score, 65)).isGreaterThan(tempoAt(score, 1));
  }

  @Test
  void theCallersOpeningTempoHoldsAndLaterSectionsKeepTheirProportion() {
    Score score =
        even(even(Score.builder(), 0, 0.125), 64, 0.5)
            .add(Cue.words(0, "Adagio"), Cue.words(64, "Allegro"))
            .build();
    TimeMap fixed =
        Performer.of(score)
            .withStyle(Style.nominal().withWeight("chosen-tempo", 1))
            .withTempo(30)
            .perform()
            .timeMap();
    assertThat(fixed.tempoAt(1)).isCloseTo(30, within(1e-6));
    assertThat(fixed.tempoAt(65) / 30)
        .isCloseTo(tempoAt(score, 65) / tempoAt(score, 1), within(1e-6));
  }
}
