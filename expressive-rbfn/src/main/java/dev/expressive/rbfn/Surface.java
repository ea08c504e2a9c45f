package dev.expressive.rbfn;

import dev.expressive.core.internal.Maths;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.util.MathArrays;

/**
 * An instrument worked out ahead at every pitch and dynamic, so that no network runs while it
 * plays.
 */
final class Surface {
  /** From one mark to the next where the tones do not tell, as when all were saved at one level. */
  static final double USUAL_STEP_DB = 5;

  private static final double LEAST_STEP_DB = 1.5;
  private static final int LAYERS = 11;

  /** What lies above the band of the tones is unknown, and so is faded out. */
  private static final double FADE_DB_PER_NEPER = 120;

  /** How far one unit of brightening raises the logarithm of the centroid, at least. */
  private static final double LEAST_BRIGHTENING = 0.25;

  /** As {@link Spectra} has them. */
  final Lattice spectrum;

  /** One value each: the level in dB, and the logarithm of the centroid. */
  final Lattice level;

  final Lattice centroid;

  /**
   * The logarithm of each harmonic's gain: the learned pattern, and a tilt where it is too weak.
   */
  final Lattice brightening;

  final double stepDb;

  Surface(Instrument instrument) {
    Range dynamics = instrument.dynamics();
    spectrum = new Lattice(dynamics, LAYERS, pitch -> spectrumAt(instrument.law(), pitch));
    level =
        new Lattice(dynamics, LAYERS, pitch -> dynamic -> instrument.level().at(pitch, dynamic, 1));
    centroid =
        new Lattice(
            dynamics,
            LAYERS,
            pitch ->
                dynamic -> new double[] {Math.log(Spectra.centroid(amplitudes(pitch, dynamic)))});
    brightening = new Lattice(dynamics, 1, pitch -> dynamic -> brighteningAt(instrument, pitch));
    double middle = instrument.level().pitches.at(0.5);
    double rise = levelDb(middle, dynamics.high()) - levelDb(middle, dynamics.low());
    stepDb = rise > LEAST_STEP_DB * dynamics.width() ? rise / dynamics.width() : USUAL_STEP_DB;
  }

  /** Of the harmonics below 20 kHz, with a total power of about 1. */
  double[] amplitudes(double pitch, double dynamic) {
    double[] levels = new double[Spectra.count(pitch, Spectra.TOP_HERTZ)];
    spectrum.read(pitch, dynamic, levels, levels.length);
    return Spectra.amplitudes(levels);
  }

  double levelDb(double pitch, double dynamic) {
    double[] value = new double[1];
    level.read(pitch, dynamic, value, 1);
    return value[0];
  }

  private static DoubleFunction<double[]> spectrumAt(Law law, double pitch) {
    double[] hertz = Spectra.frequencies(pitch, Spectra.count(pitch, Spectra.TOP_HERTZ));
    DoubleFunction<double[]> predicted = law.at(pitch, hertz.length);
    double top = Math.max(law.topHz(), hertz[0]);
    double[] fade =
        Arrays.stream(hertz)
            .map(f -> f > top ? FADE_DB_PER_NEPER * Math.log(f / top) : 0)
            .toArray();
    return dynamic -> {
      double[] faded = MathArrays.ebeSubtract(predicted.apply(dynamic), fade);
      double[] levels =
          Arrays.copyOf(Spectra.levels(Spectra.amplitudes(faded)), Spectra.MOST_HARMONICS);
      Arrays.fill(levels, hertz.length, levels.length, Spectra.FLOOR_DB);
      return levels;
    };
  }

  private double[] brighteningAt(Instrument instrument, double pitch) {
    double[] amplitudes = amplitudes(pitch, instrument.dynamics().at(0.5));
    double[] pattern = instrument.brightening().at(pitch, 0, Spectra.MOST_HARMONICS);
    Arrays.setAll(pattern, i -> pattern[i] * Math.log(10) / 20);
    double[] tilt = Spectra.tilt(pitch, pattern.length);
    double lacking = LEAST_BRIGHTENING - Brightener.effect(amplitudes, pattern, amplitudes.length);
    double ofTilt = Brightener.effect(amplitudes, tilt, amplitudes.length);
    double added = Maths.clamp(lacking / Math.max(ofTilt, 1e-9), 0, 1);
    Arrays.setAll(pattern, i -> pattern[i] + added * tilt[i]);
    return pattern;
  }
}
