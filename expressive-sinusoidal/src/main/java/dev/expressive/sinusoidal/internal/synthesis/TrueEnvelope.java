package dev.expressive.sinusoidal.internal.synthesis;

import dev.expressive.core.internal.Fft;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Spectrum;
import java.util.Arrays;

/**
 * The true envelope (Röbel and Rodet 2005): cepstral smoothing, repeated on the greater of the
 * spectrum and the last result, until the curve rests on the peaks instead of running between them.
 * It works on the maxima of groups of bins, which loses nothing that so smooth a curve could show.
 */
final class TrueEnvelope implements EnvelopeEstimator {
  /** Bounds the work for each grain, where the tolerance is not reached. */
  private static final int MOST_ROUNDS = 12;

  /** The rounds end when no peak stands further above the curve: 2 dB. */
  private static final float TOLERANCE_NEPERS = 0.23f;

  /** The curve does not follow valleys more than 80 dB below the highest peak. */
  private static final float FLOOR_POWER_RATIO = 1e-8f;

  private static final int FEWEST_POINTS = 16;

  private final Fft[] transforms;
  private final Spectrum[] cepstra;
  private final float[] target;
  private final float[] curve;

  TrueEnvelope(int bins) {
    target = new float[bins + 1];
    curve = new float[2 * bins];
    transforms = new Fft[Integer.numberOfTrailingZeros(bins / FEWEST_POINTS) + 1];
    Arrays.setAll(transforms, halvings -> new Fft((2 * bins) >> halvings));
    cepstra = new Spectrum[transforms.length];
    Arrays.setAll(cepstra, halvings -> new Spectrum((2 * bins) >> halvings));
  }

  @Override
  public void estimate(float[] power, double detailBins, float[] amplitudes) {
    int halvings = 31 - Integer.numberOfLeadingZeros(Math.max(1, (int) (detailBins / 1.5)));
    halvings = Math.min(halvings, transforms.length - 1);
    int group = 1 << halvings;
    int points = power.length / group;
    pool(power, group, points);
    int order = (int) Maths.clamp(power.length / detailBins, 2, points - 1);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      smooth(transforms[halvings], cepstra[halvings], points, order);
      float excess = 0;
      for (int i = 0; i <= points; i++) {
        float above = target[i] - curve[i];
        excess = above > excess ? above : excess;
        target[i] = above > 0 ? target[i] : curve[i];
      }
      if (excess < TOLERANCE_NEPERS) {
        break;
      }
    }
    for (int i = 0; i <= points; i++) {
      curve[i] = (float) Math.exp(curve[i]);
    }
    for (int bin = 0; bin < power.length; bin++) {
      int i = bin >> halvings;
      amplitudes[bin] = curve[i] + (curve[i + 1] - curve[i]) * (bin - i * group) / group;
    }
  }

  private void pool(float[] power, int group, int points) {
    float largest = Float.MIN_NORMAL / FLOOR_POWER_RATIO;
    for (int i = 0; i <= points; i++) {
      float peak = 0;
      int end = Math.min(power.length, i * group + group / 2 + 1);
      for (int bin = Math.max(0, i * group - (group + 1) / 2); bin < end; bin++) {
        peak = power[bin] > peak ? power[bin] : peak;
      }
      target[i] = peak;
      largest = peak > largest ? peak : largest;
    }
    // Below the fundamental the envelope is held up, or a shift down would lose its own.
    int lowest = Math.min(points, 4);
    for (int i = lowest - 1; i >= 0; i--) {
      target[i] = Math.max(target[i], target[i + 1] / 2);
    }
    for (int i = 0; i <= points; i++) {
      target[i] = (float) (0.5 * Math.log(target[i] + FLOOR_POWER_RATIO * largest));
    }
  }

  private void smooth(Fft fft, Spectrum cepstrum, int points, int order) {
    System.arraycopy(target, 0, curve, 0, points + 1);
    for (int i = 1; i < points; i++) {
      curve[2 * points - i] = target[i];
    }
    fft.forward(curve, cepstrum);
    Arrays.fill(cepstrum.im, 0);
    Arrays.fill(cepstrum.re, order + 1, points, 0);
    for (int i = 0; i <= order; i++) {
      // The upper half of the cepstrum tapers off, against ringing.
      cepstrum.re[i] *= Math.min(1f, 2f * (order + 1 - i) / order) / points;
    }
    fft.inverse(cepstrum, curve);
  }
}
