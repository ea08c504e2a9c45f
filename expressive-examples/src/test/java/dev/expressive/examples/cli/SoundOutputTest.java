package dev.expressive.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.examples.live.Tunes;
import dev.expressive.midi.Midi;
import dev.expressive.sinusoidal.Sound;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SoundOutputTest {
  @TempDir Path folder;

  private Path sung() {
    Tunes.sung().write(folder.resolve("sung.wav"));
    return folder.resolve("sung.wav");
  }

  @Test
  void aRecordingIsPlayedAgainTranscribedAndDrawn() throws IOException {
    Path plot = folder.resolve("sad.png");
    Call.of("render", sung(), "--intention", "sad", "-o", folder.resolve("sad.wav"), "--plot", plot)
        .succeeds();
    Call.of("render", sung(), "-o", folder.resolve("notes.mid")).succeeds();

    assertThat(Sound.read(folder.resolve("sad.wav")).seconds()).isBetween(1.55, 1.8);
    assertThat(Midi.read(folder.resolve("notes.mid")).notes())
        .extracting(PlayedNote::key)
        .containsExactly(57, 59, 61);
    assertThat(javax.imageio.ImageIO.read(plot.toFile()).getWidth()).isEqualTo(1600);
  }

  @Test
  void aRecordingTakesItsScoreAndSaysWhatDoesNotApply() {
    Path score = folder.resolve("score.mid");
    Midi.write(
        Performance.of(
            IntStream.range(0, 3)
                .mapToObj(i -> PlayedNote.of(57 + 2 * i, i / 2.0, 0.5, 64))
                .toList()),
        score);
    Path out = folder.resolve("out.wav");

    Call call =
        Call.of("render", sung(), "--score", score, "--engine", "vocoder", "--tempo", 90, "-o", out)
            .succeeds();

    assertThat(call.err()).contains("is a recording, so --tempo does not apply");
    assertThat(Sound.read(out).seconds()).isCloseTo(1.3, within(0.02));
    assertThat(
            Call.of("render", score, "--engine", "auto", "-o", folder.resolve("x.csv"))
                .succeeds()
                .err())
        .contains("is not a recording, so --engine does not apply");
  }

  @Test
  void anOptionForTheOtherKindOfScoreGetsAWarning() {
    Path midi = folder.resolve("minuet.mid");
    Call fromXml =
        Call.of("render", "samples/petzold-minuet.musicxml", "--as", "performance", "-o", midi)
            .succeeds();
    Call fromMidi =
        Call.of("render", midi, "--no-repeats", "-o", folder.resolve("x.csv")).succeeds();

    assertThat(fromXml.err()).contains("is not a MIDI file, so --as does not apply");
    assertThat(fromMidi.err()).contains("is a MIDI file, so --no-repeats does not apply");
  }

  @Test
  void anEmptyPieceIsSilenceAndAnEmptyPlot() {
    Path empty = folder.resolve("empty.mid");
    Midi.write(Tunes.run(0), empty);
    Call.of("render", empty, "-o", folder.resolve("x.wav"), "--plot", folder.resolve("x.png"))
        .succeeds();

    assertThat(Sound.read(folder.resolve("x.wav")).peak()).isZero();
    assertThat(folder.resolve("x.png")).isNotEmptyFile();
  }

  @Test
  void wrongCallsWriteNothing() {
    Path out = folder.resolve("x.wav");
    Call.of("render", sung(), "--soundfont", sung(), "-o", out).isRefused("is not a SoundFont");
    Call.of("render", sung(), "--engine", "vocodr", "-o", out).isRefused("vocoder");
    Call.of("render", sung(), "--plot", folder.resolve("x.jpg"), "-o", out).isRefused(".png");
    assertThat(out).doesNotExist();
  }
}
