package dev.expressive.rbfn.envelope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MelCepstrumTest {
  private static MelCepstrum fit(
      double fundamental, int count, int order, DoubleUnaryOperator levelAt) {
    double[] hertz = IntStream.rangeClosed(1, count).mapToDouble(h -> h * fundamental).toArray();
    return MelCepstrum.fit(hertz, Arrays.stream(hertz).map(levelAt).toArray(), order);
  }

  private static double formant(double hertz) {
    return -30 + 20 * Math.exp(-Math.pow((hertz - 1200) / 500, 2));
  }

  @Test
  void theCoefficientsOfACosineOnTheMelScaleAreRecovered() {
    MelCepstrum envelope =
        fit(
            100,
            80,
            3,
            f ->
                -20
                    + 2
                        * 4
                        * Math.cos(2 * Math.PI * Math.log1p(f / 700) / Math.log1p(8000 / 700.0)));
    assertThat(envelope.coefficients()).containsExactly(new double[] {-20, 0, 4, 0}, within(0.01));
  }

  @Test
  void withFewerPartialsThanCoefficientsItDoesNotSwingBetweenThem() {
    MelCepstrum envelope = fit(1000, 4, 40, hertz -> -hertz / 100);
    assertThat(envelope.levelDbAt(2000)).isCloseTo(-20, within(0.5));
    assertThat(envelope.levelDbAt(2500)).isCloseTo(-25, within(1.0));
    assertThat(envelope.levelDbAt(9000)).isCloseTo(-40, within(0.5));
  }

  @Test
  void twoNotesUnderOneFormantDifferOnlyIfTheWaveformIsKept() {
    MelCepstrum low = fit(150, 40, 20, MelCepstrumTest::formant);
    MelCepstrum high = fit(300, 20, 20, hertz -> formant(hertz) + 12);
    assertThat(ConversionPattern.FORMANT_PRESERVING.gainsDb(low, 150, high, 300, 16))
        .containsExactly(new double[16], within(0.5));
    double[] moved = ConversionPattern.WAVEFORM_PRESERVING.gainsDb(low, 150, high, 300, 16);
    assertThat(moved[3] - moved[7]).isCloseTo(35.2, within(1.0));
  }

  @Test
  void partialsWithoutLevelsOrFrequenciesAreRefused() {
    assertThatThrownBy(() -> MelCepstrum.fit(new double[] {100}, new double[0], 4))
        .hasMessageContaining("each with a frequency and a level");
    assertThatThrownBy(() -> MelCepstrum.fit(new double[] {0}, new double[] {1}, 4))
        .hasMessageContaining("frequency must be above 0");
  }
}
