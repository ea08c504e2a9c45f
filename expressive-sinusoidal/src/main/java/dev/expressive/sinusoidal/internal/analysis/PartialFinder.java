package dev.expressive.sinusoidal.internal.analysis;

import dev.expressive.core.internal.Maths;
import dev.expressive.sinusoidal.internal.signal.Grid;
import dev.expressive.sinusoidal.internal.signal.LocalExtrema;
import java.util.Arrays;

/**
 * Picks a frame's partials from the peaks of its spectrum (Serra and Smith 1990), numbers those
 * that are harmonics, and refines the fundamental by them. Peaks that do not stand out from the
 * valleys around them are noise, and are left to the residual.
 */
final class PartialFinder {
  /** A ratio of power to the frame's largest peak: -80 dB. No weaker peak is a partial. */
  private static final float FAINTEST_HARMONIC = 1e-8f;

  /** The same for a peak that is no harmonic, and so is more likely noise: -50 dB. */
  private static final float FAINTEST_OTHER = 1e-5f;

  /**
   * In a pitched frame, a peak above this (-30 dB) is kept even if it does not stand out from its
   * valleys.
   */
  private static final float ALWAYS_KEPT = 1e-3f;

  /**
   * How far a peak must stand out, as a ratio of amplitude to the mean of the nearest valleys: 12
   * dB.
   */
  private static final float PROMINENCE = 4f;

  private static final int VALLEYS_EACH_SIDE = 3;
  private static final int REFINING_HARMONICS = 8;

  /**
   * The share by which the harmonics may correct the tracked pitch: about 10 cents. Their short
   * window sharpens a vibrato, but the pitch should not follow the wobble of an attack.
   */
  private static final double MOST_REFINEMENT = 0.006;

  private final int channels;
  private final ShortTimeSpectrum spectrum;
  private final int[] bins = new int[1 << 15];
  private final int[] extremes = new int[2 * bins.length];
  private final float[] valleyTotals = new float[bins.length + 2];
  private final float[] shifts = new float[bins.length];
  private final float[] boosts = new float[bins.length];
  private final short[] numbers = new short[bins.length];
  private int count;
  private float largest;

  PartialFinder(Grid grid) {
    channels = grid.channels();
    spectrum = new ShortTimeSpectrum(grid);
  }

  Peaks find(float[][] samples, int centre, float roughHertz, float clarity) {
    spectrum.take(samples, centre, roughHertz);
    findPeaks();
    keepProminent(roughHertz > 0);
    Arrays.fill(numbers, 0, count, (short) 0);
    double fundamental = roughHertz;
    if (roughHertz > 0) {
      number(roughHertz);
      double refined = refined(roughHertz);
      number(refined);
      fundamental =
          roughHertz * Maths.clamp(refined / roughHertz, 1 - MOST_REFINEMENT, 1 + MOST_REFINEMENT);
    }
    dropFaint();
    return collect(
        new Peaks.Measures(
            (float) fundamental, clarity, 0, (float) spectrum.rms(), (float) spectrum.centroid()));
  }

  private void findPeaks() {
    float[] power = spectrum.power();
    int turns = LocalExtrema.of(power, 1, spectrum.count() - 1, extremes);
    count = turns / 2;
    largest = 0;
    for (int i = 0; i < count; i++) {
      int bin = extremes[2 * i + 1];
      valleyTotals[i + 1] = valleyTotals[i] + (float) Math.sqrt(power[extremes[2 * i]]);
      bins[i] = bin;
      largest = power[bin] > largest ? power[bin] : largest;
    }
  }

  /** A parabola through the logarithms of three bins gives each peak's true place and height. */
  private void keepProminent(boolean voiced) {
    float[] power = spectrum.power();
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int bin = bins[i];
      int first = Math.max(0, i - VALLEYS_EACH_SIDE + 1);
      int last = Math.min(count, i + VALLEYS_EACH_SIDE + 1);
      float bar = PROMINENCE * (valleyTotals[last] - valleyTotals[first]) / (last - first);
      boolean strong = voiced && power[bin] > ALWAYS_KEPT * largest;
      if (strong || (power[bin] > bar * bar && power[bin] > FAINTEST_HARMONIC * largest)) {
        double below = Math.log(power[bin - 1] / power[bin] + 1e-3);
        double above = Math.log(power[bin + 1] / power[bin] + 1e-3);
        double shift =
            Maths.clamp(0.5 * (below - above) / Math.min(below + above, -1e-6), -0.5, 0.5);
        shifts[kept] = (float) shift;
        boosts[kept] = (float) Math.exp(Math.min(0.5, 0.25 * (above - below) * shift));
        bins[kept++] = bin;
      }
    }
    count = kept;
  }

  private double hertz(int peak) {
    return (bins[peak] + shifts[peak]) * spectrum.binHertz();
  }

  private float power(int peak) {
    return spectrum.power()[bins[peak]];
  }

  /** The strongest peak near each multiple is that harmonic. */
  private void number(double fundamental) {
    int last = -1;
    for (int i = 0; i < count; i++) {
      double multiple = hertz(i) / fundamental;
      int number = (int) (multiple + 0.5);
      numbers[i] = 0;
      if (number > 0 && Math.abs(multiple - number) < Math.min(0.25, 0.04 + 0.03 * number)) {
        if (last >= 0 && numbers[last] == number) {
          if (power(last) >= power(i)) {
            continue;
          }
          numbers[last] = 0;
        }
        numbers[i] = (short) number;
        last = i;
      }
    }
  }

  private double refined(double rough) {
    double sum = 0;
    double weights = 0;
    for (int i = 0; i < count && numbers[i] <= REFINING_HARMONICS; i++) {
      if (numbers[i] > 0) {
        double weight = power(i) * numbers[i];
        sum += weight * hertz(i) / numbers[i];
        weights += weight;
      }
    }
    return weights > 0.01 * largest ? sum / weights : rough;
  }

  private void dropFaint() {
    int kept = 0;
    for (int i = 0; i < count && kept < Peaks.MOST; i++) {
      if (numbers[i] > 0 || power(i) > FAINTEST_OTHER * largest) {
        bins[kept] = bins[i];
        shifts[kept] = shifts[i];
        boosts[kept] = boosts[i];
        numbers[kept++] = numbers[i];
      }
    }
    count = kept;
  }

  private Peaks collect(Peaks.Measures measures) {
    Peaks peaks =
        new Peaks(
            measures,
            new float[count],
            Arrays.copyOf(numbers, count),
            new float[count * channels],
            new float[count * channels]);
    for (int i = 0; i < count; i++) {
      measure(i, peaks);
    }
    return peaks;
  }

  private void measure(int peak, Peaks into) {
    into.hertz[peak] = (float) hertz(peak);
    for (int channel = 0; channel < channels; channel++) {
      int at = peak * channels + channel;
      into.amplitudes[at] = spectrum.amplitude(channel, bins[peak], boosts[peak]);
      into.turns[at] = spectrum.turns(channel, bins[peak], shifts[peak]);
    }
  }
}
