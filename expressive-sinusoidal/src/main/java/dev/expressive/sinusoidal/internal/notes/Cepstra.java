package dev.expressive.sinusoidal.internal.notes;

import dev.expressive.core.internal.Scales;
import dev.expressive.sinusoidal.internal.analysis.Model;
import dev.expressive.sinusoidal.internal.signal.Periodogram;
import dev.expressive.sinusoidal.internal.signal.Windows;
import java.util.Arrays;

/** The shape of a sound's spectrum without its pitch, which tells one vowel from another. */
final class Cepstra {
  static final int COEFFICIENTS = 8;

  private static final int BANDS = 20;
  private static final int WINDOW_HOPS = 8;
  private static final double LOWEST_HERTZ = 250;
  private static final double HIGHEST_HERTZ = 7000;

  /** Bands count down to this share of the strongest one's power. */
  private static final double DEPTH = 1e-5;

  private Cepstra() {}

  /** The mel cepstrum around a time, without its first coefficient, which is the level. */
  static double[] at(Model model, double seconds) {
    int size = WINDOW_HOPS * model.grid().hop();
    float[] power = new float[size / 2];
    double[] bands = new double[BANDS + 2];
    long from = Math.round(seconds * model.grid().rate()) - size / 2;
    double lowest = Scales.mel(LOWEST_HERTZ);
    double step = (Scales.mel(HIGHEST_HERTZ) - lowest) / (BANDS + 1);
    new Periodogram(model.sound(), Windows.sharedHann(size), size).addTo(power, from);
    for (int bin = 1; bin < size / 2; bin++) {
      double place = (Scales.mel(bin * (double) model.grid().rate() / size) - lowest) / step;
      if (place >= 0 && place < BANDS + 1) {
        bands[(int) place] += power[bin] * (1 - place % 1);
        bands[(int) place + 1] += power[bin] * (place % 1);
      }
    }
    double floor = DEPTH * Arrays.stream(bands).max().getAsDouble() + Double.MIN_NORMAL;
    double[] cepstrum = new double[COEFFICIENTS];
    for (int band = 0; band < BANDS; band++) {
      double level = Math.log(bands[band + 1] + floor);
      for (int i = 0; i < COEFFICIENTS; i++) {
        cepstrum[i] += level * Math.cos(Math.PI * (i + 1) * (band + 0.5) / BANDS);
      }
    }
    return cepstrum;
  }
}
