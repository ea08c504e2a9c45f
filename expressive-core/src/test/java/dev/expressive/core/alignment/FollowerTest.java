package dev.expressive.core.alignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.expressive.core.performance.MidiSink;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performance.Takes;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import dev.expressive.core.score.Solo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FollowerTest {
  private static final Score TUNE = Takes.tune(5, 400, true);

  /** The notes between two positions, from a time on, at the written tempo times a pace. */
  private static List<PlayedNote> passage(
      Score score, double from, double to, double start, double pace) {
    return score.notesBetween(from, to).stream()
        .map(
            note ->
                PlayedNote.builder(
                        note.pitch(),
                        start + pace * (score.secondsAt(note.quarter()) - score.secondsAt(from)),
                        0.2)
                    .written(note)
                    .build())
        .toList();
  }

  private static List<Place> follow(Follower follower, List<PlayedNote> take) {
    return take.stream().map(note -> follower.hear(note.key(), note.onsetSeconds())).toList();
  }

  private static long misplaced(Follower follower, List<PlayedNote> take) {
    return take.stream()
        .filter(
            note -> !follower.hear(note.key(), note.onsetSeconds()).note().equals(note.written()))
        .count();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.6, 1, 2.5})
  void itTellsThePlaceAndTheTempoAtAnyPace(double pace) {
    List<PlayedNote> take = passage(TUNE, 0, 60, 3, pace);
    assertThat(misplaced(Follower.of(TUNE), take)).isZero();
    Place last = follow(Follower.of(TUNE), take).get(take.size() - 1);
    assertThat(last.tempo()).isCloseTo(110 / pace, withinPercentage(1));
    assertThat(last.confidence()).isGreaterThan(0.9);
  }

  @ParameterizedTest
  @CsvSource({"20,2", "200,2", "200,0.3"})
  void itFindsAPlayerWhoGoesBackOrSkips(double to, double pause) {
    List<PlayedNote> take = new ArrayList<>(passage(TUNE, 0, 40, 0, 1));
    take.addAll(passage(TUNE, to, to + 40, TUNE.secondsAt(40) + pause, 1));
    assertThat(misplaced(Follower.of(TUNE), take)).isLessThanOrEqualTo(7);
  }

  @Test
  void itFindsAPlayerWhoStartsInTheMiddleAndIsUnsureUntilThen() {
    List<PlayedNote> take = passage(TUNE, 120, 160, 0, 1);
    assertThat(misplaced(Follower.of(TUNE), take)).isLessThanOrEqualTo(4);
    assertThat(follow(Follower.of(TUNE), take).get(1).confidence()).isLessThan(0.8);
    Follower told = Follower.of(TUNE);
    told.moveTo(120);
    assertThat(misplaced(told, take)).isZero();
  }

  @Property(seed = "1", tries = 20)
  void itHoldsThroughWrongMissedAndAddedNotes(@ForAll long seed) {
    Random random = new Random(seed);
    List<PlayedNote> take = new ArrayList<>();
    for (PlayedNote note : passage(TUNE, 0, 200, 0, 1)) {
      int luck = random.nextInt(30);
      if (luck > 1) {
        take.add(note);
      }
      if (luck == 1 || luck == 2) {
        take.add(PlayedNote.of(note.pitch() + 1, note.onsetSeconds() + 0.01, 0.2, 64));
      }
    }
    assertThat(misplaced(Follower.of(TUNE), take)).isLessThan(take.size() / 40);
  }

  @Test
  void aRepeatMayBeLeftOutWithoutLosingANote() {
    Score.Builder score = Score.builder().add(Cue.returnTo(8, 0));
    for (String bar : List.of("1", "2", "1", "2", "3", "4")) {
      score.bar(bar, 4);
    }
    for (int i = 0; i < 24; i++) {
      score.add(Note.of(i < 16 ? 60 + i % 8 : 56 + i, i, 1));
    }
    Score repeated = score.build();
    List<PlayedNote> take = new ArrayList<>(passage(repeated, 0, 8, 0, 1));
    take.addAll(passage(repeated, 16, 24, 4, 1));
    assertThat(misplaced(Follower.of(repeated), take)).isZero();
  }

  @Test
  void ornamentsRolledChordsAndFermatasDoNotLoseIt() {
    Score score =
        TUNE.with(note -> note.index() % 9 == 0 && note.quarters() == 1, Mark.TRILL)
            .with(note -> note.index() % 7 == 0, Mark.ARPEGGIO)
            .with(Cue.fermata(30, 31));
    Follower follower = Follower.of(score);
    for (PlayedNote note : Performer.of(score).perform("sad").notes()) {
      assertThat(follower.hear(note.key(), note.onsetSeconds()).quarter())
          .isCloseTo(note.written().orElseThrow().quarter(), within(1.0));
    }
  }

  @Test
  void ofOtherMusicItIsNotSure() {
    List<Place> places = follow(Follower.of(TUNE), passage(Takes.tune(6, 200, true), 0, 150, 0, 1));
    assertThat(
            places.stream()
                .filter(place -> place.confidence() > 0.5 && place.note().isPresent())
                .count())
        .isLessThan(places.size() / 3);
  }

  @Test
  void aSoloThatTheScoreLacksIsRefusedByName() {
    assertThatThrownBy(() -> Follower.of(TUNE, Solo.part("Oboe")))
        .hasMessageContainingAll("Oboe", "Piano");
    assertThatThrownBy(() -> Follower.of(TUNE, Solo.staff(3))).hasMessageContaining("no staff 3");
  }

  @Test
  void aFirstNoteThatIsTriedTwiceDoesNotLeadToALaterVerse() {
    Score.Builder verses = Score.builder();
    IntStream.range(0, 64).forEach(i -> verses.add(Note.of(60 + i % 32 * 7 % 24, i, 1)));
    Score score = verses.build();
    List<PlayedNote> take = new ArrayList<>(passage(score, 0, 1, 0, 1));
    take.addAll(passage(score, 0, 20, 3, 1));
    assertThat(follow(Follower.of(score), take).get(20).quarter()).isEqualTo(19);
  }

  @Test
  void itTakesBytesWithTheirTimes() throws IOException {
    List<Place> places = new ArrayList<>();
    MidiSink port = Follower.of(TUNE).input(places::add);
    for (PlayedNote note : passage(TUNE, 0, 20, 0, 2)) {
      port.send(
          new byte[] {(byte) 0x90, (byte) note.key(), 64, (byte) note.key(), 0},
          0,
          5,
          Math.round(1e9 * note.onsetSeconds()));
    }
    assertThat(places).hasSameSizeAs(TUNE.notesBetween(0, 20));
    assertThat(places.get(places.size() - 1).tempo()).isCloseTo(55, within(1.0));
  }
}
