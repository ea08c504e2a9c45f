package dev.expressive.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.examples.live.Tunes;
import dev.expressive.examples.osc.Packets;
import dev.expressive.midi.Midi;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@org.junit.jupiter.api.Timeout(180)
class PlayCommandTest {
  @TempDir Path folder;

  private Path tune(int notes) {
    Midi.write(Tunes.run(notes), folder.resolve("tune.mid"));
    return folder.resolve("tune.mid");
  }

  @Test
  void theRecordHoldsTheNotesThatRenderWrites() {
    Path take = folder.resolve("take.mid");
    Path rendered = folder.resolve("rendered.mid");
    Call.of("play", tune(6), "--at", "0.5,0.5", "--device", "none", "--record", take).succeeds();
    Call.of("render", tune(6), "--at", "0.5,0.5", "-o", rendered).succeeds();

    Function<Path, List<String>> notes =
        file -> Midi.read(file).notes().stream().map(n -> n.key() + " " + n.keyVelocity()).toList();
    assertThat(notes.apply(take)).hasSize(6).isEqualTo(notes.apply(rendered));
    assertThat(Midi.read(take).seconds()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void oscSteersAndAStopOrASignalKeepsAWholeRecord(boolean signal) throws Exception {
    Assumptions.assumeFalse(signal && System.getProperty("os.name").startsWith("Windows"));
    // Nothing outside the process tells when it has played, so a slow machine gets longer.
    List<PlayedNote> notes = List.of();
    for (long millis = 1000; notes.size() < 5; millis *= 2) {
      notes = recordSteeredToAngry(millis, signal).notes();
    }

    assertThat(notes).last().matches(note -> note.keyVelocity() > 75);
  }

  private Performance recordSteeredToAngry(long millis, boolean signal) throws Exception {
    Path take = folder.resolve("take.mid");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "play",
                tune(20).toString(),
                "--nominal",
                "--loop",
                "--device",
                "none",
                "--osc",
                "0",
                "--record",
                take.toString())
            .start();
    try (BufferedReader err = process.errorReader()) {
      int port =
          Integer.parseInt(
              err.lines()
                  .filter(line -> line.contains("OSC"))
                  .findFirst()
                  .orElseThrow()
                  .replaceAll("\\D", ""));
      Packets.send(
          port,
          new byte[] {1, 2, 3},
          Packets.message("/expressive/xy", Float.NaN, 0f),
          Packets.message("/expressive/intention", "angry"),
          Packets.message("/expressive/intention", "angyr"));
      assertThat(err.readLine()).contains("warning: OSC", "angry");
      Thread.sleep(millis);
      if (signal) {
        process.toHandle().destroy();
      } else {
        Packets.send(port, Packets.message("/expressive/stop"));
      }
      assertThat(process.waitFor()).isEqualTo(signal ? 143 : 0);
    } finally {
      process.destroyForcibly();
    }

    Performance recorded = Midi.read(take);
    assertThat(recorded.warnings()).isEmpty();
    return recorded;
  }

  @Test
  void aRecordingPlaysToNothingButIsNotRecordedAsMidi() {
    Path sung = folder.resolve("sung.wav");
    Tunes.sung().write(sung);

    assertThat(Call.of("play", sung, "--device", "none", "--intention", "happy").succeeds().err())
        .isEmpty();
    Call.of("play", sung, "--device", "none", "--record", folder.resolve("x.mid"))
        .isRefused("is a recording", "render");
  }

  @Test
  void withNoSoundCardItSuggestsAFile() {
    Assumptions.assumeTrue(Call.of("list", "devices").succeeds().out().contains("no sound card"));

    Call.of("play", tune(2)).isRefused("no sound card", "-o x.wav");
  }

  @Test
  void wrongCallsAreRefused() throws IOException {
    Call.of("play", tune(2), "--device", "synthesiser").isRefused("synthesizer");
    Call.of("play", tune(2), "--record", tune(2)).isRefused("never replaces");
    Call.of("play", tune(2), "--osc", 70_000).isRefused("--osc");
    try (var taken = new java.net.DatagramSocket(0, java.net.InetAddress.getLoopbackAddress())) {
      Call.of("play", tune(2), "--device", "none", "--osc", taken.getLocalPort())
          .isRefused("cannot be opened");
    }
  }
}
