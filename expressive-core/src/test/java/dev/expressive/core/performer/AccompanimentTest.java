package dev.expressive.core.performer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Part;
import dev.expressive.core.score.Score;
import dev.expressive.core.score.Solo;
import dev.expressive.core.style.Style;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AccompanimentTest {
  private static final int[] SUNG = {
    72, 74, 76, 77, 79, 77, 76, 74, 71, 69, 67, 69, 71, 74, 73, 72
  };

  /**
   * At 120: two bars of introduction, two sung, two of interlude, two sung and two to close, over
   * eighths.
   */
  private static final Score SONG = song();

  private static Score song() {
    Score.Builder score =
        Score.builder().add(Part.named("Voice"), Part.named("Piano")).add(Cue.tempo(0, 120));
    for (int i = 0; i < SUNG.length; i++) {
      score.add(Note.of(SUNG[i], quarterOf(i), 1));
    }
    for (int i = 0; i < 80; i++) {
      score.add(Note.builder(48 + i % 4 * 3, i / 2.0, 0.5).part(1).build());
    }
    return score.build();
  }

  private static double quarterOf(int sung) {
    return sung < 8 ? 8 + sung : 16 + sung;
  }

  private static List<PlayedNote> singing(int from, int to, IntToDoubleFunction seconds) {
    return IntStream.range(from, to)
        .mapToObj(i -> PlayedNote.of(SUNG[i], seconds.applyAsDouble(i), 0.45, 64))
        .toList();
  }

  private static Playhead playhead() {
    return Playhead.of(Performer.of(SONG).withStyle(Style.nominal()));
  }

  @SafeVarargs
  private static List<PlayedNote> along(Consumer<Soloist> setting, List<PlayedNote>... takes) {
    Playhead playhead = playhead();
    setting.accept(playhead.accompany(Solo.part("Voice")));
    List<PlayedNote> take = new ArrayList<>();
    for (List<PlayedNote> each : takes) {
      take.addAll(each);
    }
    return playhead.playAlong(Performance.of(take)).notes();
  }

  private static List<PlayedNote> along(List<PlayedNote> take) {
    return along(soloist -> {}, take);
  }

  private static double[] timesAt(List<PlayedNote> played, double quarter) {
    return played.stream()
        .filter(note -> note.written().orElseThrow().quarter() == quarter)
        .mapToDouble(PlayedNote::onsetSeconds)
        .toArray();
  }

  private static void isAt(
      List<PlayedNote> played, double quarter, double seconds, double tolerance) {
    assertThat(timesAt(played, quarter))
        .as("quarter " + quarter)
        .containsExactly(new double[] {seconds}, within(tolerance));
  }

  @Test
  void itPlaysIntroductionAndInterludeAloneAndTheRestWithASlowerSinger() {
    IntToDoubleFunction seconds = i -> 4.3 + 0.6 * (quarterOf(i) - 8);
    List<PlayedNote> played = along(singing(0, 16, seconds));
    assertThat(played).hasSize(80).allMatch(note -> note.part() == 1);
    isAt(played, 7.5, 3.75, 1e-6);
    IntStream.range(0, 16).forEach(i -> isAt(played, quarterOf(i), seconds.applyAsDouble(i), 1e-6));
    isAt(played, 12.5, 7, 0.01);
    isAt(played, 20, 11.5, 0.05);
    isAt(played, 39.5, 23.2, 0.1);
  }

  @Test
  void itWaitsThroughAStopLetsGoAndComesInAgainAtTheOldTempo() {
    List<PlayedNote> played = along(singing(0, 8, i -> 4 + 0.5 * i + (i >= 4 ? 10 : 0)));
    assertThat(played)
        .noneMatch(note -> note.endSeconds() > 8.1 && note.onsetSeconds() < 16 - 1e-6);
    isAt(played, 12, 16, 1e-6);
    isAt(played, 12.5, 16.25, 0.01);
  }

  @Test
  void itNeverHurriesThroughWhatItMissed() {
    List<PlayedNote> played = along(singing(0, 8, i -> 2.1 + 0.5 * i));
    assertThat(played)
        .noneMatch(note -> Math.abs(note.written().orElseThrow().quarter() - 6) < 1.6);
    isAt(played, 8, 2.1, 1e-6);
  }

  @Test
  void itGoesBackWithASingerWhoStartsAgain() {
    List<PlayedNote> played =
        along(soloist -> {}, singing(0, 7, i -> 4 + 0.5 * i), singing(0, 8, i -> 12 + 0.5 * i));
    assertThat(timesAt(played, 12)).containsExactly(new double[] {6, 14}, within(1e-6));
    assertThat(timesAt(played, 13.5)).containsExactly(new double[] {6.75, 14.75}, within(0.01));
  }

  @Test
  void aWrongNoteInTimeIsAccompaniedAndAMissedOneIsWaitedOut() {
    List<PlayedNote> take = new ArrayList<>(singing(0, 8, i -> 4 + 0.5 * i));
    take.set(2, take.get(2).toBuilder().pitch(75).build());
    take.remove(5);
    List<PlayedNote> played = along(take);
    isAt(played, 10, 5, 1e-6);
    isAt(played, 14, 7, 1e-6);
    isAt(played, 14.5, 7.25, 0.01);
  }

  @Test
  void aBeginnerAtHalfSpeedWhoHesitatesIsKeptCompany() {
    IntToDoubleFunction seconds = i -> 5 + i + (i >= 3 ? 1.5 : 0) + (i >= 6 ? 4 : 0);
    List<PlayedNote> played = along(singing(0, 8, seconds));
    IntStream.range(0, 8).forEach(i -> isAt(played, quarterOf(i), seconds.applyAsDouble(i), 1e-6));
    isAt(played, 12.5, seconds.applyAsDouble(4) + 0.5, 0.05);
    isAt(played, 14.5, seconds.applyAsDouble(6) + 0.5, 0.05);
  }

  @Test
  void forABeginnerItWaitsForTheRightNote() {
    List<PlayedNote> groping =
        List.of(
            PlayedNote.of(75, 5, 0.2, 64),
            PlayedNote.of(77, 5.5, 0.2, 64),
            PlayedNote.of(79, 6, 0.2, 64));
    List<PlayedNote> played =
        along(
            soloist -> soloist.setWaitsForRightNotes(true),
            singing(0, 8, i -> 4 + 0.5 * i + (i >= 2 ? 2 : 0)),
            groping);
    isAt(played, 10, 7, 1e-6);
    isAt(played, 11, 7.5, 1e-6);
  }

  @Test
  void withLatencyItIsSentEarlyAndHeardInTime() {
    List<PlayedNote> played =
        along(
            soloist -> soloist.setLatency(Duration.ofMillis(120)), singing(0, 8, i -> 4 + 0.6 * i));
    isAt(played, 12, 6.4, 0.01);
    isAt(played, 13.5, 7.3, 0.01);
  }

  @Test
  void itTakesUpTheSoloistsLoudnessAndTouch() {
    List<PlayedNote> plain = singing(0, 8, i -> 4 + 0.5 * i);
    PlayedNote usual = along(plain).get(30);
    PlayedNote light =
        along(
                plain.stream()
                    .map(note -> note.toBuilder().velocity(36).durationSeconds(0.2).build())
                    .toList())
            .get(30);
    assertThat(light.velocity() / usual.velocity()).isBetween(0.6, 0.8);
    assertThat(light.durationSeconds() / usual.durationSeconds()).isBetween(0.6, 0.85);
  }

  @Test
  void tapsConductEveryPart() {
    Playhead playhead = playhead();
    playhead.conduct();
    List<PlayedNote> played =
        playhead
            .playAlong(
                Performance.of(
                    IntStream.range(0, 10)
                        .mapToObj(i -> PlayedNote.of(21, 1 + 0.8 * i, 0.1, 64))
                        .toList()))
            .notes();
    isAt(played, 0, 1, 1e-6);
    isAt(played, 4.5, 4.6, 0.01);
    assertThat(timesAt(played, 9)).containsExactly(new double[] {8.2, 8.2}, within(1e-6));
    assertThat(timesAt(played, 10)).isEmpty();
  }

  @Test
  void aLoopGoesRoundWithASoloistWhoIsEarlyAtItsSeam() {
    Playhead playhead = playhead();
    playhead.accompany(Solo.part("Voice"));
    playhead.seekToBar(3);
    playhead.loopBars(3, 3);
    List<PlayedNote> take = new ArrayList<>(singing(0, 4, i -> 1 + 0.5 * i));
    take.addAll(singing(0, 4, i -> 2.95 + 0.5 * i));
    List<PlayedNote> played = playhead.playAlong(Performance.of(take)).notes();
    assertThat(timesAt(played, 8)).containsExactly(new double[] {1, 2.95}, within(0.06));
    assertThat(timesAt(played, 10)).containsExactly(new double[] {2, 3.95}, within(1e-6));
  }

  @Property(seed = "1", tries = 60)
  void whateverIsPlayedToItEveryNoteEndsAndTimeGoesOn(@ForAll long seed) {
    Random random = new Random(seed);
    Playhead playhead = Playhead.of(Performer.of(SONG));
    Soloist soloist = playhead.accompany(Solo.part(0));
    Set<Integer> sounding = new HashSet<>();
    double[] latest = {0};
    Playhead.Output output =
        new Playhead.Output() {
          @Override
          public void noteOn(LiveNote note, double seconds) {
            assertThat(sounding.add(note.index())).isTrue();
            assertThat(seconds).isBetween(latest[0] - 1e-6, latest[0] + 3);
          }

          @Override
          public void noteOff(int index, double seconds) {
            assertThat(sounding.remove(index)).isTrue();
          }
        };
    for (int step = 0, next = 0; step < 150; step++) {
      switch (random.nextInt(40)) {
        case 0 -> playhead.seekToQuarter(random.nextInt(38));
        case 1 -> playhead.loopBars(3, 3 + random.nextInt(5));
        case 2 -> playhead.moveTo("sad");
        case 3 -> playhead.pause();
        case 4, 5, 6, 7 -> playhead.resume();
        case 8 -> soloist.setLatency(Duration.ofMillis(random.nextInt(200)));
        case 9 -> soloist.setWaitsForRightNotes(random.nextInt(3) == 0);
        case 10, 11 -> next = random.nextInt(16);
        default -> soloist.noteOn(SUNG[next++ % 16], 1 + random.nextInt(127));
      }
      double seconds = random.nextInt(10) == 0 ? 3 * random.nextDouble() : 0.4;
      playhead.advance(seconds, output);
      latest[0] += seconds;
    }
    playhead.pause();
    playhead.advance(0, output);
    assertThat(sounding).isEmpty();
  }

  @Test
  void tryingThePitchDoesNotCutTheIntroduction() {
    List<PlayedNote> played =
        along(soloist -> {}, singing(0, 1, i -> 0.3), singing(0, 8, i -> 4.2 + 0.5 * i));
    isAt(played, 6, 3, 1e-6);
    IntStream.range(0, 8).forEach(i -> isAt(played, quarterOf(i), 4.2 + 0.5 * i, 1e-6));
  }

  @Test
  void aSingerMayBeAnOctaveLowerAndInTheKeyOfATransposition() {
    Playhead playhead = playhead();
    playhead.accompany(Solo.part("Voice"));
    playhead.setTransposition(3);
    Performance take =
        Performance.of(singing(0, 8, i -> 4 + 0.6 * i))
            .map(note -> note.toBuilder().pitch(note.pitch() + 3 - 12).build());
    isAt(playhead.playAlong(take).notes(), 15, 8.2, 1e-6);
  }

  @Test
  void aBeginnerWhoStartsALoopAgainEarlyIsHeard() {
    Playhead playhead = playhead();
    playhead.accompany(Solo.part("Voice")).setWaitsForRightNotes(true);
    playhead.seekToBar(3);
    playhead.loopBars(3, 5);
    List<PlayedNote> take = new ArrayList<>(singing(0, 8, i -> 1 + 0.5 * i));
    take.addAll(singing(0, 4, i -> 5.5 + 0.5 * i));
    assertThat(timesAt(playhead.playAlong(Performance.of(take)).notes(), 8))
        .containsExactly(new double[] {1, 5.5}, within(1e-3));
  }

  @Test
  void aSoloistWhoPlaysOtherMusicIsLost() {
    List<Soloist> heard = new ArrayList<>();
    along(heard::add, singing(0, 16, i -> quarterOf(i) / 2));
    along(
        heard::add,
        IntStream.range(0, 30)
            .mapToObj(i -> PlayedNote.of(90 + i % 5, 4 + i / 2.0, 0.4, 64))
            .toList());
    assertThat(heard).extracting(Soloist::isLost).containsExactly(false, true);
  }
}
