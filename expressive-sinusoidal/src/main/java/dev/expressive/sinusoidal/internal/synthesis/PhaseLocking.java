package dev.expressive.sinusoidal.internal.synthesis;

import dev.expressive.core.internal.Spectrum;
import dev.expressive.core.internal.Vectors;
import dev.expressive.sinusoidal.internal.signal.FastTrigonometry;
import dev.expressive.sinusoidal.internal.signal.LocalExtrema;
import java.util.Arrays;

/**
 * The rotations of identity phase locking (Laroche and Dolson 1999). The bins of a spectral peak,
 * from one valley to the next, share one angle: the one that best lines up an earlier reading with
 * the last grain that sounded.
 */
final class PhaseLocking {
  /**
   * A peak whose power grows by this factor (15 dB) in one hop is an attack. It keeps its recorded
   * phase, so that it stays sharp.
   */
  private static final float ATTACK_POWER_RATIO = 30f;

  /** The lowest bins hold what is left of any offset, which has no phase to turn. */
  private static final int FIRST_BIN = 2;

  private final int bins;
  private final Spectrum cross;
  private final float[] earlierPower;
  private final int[] extremes;
  private final int[] peakOfBin;

  /** For each peak: its cross spectrum, and then its rotation; and how far it is an attack. */
  private final Spectrum byPeak;

  private final float[] growths;
  private final Spectrum rotations;

  PhaseLocking(int size) {
    bins = size / 2;
    cross = new Spectrum(size);
    earlierPower = new float[bins];
    extremes = new int[bins];
    peakOfBin = new int[bins + 1];
    byPeak = new Spectrum(size);
    growths = new float[bins];
    rotations = new Spectrum(size);
    Arrays.fill(rotations.re, 1);
  }

  /** Takes in one channel. */
  void compare(Spectrum sounded, Spectrum earlier) {
    earlier.addPowerTo(earlierPower);
    Vectors.addProducts(sounded.re, earlier.re, cross.re, bins);
    Vectors.addProducts(sounded.im, earlier.im, cross.re, bins);
    Vectors.addProducts(sounded.im, earlier.re, cross.im, bins);
    Vectors.subtractProducts(sounded.re, earlier.im, cross.im, bins);
  }

  /** Sets the rotations from all that was compared since the last call. */
  void lock(float[] power) {
    int peaks = numberPeaks(power);
    sumByPeak(power);
    normalise(peaks);
    spread();
    cross.clear();
    byPeak.clear();
    Arrays.fill(earlierPower, 0);
    Arrays.fill(growths, 0);
  }

  /** Gives the bins within a reach of a place an angle of their own. */
  void turnAround(double centre, double reach, double turns) {
    int from = Math.max(FIRST_BIN, (int) Math.ceil(centre - reach));
    int to = Math.min(bins, (int) (centre + reach) + 1);
    float cos = FastTrigonometry.cos(turns);
    float sin = FastTrigonometry.sin(turns);
    for (int bin = from; bin < to; bin++) {
      rotations.re[bin] = cos;
      rotations.im[bin] = sin;
    }
  }

  void rotate(Spectrum read, Spectrum into) {
    into.setProduct(read, rotations);
  }

  /** Peak by peak the loops would be short, and the processor would guess their ends wrong. */
  private int numberPeaks(float[] power) {
    int count = LocalExtrema.of(power, FIRST_BIN, bins - 1, extremes);
    Arrays.fill(peakOfBin, 0);
    for (int valley = count > 0 && extremes[0] == FIRST_BIN ? 2 : 0; valley < count; valley += 2) {
      peakOfBin[extremes[valley] + 1] = 1;
    }
    int peak = 0;
    for (int bin = FIRST_BIN; bin < bins; bin++) {
      peak += peakOfBin[bin];
      peakOfBin[bin] = peak;
    }
    return peak + 1;
  }

  private void sumByPeak(float[] power) {
    for (int bin = FIRST_BIN; bin < bins; bin++) {
      int peak = peakOfBin[bin];
      byPeak.re[peak] += cross.re[bin];
      byPeak.im[peak] += cross.im[bin];
      growths[peak] += power[bin] - ATTACK_POWER_RATIO * earlierPower[bin];
    }
  }

  private void normalise(int peaks) {
    for (int peak = 0; peak < peaks; peak++) {
      double re = byPeak.re[peak];
      double im = byPeak.im[peak];
      double scale = 1 / Math.sqrt(re * re + im * im);
      boolean kept = growths[peak] > 0 || scale == Double.POSITIVE_INFINITY;
      byPeak.re[peak] = kept ? 1 : (float) (re * scale);
      byPeak.im[peak] = kept ? 0 : (float) (im * scale);
    }
  }

  private void spread() {
    for (int bin = FIRST_BIN; bin < bins; bin++) {
      rotations.re[bin] = byPeak.re[peakOfBin[bin]];
      rotations.im[bin] = byPeak.im[peakOfBin[bin]];
    }
  }
}
