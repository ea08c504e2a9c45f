package dev.expressive.core.performer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.expressive.core.performance.Control;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Message;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import dev.expressive.core.score.Scores;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Expression;
import dev.expressive.core.space.Intention;
import dev.expressive.core.space.Parameter;
import dev.expressive.core.space.Trajectory;
import dev.expressive.core.style.Style;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class ModelTest {
  private static double[] each(Performance performance, ToDoubleFunction<PlayedNote> value) {
    return performance.notes().stream().mapToDouble(value).toArray();
  }

  @Property(seed = "1")
  void theIdentityChangesNothing(@ForAll long seed) {
    Performer performer = Performer.of(Scores.random(seed));
    for (ToDoubleFunction<PlayedNote> value :
        List.<ToDoubleFunction<PlayedNote>>of(
            PlayedNote::onsetSeconds, PlayedNote::durationSeconds, PlayedNote::velocity)) {
      assertThat(each(performer.perform("natural"), value))
          .containsExactly(each(performer.neutral(), value), within(1e-8));
      assertThat(each(performer.withAmount(0).perform("sad"), value))
          .containsExactly(each(performer.neutral(), value), within(1e-8));
    }
  }

  @Property(seed = "1")
  void notesKeepTheirOrderAndStayInRange(
      @ForAll long seed,
      @ForAll @DoubleRange(min = -1, max = 1) double x,
      @ForAll @DoubleRange(min = -1, max = 1) double y) {
    Performer performer =
        Performer.of(Scores.random(seed)).in(ControlSpace.valenceArousal()).withAmount(2);
    Performance played = performer.perform(x, y);
    assertThat(each(played, PlayedNote::pitch))
        .containsExactly(each(performer.neutral(), PlayedNote::pitch));
    assertThat(played.notes())
        .allMatch(
            note -> note.durationSeconds() > 0 && note.velocity() > 0 && note.velocity() <= 127);
  }

  @Property(seed = "1")
  void everyWrittenNoteIsPlayedOnceUnderItsId(@ForAll long seed) {
    Score score = Scores.random(seed);
    assertThat(
            Performer.of(score).perform("angry").notes().stream()
                .map(PlayedNote::id)
                .filter(id -> !id.isEmpty())
                .sorted()
                .toList())
        .isEqualTo(score.notes().stream().map(Note::id).sorted().toList());
  }

  @Property(seed = "1")
  void aKeyIsReleasedBeforeItIsStruckAgain(@ForAll long seed) {
    Map<Integer, PlayedNote> latest = new HashMap<>();
    for (PlayedNote note : Performer.of(Scores.random(seed)).perform("soft").notes()) {
      PlayedNote before = latest.put(note.key(), note);
      if (before != null && note.onsetSeconds() - before.onsetSeconds() > 0.05) {
        assertThat(before.endSeconds()).isLessThanOrEqualTo(note.onsetSeconds());
      }
    }
  }

  @Test
  void shiftMovesTheMeanAndRangeWidensAroundIt() {
    Performance neutral =
        Performance.of(List.of(PlayedNote.of(60, 0, 0.4, 50), PlayedNote.of(62, 0.5, 0.4, 70)));
    Performance played =
        Performer.of(neutral).perform(Expression.NEUTRAL.with(Parameter.INTENSITY, 1.1, 2));
    assertThat(each(played, PlayedNote::velocity))
        .containsExactly(new double[] {46, 86}, within(1e-9));
  }

  @Test
  void rangeChangesRubatoAndNeverTheRhythmATempoMarkOrAFermata() {
    Score score =
        Score.builder()
            .add(Note.of(60, 0, 1), Note.of(62, 1, 3), Note.of(64, 4, 1), Note.of(65, 5, 1))
            .add(Cue.tempo(0, 120), Cue.tempo(4, 60), Cue.fermata(4, 5))
            .build();
    Performer written = Performer.of(score).withStyle(Style.nominal().withWeight("fermata", 1));
    Performance evened =
        written
            .with((any, deviations) -> deviations.stretch(0, 1, 1.2).stretch(5, 6, 0.9))
            .perform(Expression.NEUTRAL.with(Parameter.IOI, 1, 0));
    assertThat(each(evened, PlayedNote::onsetSeconds))
        .containsExactly(each(written.perform(), PlayedNote::onsetSeconds), within(1e-9));
  }

  @Test
  void withoutAScoreTimingHasAShiftOnlyAndControlsMoveWithTheNotes() {
    Performance neutral =
        Performance.builder()
            .notes(
                List.of(
                    PlayedNote.of(60, 0, 0.2, 64),
                    PlayedNote.of(62, 0.3, 0.2, 64),
                    PlayedNote.of(64, 1, 0.2, 64)))
            .controls(List.of(new Control(0.65, 0, Message.pedal(true))))
            .build();
    Performance played =
        Performer.of(neutral).perform(Expression.NEUTRAL.with(Parameter.IOI, 2, 3));
    assertThat(each(played, PlayedNote::onsetSeconds))
        .containsExactly(new double[] {0, 0.6, 2}, within(1e-9));
    assertThat(played.controls().get(0).seconds()).isCloseTo(1.3, within(1e-9));
  }

  @Test
  void aWrittenRestIsNotStaccato() {
    Score score =
        Score.builder().add(Note.of(60, 0, 1), Note.of(62, 3, 1), Note.of(64, 4, 1)).build();
    Performance played =
        Performer.of(score)
            .withStyle(Style.nominal())
            .perform(Expression.NEUTRAL.with(Parameter.LEGATO, 1, 0));
    assertThat(played.notes().get(0).durationSeconds()).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void inALongPieceTheMeanIsAMovingOne() {
    Performance neutral =
        Performance.of(
            IntStream.range(0, 120)
                .mapToObj(i -> PlayedNote.of(60, i, 0.5, i < 60 ? 40 : 90))
                .toList());
    double[] velocities =
        each(
            Performer.of(neutral).perform(Expression.NEUTRAL.with(Parameter.INTENSITY, 1, 0)),
            PlayedNote::velocity);
    assertThat(new double[] {velocities[20], velocities[100]})
        .containsExactly(new double[] {40, 90}, within(1e-9));
  }

  @Test
  void loudNotesSaturateSoftlyAndKeepTheirOrder() {
    Performance neutral =
        Performance.of(
            IntStream.range(0, 3).mapToObj(i -> PlayedNote.of(60, i, 0.5, 90 + 10 * i)).toList());
    assertThat(
            Performer.of(neutral)
                .perform(Expression.NEUTRAL.with(Parameter.INTENSITY, 1.3, 1.3))
                .notes())
        .extracting(PlayedNote::keyVelocity)
        .isSorted()
        .doesNotHaveDuplicates()
        .allMatch(velocity -> velocity > 110);
  }

  @Test
  void aRecordedNotesTimbreFollowsTheModelToo() {
    PlayedNote note =
        PlayedNote.builder(60, 0, 1)
            .recordedIndex(0)
            .amplitude(0.01)
            .brightnessHz(1000)
            .attackSeconds(0.1)
            .envelopeCentroid(0.5)
            .build();
    PlayedNote sad = Performer.of(Performance.of(List.of(note))).perform("sad").notes().get(0);
    assertThat(
            new double[] {
              sad.amplitude(),
              sad.brightnessHz().orElseThrow(),
              sad.attackSeconds().orElseThrow(),
              sad.envelopeCentroid().orElseThrow()
            })
        .containsExactly(new double[] {0.01 * 0.74 * 0.74, 800, 0.16, 0.54}, within(1e-9));
  }

  @Test
  void aSpaceMeasuredOnSoundDoesNotPinKeyVelocities() {
    Intention shouted =
        Intention.of(
            "shouted",
            0,
            0,
            Expression.NEUTRAL.with(Parameter.INTENSITY, Math.sqrt(10), Math.sqrt(10)));
    ControlSpace sung =
        ControlSpace.of("sung", List.of(shouted)).with(ControlSpace.Intensities.AMPLITUDE);
    assertThat(
            Performer.of(Scores.line(60))
                .withStyle(Style.nominal())
                .in(sung)
                .perform("shouted")
                .notes()
                .get(0)
                .keyVelocity())
        .isEqualTo(93);
  }

  @Test
  void aPresetsLabelFindsItsSpaceUnlessOneWasChosen() {
    Performer performer = Performer.of(Scores.scale(8));
    assertThat(performer.perform("SAD").seconds())
        .isEqualTo(performer.in(ControlSpace.valenceArousal()).perform(-0.7, -0.6).seconds());
    assertThatThrownBy(() -> performer.in(ControlSpace.kineticsEnergy()).perform("sad"))
        .hasMessageContaining("unknown intention 'sad'");
    assertThatThrownBy(() -> performer.perform(Trajectory.through("sad", "bright")))
        .hasMessageContaining("no one space");
  }
}
