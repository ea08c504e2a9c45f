package dev.expressive.sinusoidal.internal.notes;

import dev.expressive.core.internal.Scales;
import dev.expressive.core.internal.SpectralTilt;
import dev.expressive.sinusoidal.internal.analysis.Model;
import dev.expressive.sinusoidal.internal.signal.Periodogram;
import dev.expressive.sinusoidal.internal.signal.Windows;
import java.util.function.DoubleUnaryOperator;

/**
 * A note's mean spectrum, in bands a sixth of an octave wide. It is of the whole sound: partials
 * alone would make a soft note seem duller than it is, since its upper ones sink into the noise.
 */
public final class NoteSpectrum {
  /** Enough to reach from 25 Hz to above 8 kHz, where the tilt ends. */
  private static final int BANDS = 52;

  private static final double LOWEST_HERTZ = 25;
  private static final double BAND_RATIO = Math.pow(2, 1 / 6.0);
  private static final int WINDOW_HOPS = 8;

  /**
   * The largest exponent of {@link SpectralTilt} either way: 9 dB an octave. It bounds the search
   * where no tilt reaches the centroid that is asked for.
   */
  private static final double STEEPEST_TILT = 1.5;

  private final double[] amplitudes = new double[BANDS];
  private final double[] powers = new double[BANDS];
  private final double[] hertz = new double[BANDS];
  private final double[] slopes = new double[BANDS];

  /** Kept, so that a playing thread allocates nothing. */
  private final DoubleUnaryOperator centroidOfTilt = this::centroid;

  NoteSpectrum(Model model, Segment note) {
    float[] power = spectrum(model, note);
    double binHertz = model.grid().rate() / (2.0 * power.length);
    int band = 0;
    double top = LOWEST_HERTZ;
    // The lowest bins hold any constant offset; above the tilt's reach there is mostly hiss.
    for (int bin = 2; bin < power.length && bin * binHertz < SpectralTilt.TOP_HERTZ; bin++) {
      for (; bin * binHertz > top && band < BANDS - 1; band++) {
        top *= BAND_RATIO;
      }
      double amplitude = Math.sqrt(power[bin]);
      amplitudes[band] += amplitude;
      powers[band] += power[bin];
      hertz[band] += amplitude * bin * binHertz;
    }
    for (int each = 0; each < BANDS; each++) {
      hertz[each] /= amplitudes[each] + Double.MIN_NORMAL;
      slopes[each] = SpectralTilt.slope(hertz[each]);
    }
  }

  /**
   * The power in each bin, by Welch's method (1967): summed over windows that overlap by half. A
   * brief note has one window, in its middle.
   */
  private static float[] spectrum(Model model, Segment note) {
    int hop = model.grid().hop();
    int size = WINDOW_HOPS * hop;
    Periodogram periodogram = new Periodogram(model.sound(), Windows.sharedHann(size), size);
    float[] power = new float[size / 2];
    int windows = Math.max(1, 2 * note.length() / WINDOW_HOPS - 1);
    long first = (long) (note.from() + note.to()) * hop / 2 - (windows + 1L) * size / 4;
    for (int each = 0; each < windows; each++) {
      periodogram.addTo(power, first + (long) each * size / 2);
    }
    return power;
  }

  /** The spectral centroid in hertz under a tilt; 0 in silence. */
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
    return ratio == 1 ? 0 : Scales.solve(centroidOfTilt, wanted, -STEEPEST_TILT, STEEPEST_TILT);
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
