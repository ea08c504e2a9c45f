package dev.expressive.sinusoidal.internal.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.expressive.sinusoidal.internal.signal.SampleBuffer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrainResamplerTest {
  private static final int LENGTH = 256;
  private static final int CENTRE = 100;
  private static final double TURNS_PER_SAMPLE = 0.01;

  @ParameterizedTest
  @CsvSource({"true, 1.19", "false, 1.19", "true, 0.5", "false, 1"})
  void aGrainIsTheSourceAtItsSpeedWhateverWasReadBefore(boolean bandLimited, double speed) {
    float[] tone = new float[8000];
    for (int i = 0; i < tone.length; i++) {
      tone[i] = (float) Math.sin(2 * Math.PI * TURNS_PER_SAMPLE * i);
    }
    GrainResampler reader =
        new GrainResampler(new SampleBuffer(new float[][] {tone}), LENGTH, bandLimited);
    // On, in place, back, far on, and after a bend.
    for (double position : new double[] {1000.3, 1050.9, 1050.9, 1020, 4000.5, 4040.2, 4080}) {
      double bend = position == 4040.2 ? 1e-4 : 0;
      float[] grain = reader.read(0, position, speed, bend, CENTRE);
      for (int i = 0; i < LENGTH; i++) {
        double step = i - CENTRE - GrainResampler.lateness(position, speed, bend);
        double place = position + speed * step * (1 + bend * step / 2);
        assertThat((double) grain[i])
            .isCloseTo(Math.sin(2 * Math.PI * TURNS_PER_SAMPLE * place), within(2e-3));
      }
    }
  }
}
