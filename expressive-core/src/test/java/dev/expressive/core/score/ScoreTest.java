package dev.expressive.core.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ScoreTest {
  @Test
  void barsFollowTheMetreAsFarAsTheNotesGo() {
    Score score = Score.builder().metre(new Metre(3, 4)).add(Note.of(60, 0, 7)).build();
    assertThat(score.bars()).extracting(Bar::quarter).containsExactly(0.0, 3.0, 6.0);
  }

  @Test
  void theMelodyIsTheTopLineAndNotTheAccompanimentUnderItsHeldNotes() {
    Score score =
        Scores.line(48, 55, 52, 55).toBuilder()
            .add(Note.builder(72, 0, 4).voice(2).build())
            .build();
    assertThat(score.melody()).extracting(Note::key).containsExactly(72);
  }

  @Test
  void harmonyFollowsTheChords() {
    Score.Builder score = Score.builder();
    int[][] chords = {{48, 64, 67}, {45, 60, 64}, {43, 59, 62}, {48, 64, 67}};
    for (int i = 0; i < chords.length; i++) {
      for (int key : chords[i]) {
        score.add(Note.of(key, 4 * i, 4));
      }
    }
    assertThat(score.build().harmonies())
        .extracting(Harmony::root, Harmony::quality, Harmony::tonic)
        .containsExactly(
            tuple(0, Harmony.Quality.MAJOR, 0),
            tuple(9, Harmony.Quality.MINOR, 0),
            tuple(7, Harmony.Quality.MAJOR, 0),
            tuple(0, Harmony.Quality.MAJOR, 0));
  }

  @Test
  void phrasesComeFromSlurs() {
    Score score = Scores.scale(24).with(Cue.slur(0, 9), Cue.slur(10, 23));
    assertThat(score.phrases(Phrase.Level.PHRASE))
        .extracting(Phrase::quarter)
        .containsExactly(0.0, 10.0);
  }

  @Test
  void withoutSlursARestEndsAPhrase() {
    Score.Builder score = Score.builder();
    IntStream.range(0, 32)
        .filter(i -> i % 16 < 13)
        .forEach(i -> score.add(Note.of(60 + i % 5, i, 1)));
    assertThat(score.build().phrases(Phrase.Level.PHRASE))
        .extracting(Phrase::quarter)
        .contains(16.0);
  }

  @Property(seed = "1")
  void phrasesNest(@ForAll long seed) {
    Score score = Scores.random(seed);
    Function<Phrase.Level, List<Double>> starts =
        level -> score.phrases(level).stream().map(Phrase::quarter).toList();
    assertThat(starts.apply(Phrase.Level.PERIOD))
        .allMatch(starts.apply(Phrase.Level.PHRASE)::contains);
    assertThat(starts.apply(Phrase.Level.PHRASE))
        .allMatch(starts.apply(Phrase.Level.MOTIF)::contains);
  }

  @Test
  void aTempoWordSetsTheTempoAndTempoPrimoRestoresIt() {
    Score score =
        Score.builder()
            .add(Note.of(60, 0, 24))
            .add(Cue.words(0, "Adagio"), Cue.words(8, "Allegro"), Cue.words(16, "Tempo I"))
            .build();
    assertThat(score.tempos())
        .containsExactly(Map.entry(0.0, 54.0), Map.entry(8.0, 132.0), Map.entry(16.0, 54.0));
  }

  @Test
  void tempoPrimoRestoresAnOpeningThatHasNoMark() {
    Score score =
        Score.builder()
            .add(Note.of(60, 0, 24))
            .add(Cue.words(8, "Adagio"), Cue.words(16, "Tempo I"))
            .build();
    assertThat(score.tempos())
        .containsExactly(Map.entry(0.0, 120.0), Map.entry(8.0, 54.0), Map.entry(16.0, 120.0));
  }

  @Test
  void aRepeatedSectionIsNoSlowerThanOnItsFirstPass() {
    Score score =
        Score.builder()
            .add(Note.of(60, 0, 24))
            .add(
                Cue.tempo(0, 118),
                Cue.words(8, "meno mosso"),
                Cue.returnTo(16, 8),
                Cue.words(16, "meno mosso"))
            .build();
    assertThat(score.tempoAt(8)).isCloseTo(100, within(1e-9));
    assertThat(score.tempoAt(16)).isCloseTo(100, within(1e-9));
  }

  @Test
  void aRepeatedPickupHasTheTempoThatIsMarkedAfterIt() {
    Score score =
        Score.builder()
            .bar("0", 1)
            .add(Note.of(60, 0, 16))
            .add(Cue.tempo(1, 60), Cue.returnTo(8, 0), Cue.tempo(9, 60))
            .build();
    assertThat(score.secondsAt(16)).isEqualTo(16);
  }

  @Test
  void aNoteOfAPartThatIsNotThereIsRefused() {
    assertThatThrownBy(() -> Score.builder().add(Note.builder(60, 0, 1).part(2).build()).build())
        .hasMessageContaining("part 2");
  }

  @Test
  void aNoteStaysAsItWasWhenItsBuilderGoesOn() {
    Note.Builder builder = Note.builder(60, 0, 0.5).program(40);
    Note bowed = builder.build();
    Note grace = builder.program(73).grace(Grace.ON_BEAT, 1).build();
    Note later = grace.toBuilder().grace(Grace.ON_BEAT, 2).build();
    assertThat(bowed.program()).hasValue(40);
    assertThat(bowed.isGrace()).isFalse();
    assertThat(List.of(grace.graceOrder(), later.graceOrder())).containsExactly(1, 2);
    assertThat(List.of(later.quarters(), later.graceQuarters())).containsExactly(0.0, 0.5);
    assertThat(Note.of(60, 0, 1).program()).isEmpty();
  }
}
