package dev.expressive.sinusoidal.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.expressive.sinusoidal.internal.file.SampleFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AnalyzerTest {
  @Test
  void oneThreadFindsExactlyWhatManyDo() {
    float[][] samples = new float[1][100_000];
    Random random = new Random(2);
    for (int i = 0; i < samples[0].length; i++) {
      samples[0][i] =
          (float) (0.2 * Math.sin(0.2 * i + 1e-6 * i * i) + 0.01 * random.nextGaussian());
    }
    SampleFormat format = SampleFormat.integers(8000, 1, 2);
    Model alone = Analyzer.analyse(format, samples, Runnable::run);
    Model together = Analyzer.analyse(format, samples);
    assertThat(alone.frameCount()).isGreaterThan(3 * Section.LENGTH);
    for (int i = 0; i < alone.frameCount(); i++) {
      assertThat(together.frame(i).measures).isEqualTo(alone.frame(i).measures);
      assertThat(together.frame(i).turns).isEqualTo(alone.frame(i).turns);
    }
  }
}
