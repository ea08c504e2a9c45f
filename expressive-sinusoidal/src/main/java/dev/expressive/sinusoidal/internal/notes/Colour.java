package dev.expressive.sinusoidal.internal.notes;

import dev.expressive.sinusoidal.internal.analysis.Model;
import dev.expressive.sinusoidal.internal.analysis.Peaks;
import dev.expressive.sinusoidal.internal.signal.Scales;
import dev.expressive.sinusoidal.internal.signal.Tilt;

/** A note's mean spectrum of partials, in bands a sixth of an octave wide. */
public final class Colour {
  private static final int BANDS = 72;
  private static final double LOWEST_HERTZ = 25;
  private static final double BAND_RATIO = Math.pow(2, 1 / 6.0);
  private static final double STEEPEST = 1.5;

  private final double[] amplitudes = new double[BANDS];
  private final double[] powers = new double[BANDS];
  private final double[] hertz = new double[BANDS];
  private final double[] slopes = new double[BANDS];

  Colour(Model model, Segment note) {
    for (int index = note.from(); index < note.to(); index++) {
      Peaks frame = model.frame(index);
      int band = 0;
      double top = LOWEST_HERTZ;
      for (int i = 0; i < frame.hertz.length; i++) {
        for (; frame.hertz[i] > top && band < BANDS - 1; band++) {
          top *= BAND_RATIO;
        }
        double amplitude = frame.amplitude(i);
        amplitudes[band] += amplitude;
        powers[band] += amplitude * amplitude;
        hertz[band] += amplitude * frame.hertz[i];
      }
    }
    for (int band = 0; band < BANDS; band++) {
      hertz[band] /= amplitudes[band] + Double.MIN_NORMAL;
      slopes[band] = Tilt.slope(hertz[band]);
    }
  }

  /** The spectral centroid in hertz under a tilt; 0 without partials. */
  public double centroid(double tilt) {
    double moment = 0;
    double sum = Double.MIN_NORMAL;
    for (int band = 0; band < BANDS; band++) {
      double amplitude =
          amplitudes[band] == 0 ? 0 : amplitudes[band] * Math.exp(tilt * slopes[band]);
      moment += amplitude * hertz[band];
      sum += amplitude;
    }
    return moment / sum;
  }

  /** The tilt that multiplies the centroid by a ratio, or comes nearest to it. */
  public double tiltFor(double ratio) {
    double wanted = ratio * centroid(0);
    return ratio == 1 ? 0 : Scales.solve(this::centroid, wanted, -STEEPEST, STEEPEST);
  }

  /** The factor that gives a tilted note its level back. */
  public double gainAfter(double tilt) {
    double before = Double.MIN_NORMAL;
    double after = Double.MIN_NORMAL;
    for (int band = 0; band < BANDS; band++) {
      before += powers[band];
      after += powers[band] * Math.exp(2 * tilt * slopes[band]);
    }
    return Math.sqrt(before / after);
  }
}
