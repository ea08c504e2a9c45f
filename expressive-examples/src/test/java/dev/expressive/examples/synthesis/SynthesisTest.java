package dev.expressive.examples.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.sinusoidal.Sound;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SynthesisTest {
  @TempDir Path folder;
  private final List<String> told = new ArrayList<>();

  @Test
  void notesSoundOnTimeAndAsLoudAsTheyAreStruck() {
    Path file = folder.resolve("two.wav");
    Synthesis.write(
        Performance.of(List.of(PlayedNote.of(69, 0.5, 0.3, 40), PlayedNote.of(69, 2, 0.3, 100))),
        Soundfont.installed(told::add),
        file,
        share -> {});

    float[] left = Sound.read(file).samples(0);
    assertThat(left).hasSize((int) Math.round(4.3 * 44_100));
    assertThat(peak(left, 0, 0.499)).isZero();
    assertThat(peak(left, 0.5, 0.53)).isGreaterThan(0.001);
    assertThat(peak(left, 2, 2.3)).isGreaterThan(3 * peak(left, 0.5, 0.8));
  }

  @Test
  void withNoSoundFontItPassesOverABrokenOneAndSaysHowToGetOne() throws IOException {
    Files.writeString(folder.resolve("broken.sf2"), "RIFF9999sfbk");

    assertThat(Soundfont.among(List.of(folder.toString()), told::add).isFallback()).isTrue();
    assertThat(told).hasSize(2);
    assertThat(told.get(0)).endsWith("broken.sf2: is cut off");
    assertThat(told.get(1)).contains("timgm6mb-soundfont");
  }

  private static double peak(float[] samples, double from, double to) {
    return IntStream.range((int) (from * 44_100), (int) (to * 44_100))
        .mapToDouble(i -> Math.abs(samples[i]))
        .max()
        .orElseThrow();
  }
}
