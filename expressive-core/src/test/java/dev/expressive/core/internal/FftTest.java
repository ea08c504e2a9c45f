package dev.expressive.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FftTest {
  private static float[] noise(int size) {
    Random random = new Random(size);
    float[] samples = new float[size];
    for (int i = 0; i < size; i++) {
      samples[i] = (float) random.nextGaussian();
    }
    return samples;
  }

  /** The real part of one bin, by the definition; a quarter turn back gives the imaginary part. */
  private static float bin(float[] samples, int bin, double turns) {
    double sum = 0;
    for (int i = 0; i < samples.length; i++) {
      sum += samples[i] * Math.cos(2 * Math.PI * (turns + (double) bin * i / samples.length));
    }
    return (float) sum;
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 16, 32, 64, 128, 256, 512, 1024, 2048})
  void everyBinIsThatOfTheDefinition(int size) {
    float[] samples = noise(size);
    Spectrum spectrum = new Spectrum(size);
    new Fft(size).forward(samples, spectrum);
    for (int bin = 0; bin < size / 2; bin++) {
      assertThat(spectrum.re[bin]).isCloseTo(bin(samples, bin, 0), within(1e-4f));
      assertThat(spectrum.im[bin])
          .isCloseTo(bin == 0 ? bin(samples, size / 2, 0) : bin(samples, bin, 0.25), within(1e-4f));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 16, 32, 1024, 1 << 15})
  void theInverseGivesTheSamplesBack(int size) {
    Fft fft = new Fft(size);
    Spectrum spectrum = new Spectrum(size);
    float[] back = new float[size];
    fft.forward(noise(size), spectrum);
    fft.inverse(spectrum, back);
    Vectors.scale(back, 2f / size, size);
    assertThat(back).containsExactly(noise(size), within(1e-5f));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4, 24})
  void otherSizesAreRefused(int size) {
    assertThatIllegalArgumentException().isThrownBy(() -> new Fft(size));
  }
}
