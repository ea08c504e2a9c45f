package dev.expressive.sinusoidal.internal.analysis;

import dev.expressive.sinusoidal.internal.signal.InverseFftSynthesis;
import dev.expressive.sinusoidal.internal.signal.Windows;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;

/**
 * Prepares sound for pitch tracking: mixes it to one channel, filters out rumble and hiss, and
 * lowers its sample rate.
 */
final class PitchPrefilter {
  /**
   * In hertz. The rate is halved while it stays above this, which leaves room for the highest pitch
   * and makes the correlation cheap.
   */
  private static final int LOWEST_RATE = 11_000;

  /** Of the low-pass filter against hiss and aliasing. */
  private static final double CUTOFF_HERTZ = 3_600;

  /**
   * Of the high-pass filter against rumble and any constant offset. A lower note is still found by
   * its harmonics.
   */
  private static final double RUMBLE_HERTZ = 70;

  /** Above this the band falls off, since low harmonics stay periodic where high ones are rough. */
  private static final double BODY_HERTZ = 1500;

  private PitchPrefilter() {}

  /** By how much the sample rate is divided: a power of two. */
  static int decimation(int rate) {
    return Integer.highestOneBit(Math.max(1, rate / LOWEST_RATE));
  }

  static float[] of(float[][] channels, int rate) {
    float[] mono = mix(channels);
    int step = decimation(rate);
    // At a lower rate the band narrows too, or a period that lies between two lags would be missed.
    int filterRate = Math.max(rate, LOWEST_RATE);
    float[] taps = lowPass(filterRate);
    int reach = taps.length - 1;
    float[] band = new float[mono.length / step];
    double pole = Math.exp(-2 * Math.PI * RUMBLE_HERTZ * step / rate);
    double drift = mono[0];
    double slower = 0;
    double body = 0;
    double bodyPole = Math.exp(-2 * Math.PI * BODY_HERTZ * step / filterRate);
    for (int i = (reach + step - 1) / step; i * step + reach < mono.length; i++) {
      float sum = filtered(mono, i * step, taps);
      drift = sum + pole * (drift - sum);
      slower = sum - drift + pole * (slower - (sum - drift));
      double clean = sum - drift - slower;
      body = clean + bodyPole * (body - clean);
      band[i] = (float) body;
    }
    return band;
  }

  private static float filtered(float[] samples, int centre, float[] taps) {
    float sum = taps[0] * samples[centre];
    for (int tap = 1; tap < taps.length; tap++) {
      sum += taps[tap] * (samples[centre - tap] + samples[centre + tap]);
    }
    return sum;
  }

  /** A channel that opposes the loudest is turned over, so that the two do not cancel. */
  private static float[] mix(float[][] channels) {
    if (channels.length == 1) {
      return channels[0];
    }
    float[] loudest =
        Collections.max(
            Arrays.asList(channels), Comparator.comparingDouble(each -> agreement(each, each)));
    float[] mono = new float[loudest.length];
    for (float[] channel : channels) {
      float sign = agreement(channel, loudest) < 0 ? -1 : 1;
      for (int i = 0; i < mono.length; i++) {
        mono[i] += sign * channel[i];
      }
    }
    return mono;
  }

  private static double agreement(float[] one, float[] other) {
    double product = 0;
    double oneSum = 0;
    double otherSum = 0;
    for (int i = 0; i < one.length; i++) {
      product += one[i] * other[i];
      oneSum += one[i];
      otherSum += other[i];
    }
    return product - oneSum * otherSum / one.length;
  }

  /** One side of a short symmetric filter. Its gentle slope keeps the correlation's peaks wide. */
  private static float[] lowPass(int rate) {
    int reach = (int) Math.ceil(1.2 * rate / CUTOFF_HERTZ);
    float[] window = Windows.hann(2 * reach + 2);
    double width = 2 * CUTOFF_HERTZ / rate;
    float[] taps = new float[reach + 1];
    double sum = 0;
    for (int i = 0; i <= reach; i++) {
      taps[i] = (float) (InverseFftSynthesis.sinc(i * width) * window[reach + 1 + i]);
      sum += i == 0 ? taps[i] : 2 * taps[i];
    }
    for (int i = 0; i <= reach; i++) {
      taps[i] /= (float) sum;
    }
    return taps;
  }
}
