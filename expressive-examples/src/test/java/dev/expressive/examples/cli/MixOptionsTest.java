package dev.expressive.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.expressive.core.musicxml.MusicXml;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.performer.Transport;
import dev.expressive.core.score.Part;
import dev.expressive.examples.live.Deck;
import dev.expressive.examples.live.Output;
import dev.expressive.examples.live.Piece;
import dev.expressive.examples.osc.OscMessage;
import dev.expressive.examples.synthesis.Soundfont;
import dev.expressive.midi.Midi;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MixOptionsTest {
  private static final Path TRIO = Path.of("samples/string-trio.musicxml");
  private static final Path MINUET = Path.of("samples/petzold-minuet.musicxml");

  @TempDir Path folder;

  private Performance rendered(Object... arguments) {
    Path out = folder.resolve("out.kar");
    Call.of(Stream.concat(Stream.of("render", "-o", out), Stream.of(arguments)).toArray())
        .succeeds();
    return Midi.read(out);
  }

  private static List<String> notesOf(
      Performance performance, Predicate<Part> chosen, int semitones) {
    return performance.notes().stream()
        .filter(note -> chosen.test(performance.parts().get(note.part())))
        .map(
            note ->
                (note.key() + semitones)
                    + " "
                    + Math.round(100 * note.onsetSeconds())
                    + " "
                    + note.keyVelocity())
        .sorted()
        .toList();
  }

  @Test
  void whatIsLeftPlaysAsItDidInTheWhole() {
    Performance whole = rendered(TRIO, "--intention", "sad");
    Performance left =
        rendered(TRIO, "--intention", "sad", "--mute", "viola", "--mute", 3, "--transpose", -3);
    assertThat(notesOf(left, part -> true, 0))
        .isNotEmpty()
        .isEqualTo(notesOf(whole, part -> part.name().equals("Violin"), -3));
    assertThat(left.bars().get(0).fifths()).isEqualTo(whole.bars().get(0).fifths() + 3);
  }

  @Test
  void aCountInAndAClickLineUpWithTheBars() {
    Performance played =
        rendered(MINUET, "--click", "--count-in", 2, "--solo", "1:2", "--tempo-factor", 0.5);
    List<PlayedNote> clicks =
        played.notes().stream()
            .filter(note -> played.parts().get(note.part()).isPercussion())
            .toList();
    assertThat(clicks).hasSize(6 + (int) MusicXml.read(MINUET).endQuarter());
    for (int i = 0; i < clicks.size(); i++) {
      assertThat(played.timeMap().quarterAt(clicks.get(i).onsetSeconds()))
          .isCloseTo(i, within(0.01));
      assertThat(clicks.get(i).key()).isEqualTo(i % 3 == 0 ? 76 : 77);
    }
    assertThat(played.bars()).allMatch(bar -> bar.quarters() == 3);
    assertThat(played.seconds()).isGreaterThan(2 * rendered(MINUET).seconds());
    assertThat(played.notes().size() - clicks.size())
        .isEqualTo(
            MusicXml.read(MINUET).notes().stream().filter(note -> note.staff() == 2).count());
  }

  @Test
  void wrongCallsAreRefused() {
    Path out = folder.resolve("out.mid");
    Call.of("render", TRIO, "-o", out, "--solo", "Tuba")
        .isRefused("string-trio", "Tuba", "1 'Violin', 2 'Viola'");
    Call.of("render", TRIO, "-o", out, "--mute", "Viola:2").isRefused("staff");
    Call.of("render", TRIO, "-o", out, "--part-volume", "Viola").isRefused("Drums=0.5");
    Call.of("render", "samples/tone.wav", "-o", out, "--click").isRefused("is a recording");
  }

  @Test
  void oscReachesTheControls() {
    Piece trio = Piece.of(TRIO, Performer.of(MusicXml.read(TRIO)));
    try (Output output = new Output("none", Soundfont.builtIn(), null, warnings -> {});
        Deck deck = new Deck(output, trio)) {
      OscControls osc =
          new OscControls(deck, file -> Piece.of(file, Performer.of(MusicXml.read(file))));
      BiConsumer<String, List<Object>> send =
          (address, arguments) -> osc.accept(new OscMessage("/expressive/" + address, arguments));
      send.accept("part/mute", List.of("Viola", 1.0));
      send.accept("part/volume", List.of(1.0, 0.25, 2.0));
      send.accept("transpose", List.of(2.0));
      send.accept("transpose", List.of("up"));
      send.accept("click", List.of(1.0));
      Transport transport = deck.transport();
      assertThat(
              List.of(
                  transport.part(1).isMuted(),
                  transport.part(0).volume(),
                  transport.transposition(),
                  transport.hasClick()))
          .isEqualTo(List.of(true, 0.25, 2, true));
      assertThatThrownBy(() -> send.accept("stinger", List.of(MINUET.toString(), "soon")))
          .hasMessageContaining("unknown boundary");
      send.accept("queue", List.of(MINUET.toString(), "now", 0.0));
      deck.play();
      while (deck.piece().equals(trio) && !deck.hasEnded()) {
        Thread.onSpinWait();
      }
      assertThat(deck.piece().file()).isEqualTo(MINUET);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--seed=3", "--intention=sad", "--term=agitato", "--count-in=1"})
  void theRowsOfAnExplanationAddUpToTheRenderedOnsets(String option, @TempDir Path folder)
      throws IOException {
    Call.of(
            "render",
            MINUET,
            option,
            "--no-repeats",
            "-o",
            folder.resolve("notes.csv"),
            "--explain",
            folder.resolve("why.csv"))
        .succeeds();
    Map<String, Double> sums = new HashMap<>();
    Files.readAllLines(folder.resolve("why.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .forEach(row -> sums.merge(row[0], Double.valueOf(row[2]), Double::sum));
    String[] last =
        Files.readAllLines(folder.resolve("notes.csv")).stream()
            .map(line -> line.split(",", -1))
            .filter(row -> !row[0].isEmpty())
            .reduce((one, other) -> other)
            .orElseThrow();
    assertThat(sums.get(last[0])).isCloseTo(Double.parseDouble(last[3]), within(1e-4));
  }
}
