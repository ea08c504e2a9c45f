package dev.expressive.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.expressive.core.performance.PlayedNote;
import dev.expressive.midi.Midi;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class PlayAlongCommandsTest {
  private static final Path MINUET = Path.of("samples/petzold-minuet.musicxml");
  private static final Path VIOLIN = Path.of("samples/greensleeves-violin.musicxml");

  @TempDir Path folder;

  private Path rightHand() {
    Path take = folder.resolve("take.mid");
    Call.of("render", MINUET, "--solo", "1:1", "--intention", "sad", "-o", take).succeeds();
    return take;
  }

  private List<String> column(String file, int index) throws IOException {
    return Files.readAllLines(folder.resolve(file)).stream()
        .skip(1)
        .map(row -> row.split(",", -1)[index])
        .toList();
  }

  @Test
  void aHandIsFollowedAndTheOtherIsPlayedWithIt() throws IOException {
    Call.of(
            "follow",
            MINUET,
            rightHand(),
            "--solo-staff",
            1,
            "--notes",
            folder.resolve("places.csv"),
            "-o",
            folder.resolve("left.mid"))
        .succeeds();
    Call.of(
            "render",
            MINUET,
            "--solo",
            "1:2",
            "--intention",
            "sad",
            "-o",
            folder.resolve("own.mid"))
        .succeeds();
    List<PlayedNote> own = Midi.read(folder.resolve("own.mid")).notes();
    List<PlayedNote> along = Midi.read(folder.resolve("left.mid")).notes();
    assertThat(along).hasSameSizeAs(own);
    assertThat(
            IntStream.range(0, own.size())
                .filter(
                    i -> Math.abs(own.get(i).onsetSeconds() - along.get(i).onsetSeconds()) > 0.1)
                .count())
        .isLessThan(own.size() / 10);
    assertThat(column("places.csv", 3).stream().map(Double::valueOf).toList())
        .isSorted()
        .hasSizeGreaterThan(50);
  }

  @Test
  void aTakeIsAssessedInATableAMatchFileAndAPlot() throws IOException {
    Call call =
        Call.of(
                "align",
                MINUET,
                rightHand(),
                "-o",
                folder.resolve("verdicts.csv"),
                "--plot",
                folder.resolve("take.png"))
            .succeeds();
    assertThat(call.out()).contains("bar 1: ", "0 wrong, 0 extra, 0 missed");
    assertThat(call.err()).contains("plays only staff 1");
    assertThat(column("verdicts.csv", 3)).containsOnly("right");
    assertThat(javax.imageio.ImageIO.read(folder.resolve("take.png").toFile()).getWidth())
        .isEqualTo(1500);
    Call.of("align", MINUET, rightHand(), "-o", folder.resolve("take.match")).succeeds();
    assertThat(Files.readString(folder.resolve("take.match")))
        .contains("[D,n],5,1:1,0,1/4,0,1,[v1,staff1])-note(n0,74,");
  }

  @Test
  void otherMusicAndWrongCallsAreRefused() {
    Path take = rightHand();
    Path table = folder.resolve("out.csv");
    Call.of("align", VIOLIN, take, "-o", table)
        .isRefused("take.mid", "not a performance of this score");
    Call.of("follow", VIOLIN, take, "--notes", table)
        .isRefused("take.mid", "not a performance of this score");
    Call.of("follow", MINUET, take, "-o", table).isRefused("--solo-staff");
    Call.of("follow", MINUET, "--notes", table).isRefused("--input");
    Call.of("align", MINUET, take, "--solo-part", "Oboe").isRefused("minuet", "Oboe");
    assertThat(table).doesNotExist();
  }

  @Test
  @Timeout(60)
  void liveItFollowsUntilTheInputGoesAway() throws IOException {
    ScriptedKeyboard.keys = List.of(74, 67, 69, 71, 72);
    assertThat(Call.of("list", "devices").succeeds().out())
        .containsPattern("Scripted keyboard +MIDI input");
    Call call =
        Call.of(
            "follow",
            MINUET,
            "--input",
            "scripted",
            "--solo-staff",
            1,
            "--device",
            "none",
            "--notes",
            folder.resolve("places.csv"));
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("has gone away");
    assertThat(column("places.csv", 3)).containsExactly("0", "1", "1.5", "2", "2.5");
  }
}
