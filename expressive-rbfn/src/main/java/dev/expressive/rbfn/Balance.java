package dev.expressive.rbfn;

import java.util.Arrays;

/**
 * Tilts a predicted spectrum toward a centroid that is learned apart. Single harmonics scatter so
 * much from key to key that their network must be stiff, while the centroid averages over them and
 * can be followed more closely.
 *
 * @param centroid its logarithm in harmonic numbers, over the harmonics that errors are measured on
 * @param trust the share of the way to it that is gone, from 0 to 1
 */
record Balance(PatternMap centroid, double trust) {
  /** The trust fades over this distance beyond the learned pitches. */
  private static final double REACH_SEMITONES = 3;

  static double centroidOf(double pitch, double[] levels) {
    int count = Math.min(levels.length, Spectra.heardCount(pitch));
    return Math.log(Spectra.centroid(Spectra.amplitudes(Arrays.copyOf(levels, count))));
  }

  double[] apply(double pitch, double dynamic, double[] levels) {
    double beyond = Math.abs(pitch - centroid.pitches.clamp(pitch));
    double share = trust * (1 - beyond / REACH_SEMITONES);
    if (share <= 0 || trust == 0) {
      return levels;
    }
    double[] amplitudes = Spectra.amplitudes(levels);
    double[] tilt = Spectra.tilt(pitch, levels.length);
    double amount =
        new Brightener()
            .solve(
                amplitudes,
                tilt,
                Math.min(levels.length, Spectra.heardCount(pitch)),
                share * (centroid.at(pitch, dynamic, 1)[0] - centroidOf(pitch, levels)));
    Arrays.setAll(amplitudes, i -> amplitudes[i] * Brightener.factor(amount, tilt[i]));
    return Spectra.levels(amplitudes);
  }
}
