package dev.expressive.core.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.alignment.MatchFile;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performance.Takes;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Part;
import dev.expressive.core.score.Score;
import dev.expressive.core.score.Scores;
import dev.expressive.core.score.Solo;
import dev.expressive.core.style.Style;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AssessmentTest {
  private static final Score PIECE = piece();

  /** Sixteen bars: quarters in the right hand over halves in the left. */
  private static Score piece() {
    Random random = new Random(4);
    Score.Builder score =
        Score.builder().add(Part.named("Piano").withStaves(2)).add(Cue.tempo(0, 120));
    for (int i = 0; i < 64; i++) {
      score.add(Note.builder(66 + 3 * random.nextInt(7), i, 1).id("r" + i).build());
      if (i % 2 == 0) {
        score.add(
            Note.builder(40 + 3 * random.nextInt(7), i, 2).id("l" + i).staff(2).voice(2).build());
      }
    }
    return score.build();
  }

  private static List<PlayedNote> passage(double from, double to, double start) {
    return new ArrayList<>(
        PIECE.notesBetween(from, to).stream()
            .map(
                note ->
                    PlayedNote.builder(
                            note.pitch(),
                            start + 0.6 * (note.quarter() - from),
                            0.6 * note.quarters())
                        .velocity(50)
                        .id(note.id())
                        .build())
            .toList());
  }

  private static void change(
      List<PlayedNote> take, String id, UnaryOperator<PlayedNote.Builder> change) {
    take.replaceAll(note -> note.id().equals(id) ? change.apply(note.toBuilder()).build() : note);
  }

  private static AssessedNote noteOf(Assessment assessment, String id) {
    return assessment.notes().stream()
        .filter(note -> note.written().map(Note::id).orElse("").equals(id))
        .findFirst()
        .orElseThrow();
  }

  private static Assessment withMistakes() {
    List<PlayedNote> take = passage(0, 64, 1);
    int key = PIECE.notesBetween(9, 10).get(0).key();
    change(take, "r9", note -> note.pitch(key + 1));
    take.removeIf(note -> note.id().equals("l20"));
    take.add(PlayedNote.of(100, 20.5, 0.1, 50));
    return Assessment.of(PIECE, Performance.of(take));
  }

  @Test
  void eachKindOfMistakeIsNamedInItsBar() {
    Assessment assessment = withMistakes();
    assertThat(assessment).hasToString("94 right, 1 wrong, 1 extra, 1 missed");
    assertThat(assessment.notes())
        .filteredOn(note -> note.verdict() != Verdict.RIGHT)
        .extracting(
            AssessedNote::verdict,
            note -> note.written().map(Note::id).orElse(""),
            note -> note.bar().number())
        .containsExactly(
            tuple(Verdict.WRONG, "r9", "3"),
            tuple(Verdict.MISSED, "l20", "6"),
            tuple(Verdict.EXTRA, "", "9"));
  }

  @Test
  void oneLateLoudShortNoteIsThatAndNothingElseIs() {
    List<PlayedNote> take = passage(0, 64, 0);
    change(
        take, "r21", note -> note.onsetSeconds(0.6 * 21 + 0.15).velocity(100).durationSeconds(0.3));
    Assessment assessment = Assessment.of(PIECE, Performance.of(take));
    AssessedNote late = noteOf(assessment, "r21");
    assertThat(late.lateSeconds().orElseThrow()).isCloseTo(0.15, within(0.001));
    assertThat(late.decibels().orElseThrow()).isCloseTo(12, within(0.1));
    assertThat(late.lengthRatio().orElseThrow()).isCloseTo(0.5, within(0.01));
    assertThat(assessment.notes())
        .filteredOn(note -> note != late)
        .allSatisfy(
            note ->
                assertThat(
                        new double[] {
                          note.lateSeconds().orElseThrow(),
                          note.decibels().orElseThrow(),
                          note.lengthRatio().orElseThrow() - 1
                        })
                    .containsOnly(new double[] {0}, within(0.015)));
  }

  @Test
  void aHesitationMakesOneOnsetLateAndASlowingNone() {
    List<PlayedNote> take = passage(0, 21, 0);
    take.addAll(passage(21, 64, 0.6 * 21 + 0.4));
    assertThat(Assessment.of(PIECE, Performance.of(take)).notes())
        .filteredOn(note -> Math.abs(note.lateSeconds().orElseThrow()) > 0.01)
        .extracting(AssessedNote::quarter)
        .containsExactly(21.0);
    Performance slowing =
        Performance.of(passage(0, 64, 0))
            .map(
                note ->
                    note.toBuilder()
                        .onsetSeconds(note.onsetSeconds() * (1 + note.onsetSeconds() / 80))
                        .build());
    assertThat(Assessment.of(PIECE, slowing).notes())
        .allMatch(note -> Math.abs(note.lateSeconds().orElseThrow()) < 0.04);
  }

  @Test
  void someBarsOfOneHandAreJudgedOnThose() {
    List<PlayedNote> take = passage(24, 48, 0);
    take.removeIf(note -> note.id().startsWith("l"));
    Assessment assessment = Assessment.of(PIECE, Performance.of(take));
    assertThat(assessment).hasToString("24 right, 0 wrong, 0 extra, 0 missed");
    assertThat(assessment.bars())
        .extracting(bar -> bar.bar().number())
        .containsExactly("7", "8", "9", "10", "11", "12");
    assertThat(assessment.warnings()).singleElement().asString().contains("staff 1");
    assertThat(Assessment.of(PIECE, Solo.all(), Performance.of(take)).count(Verdict.MISSED))
        .isGreaterThan(9);
  }

  @Test
  void afterAStumbleTheSecondTryCounts() {
    List<PlayedNote> take = passage(0, 15, 0);
    int key = PIECE.notesBetween(13, 14).get(0).key();
    change(take, "r13", note -> note.pitch(key - 1));
    take.addAll(passage(8, 32, 11));
    Assessment assessment = Assessment.of(PIECE, Performance.of(take));
    assertThat(assessment).hasToString("48 right, 0 wrong, 0 extra, 0 missed");
    assertThat(noteOf(assessment, "r13").verdict()).isEqualTo(Verdict.WRONG);
    assertThat(assessment.bars())
        .extracting(AssessedBar::tries)
        .containsExactly(1, 1, 2, 2, 1, 1, 1, 1);
  }

  @Test
  void theStrokesOfATrillAreRight() {
    Score score = PIECE.with(note -> note.id().equals("r5"), Mark.TRILL);
    Assessment assessment = Assessment.of(score, Performer.of(score).perform());
    assertThat(assessment.notes())
        .hasSizeGreaterThan(98)
        .allMatch(note -> note.verdict() == Verdict.RIGHT);
  }

  @Test
  void otherMusicIsRefused() {
    assertThatThrownBy(() -> Assessment.of(PIECE, Performer.of(Takes.tune(2, 80, true)).perform()))
        .hasMessageContaining("not a performance of this score");
    assertThatThrownBy(() -> Assessment.of(PIECE, Performance.of(List.of())))
        .isInstanceOf(ExpressiveException.class);
  }

  @Test
  void aMatchFileReadsBackWithItsRightNotes() {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    withMistakes().writeMatch(file);
    Performance read = MatchFile.read(new ByteArrayInputStream(file.toByteArray()), PIECE);
    assertThat(read.notes())
        .hasSize(96)
        .filteredOn(note -> note.written().isPresent())
        .hasSize(94)
        .allSatisfy(
            note ->
                assertThat(note.onsetSeconds())
                    .isCloseTo(1 + 0.6 * note.written().orElseThrow().quarter(), within(0.001)));
    assertThat(file.toString(StandardCharsets.UTF_8))
        .containsPattern(
            "snote\\(l20-1,\\[[A-G],[n#b]],\\d,6:1,0,1/2,20,22,\\[v2,staff2]\\)-deletion\\.");
  }

  @Property(seed = "1", tries = 60)
  void everyNoteOfAnyPerformanceGetsOneVerdict(@ForAll long seed) {
    Score score = Scores.random(seed);
    Performance take = Performer.of(score).withStyle(Style.nominal()).perform();
    Assume.that(!take.notes().isEmpty());
    assertThat(Assessment.of(score, take).notes())
        .filteredOn(note -> note.played().isPresent())
        .hasSameSizeAs(take.notes());
  }

  @Test
  void theHandsMayBePractisedInTurn() {
    List<PlayedNote> take =
        new ArrayList<>(
            passage(0, 64, 0).stream().filter(note -> note.id().startsWith("r")).toList());
    take.addAll(passage(0, 64, 45).stream().filter(note -> note.id().startsWith("l")).toList());
    Assessment assessment = Assessment.of(PIECE, Performance.of(take));
    assertThat(assessment).hasToString("96 right, 0 wrong, 0 extra, 0 missed");
    assertThat(assessment.bars()).extracting(AssessedBar::tries).containsOnly(1);
  }

  @Test
  void aLateWrongLastNoteIsAWrongNote() {
    List<PlayedNote> take = passage(0, 64, 0);
    int key = PIECE.notesBetween(63, 64).get(0).key();
    change(take, "r63", note -> note.pitch(key + 1).onsetSeconds(0.6 * 63 + 0.5));
    assertThat(Assessment.of(PIECE, Performance.of(take)))
        .hasToString("95 right, 1 wrong, 0 extra, 0 missed");
  }
}
