package dev.expressive.core.performer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import dev.expressive.core.score.Scores;
import dev.expressive.core.style.Style;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ExplanationTest {
  @Property(seed = "1", tries = 40)
  void thePartsAddUpToTheNoteAsItIsPlayed(@ForAll long seed) {
    Score score = Scores.random(seed);
    Performer performer = Performer.of(score).withSeed(seed);
    Performance sad = performer.perform("sad");
    Explanation why = performer.explain(sad);
    Map<Note, List<PlayedNote>> strokes =
        sad.notes().stream()
            .filter(note -> note.written().isPresent())
            .collect(Collectors.groupingBy(note -> note.written().orElseThrow()));
    strokes.forEach(
        (note, played) -> {
          List<Contribution> parts = why.of(note);
          PlayedNote first = played.get(0);
          double end = played.stream().mapToDouble(PlayedNote::endSeconds).max().orElseThrow();
          assertThat(parts.stream().mapToDouble(Contribution::onsetSeconds).sum())
              .isCloseTo(first.onsetSeconds(), within(1e-6));
          assertThat(parts.stream().mapToDouble(Contribution::durationSeconds).sum())
              .isCloseTo(end - first.onsetSeconds(), within(1e-6));
          assertThat(parts.stream().mapToDouble(Contribution::velocity).sum())
              .isCloseTo(first.velocity(), within(1e-6));
        });
  }

  @Test
  void aModifierOfOnesOwnIsNamedWithWhatItDid() {
    Score score =
        Score.builder().add(Note.of(60, 0, 1), Note.of(62, 1, 1), Note.of(64, 2, 1)).build();
    CueModifier leaning =
        (piece, deviations) ->
            deviations.addVelocity(piece.notes().get(1), 10).stretch(piece.notes().get(1), 1.5);
    Explanation why =
        Performer.of(score).withStyle(Style.nominal().with("leaning", leaning)).explain();
    assertThat(why.of(score.notes().get(0)))
        .extracting(Contribution::modifier)
        .containsExactly(Explanation.WRITTEN);
    assertThat(why.of(score.notes().get(1)).get(1))
        .hasToString("leaning: onset +0.000 s, ioi +0.250 s, duration +0.250 s, velocity +10.0");
    assertThat(why.of(score.notes().get(2)).get(1).onsetSeconds()).isCloseTo(0.25, within(1e-9));
    assertThatThrownBy(() -> why.of(Note.of(60, 0, 1))).isInstanceOf(ExpressiveException.class);
  }

  @Test
  void whatWasPlayedHasItsIntentionExplained() {
    Performer performer = Performer.of(Performance.of(List.of(PlayedNote.of(60, 0, 1, 64))));
    ByteArrayOutputStream table = new ByteArrayOutputStream();
    performer.explain(performer.perform("hard")).writeCsv(table);
    assertThat(table.toString(StandardCharsets.UTF_8).lines().map(row -> row.split(",", -1)[1]))
        .containsExactly("modifier", "played", "intention");
  }
}
