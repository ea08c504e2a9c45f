package dev.expressive.midi;

import static dev.expressive.midi.Smf.again;
import static dev.expressive.midi.Smf.bytes;
import static dev.expressive.midi.Smf.events;
import static dev.expressive.midi.Smf.file;
import static dev.expressive.midi.Smf.outline;
import static dev.expressive.midi.Smf.read;
import static dev.expressive.midi.Smf.rounded;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.expressive.core.performance.Contour;
import dev.expressive.core.performance.Control;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performance.TimeMap;
import dev.expressive.core.performance.Vibrato;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Metre;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Part;
import dev.expressive.core.score.Score;
import dev.expressive.core.space.Expression;
import dev.expressive.core.space.Parameter;
import dev.expressive.core.style.Style;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WritingTest {
  private static Performance nominal(Score.Builder score) {
    return Performer.of(score.build()).withStyle(Style.nominal()).perform();
  }

  private static Score scale() {
    Score.Builder score = Score.builder().metre(new Metre(3, 4)).bar("0", 1);
    IntStream.range(0, 31).forEach(i -> score.add(Note.of(60 + i % 12, i, 1)));
    return score.build();
  }

  @Property(seed = "1")
  void whatIsWrittenReadsBack(@ForAll long seed, @ForAll @IntRange(max = 80) int count) {
    Random random = new Random(seed);
    double[] quarters = new double[2 + random.nextInt(40)];
    double[] seconds = new double[quarters.length];
    for (int i = 1; i < quarters.length; i++) {
      quarters[i] = quarters[i - 1] + 0.01 + random.nextDouble();
      seconds[i] = seconds[i - 1] + 0.01 + random.nextDouble();
    }
    List<PlayedNote> notes =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    PlayedNote.builder(20 + i, 30 * random.nextDouble(), 2 * random.nextDouble())
                        .velocity(1 + random.nextInt(127))
                        .releaseVelocity(random.nextInt(128))
                        .build())
            .toList();
    List<PlayedNote> read =
        new ArrayList<>(
            again(Performance.builder().notes(notes).timeMap(TimeMap.of(quarters, seconds)).build())
                .notes());
    read.sort(Comparator.comparingInt(PlayedNote::key));
    assertThat(read).hasSize(count);
    for (int i = 0; i < count; i++) {
      assertThat(read.get(i).onsetSeconds()).isCloseTo(notes.get(i).onsetSeconds(), within(0.0012));
      assertThat(read.get(i).endSeconds()).isCloseTo(notes.get(i).endSeconds(), within(0.0012));
      assertThat(List.of(read.get(i).velocity(), read.get(i).releaseVelocity()))
          .isEqualTo(List.of(notes.get(i).velocity(), notes.get(i).releaseVelocity()));
    }
  }

  @Property(seed = "1")
  void aRepeatedKeyEndsBeforeItIsStruckAgainAtTheSameTick(
      @ForAll @IntRange(min = 200_000, max = 900_000) int microseconds) {
    Performance read =
        read(
            file(
                "00 ff 51 03 %06x 00 90 3c 40".formatted(microseconds)
                    + " 1d 3c 00 00 3c 40".repeat(20)
                    + " 1d 3c 00"));
    List<String> kinds =
        events(Performer.of(read).perform(Expression.NEUTRAL.with(Parameter.IOI, 1.3, 1))).stream()
            .filter(event -> event.matches(".* [89]0.*"))
            .map(event -> event.split(" ")[1].substring(0, 1))
            .toList();
    assertThat(String.join("", kinds)).isEqualTo("98".repeat(21));
  }

  @Test
  void otherMessagesSurviveInTheirTracksAndMoveWithTheNotes() {
    Performance read =
        read(
            file(
                "00 ff 03 01 41",
                "00 c2 28 00 92 3c 40 60 ff 05 02 6c61 00 b2 07 64 00 e2 00 50 00 f0 02 7e f7 00 92 3c 00"));
    Performance slow =
        again(Performer.of(read).perform(Expression.NEUTRAL.with(Parameter.IOI, 2, 1)));
    assertThat(slow.controls())
        .extracting(
            control ->
                rounded(control.seconds())
                    + " "
                    + slow.parts().get(control.part()).track().orElseThrow()
                    + " "
                    + control.message())
        .containsExactly(
            "0 0 ff 03 41",
            "0 1 c0 28",
            "1 1 ff 05 6c 61",
            "1 1 b0 07 64",
            "1 1 e0 00 50",
            "1 1 f0 7e f7");
    assertThat(slow.parts().get(1).channel()).hasValue(2);
  }

  @Test
  void rubatoGoesIntoTheTempoMapSoThatBarsLineUp() {
    List<String> events = events(Performer.of(scale()).perform("sad"));
    assertThat(
            events.stream()
                .filter(event -> event.contains(" 90"))
                .map(event -> Double.valueOf(event.split(" ")[0])))
        .containsExactlyElementsOf(IntStream.range(0, 31).asDoubleStream().boxed().toList());
    assertThat(events).contains("0 ff580401021808", "1 ff580403021808");
  }

  @Test
  void aRenderingIsNotNaturalisedASecondTime() {
    assertThat(Midi.isQuantized(again(Performer.of(scale()).perform()))).isFalse();
    assertThat(Midi.isQuantized(again(nominal(scale().toBuilder())))).isTrue();
  }

  @Test
  void percussionAloneIsOnChannelTenAndManyPartsShareByInstrument() {
    Score.Builder score =
        Score.builder().add(Part.named("Drums").asPercussion()).add(Note.of(38, 0, 1));
    for (int part = 1; part <= 24; part++) {
      score
          .add(Part.named("").withProgram(40 + part % 12))
          .add(Note.builder(40 + part, 0, 1).part(part).build());
    }
    Performance read = again(nominal(score));
    assertThat(read.notes())
        .hasSize(25)
        .allSatisfy(
            note -> {
              Part part = read.parts().get(note.part());
              assertThat(part.channel().orElseThrow() == 9).isEqualTo(note.key() == 38);
              assertThat(part.program().orElse(-1))
                  .isEqualTo(note.key() == 38 ? -1 : 40 + (note.key() - 40) % 12);
            });
  }

  @Test
  void twoVoicesInUnisonStrikeTheKeyOnce() {
    assertThat(
            outline(
                again(
                    nominal(
                        Score.builder()
                            .add(Note.of(60, 0, 1), Note.builder(60, 0, 2).voice(2).build())))))
        .isEqualTo("60@0+1");
  }

  @Test
  void aMicrotoneIsBentOnAChannelOfItsOwn() {
    List<String> events =
        events(nominal(Score.builder().add(Note.of(60, 0, 1), Note.of(64.25, 0, 1))));
    assertThat(events)
        .containsSubsequence("0 903c40", "0 e10048", "0 914040", "1 e10040")
        .noneMatch(event -> event.contains(" e0"));
  }

  @Test
  void vibratoAndContourMoveTheirOwnNoteAndNoOther() {
    PlayedNote shaped =
        PlayedNote.builder(69, 0, 1)
            .vibrato(new Vibrato(5, 0.5))
            .contour(Contour.of(0.25, 1, 0.25))
            .build();
    Performance read =
        again(
            Performance.builder()
                .parts(List.of(Part.named("Violin")))
                .notes(List.of(shaped, PlayedNote.of(62, 0.2, 0.5, 64)))
                .build());
    List<Control> moves =
        read.controls().stream()
            .filter(
                control -> control.message().status() == 0xE0 || control.message().status() == 0xB0)
            .toList();
    assertThat(moves)
        .extracting(Control::part)
        .containsOnly(read.notes().get(0).part())
        .doesNotContain(read.notes().get(1).part());
    assertThat(
            moves.stream()
                .map(move -> move.message().toBytes())
                .filter(bytes -> bytes[0] == (byte) 0xE0)
                .mapToInt(bytes -> bytes[1] | bytes[2] << 7)
                .max())
        .hasValue(8192 + 2048);
    assertThat(
            moves.stream()
                .flatMapToInt(move -> move.message().valueOf(11).stream())
                .boxed()
                .toList())
        .startsWith(64)
        .contains(127)
        .endsWith(127);
  }
}
