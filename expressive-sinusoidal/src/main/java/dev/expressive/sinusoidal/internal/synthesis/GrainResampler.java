package dev.expressive.sinusoidal.internal.synthesis;

import dev.expressive.sinusoidal.internal.signal.InverseFftSynthesis;
import dev.expressive.sinusoidal.internal.signal.SampleBuffer;
import dev.expressive.sinusoidal.internal.signal.Windows;

/** Reads a stretch of samples at another speed, which may change steadily along the way. */
final class GrainResampler {
  /** A ratio of speeds: the largest pitch shift, three octaves, with room for a vibrato on top. */
  static final double FASTEST = 16;

  /** Places are in fixed point, with 32 bits of fraction. */
  private static final double ONE = 0x1p32;

  private static final int ZERO_CROSSINGS = 6;
  private static final int STEPS_PER_CROSSING = 1024;
  private static final float[] KERNEL = kernel();

  private final SampleBuffer source;
  private final boolean bandLimited;
  private final float[] raw;

  /** Each channel's last grain; its speed, or NaN if it was bent; and the index of its start. */
  private final float[][] grains;

  private final double[] speeds;
  private final long[] starts;

  /** Noise can do without the band limit, and is then read several times as fast. */
  GrainResampler(SampleBuffer source, int length, boolean bandLimited) {
    this.source = source;
    this.bandLimited = bandLimited;
    raw = new float[(int) (FASTEST * (1.5 * length + 2 * ZERO_CROSSINGS)) + 16];
    grains = new float[source.channels()][length];
    speeds = new double[grains.length];
    starts = new long[grains.length];
  }

  /**
   * A grain whose sample at the centre is the source's at the position. The bend is the share by
   * which the speed grows with each sample. The array is reused, and is not to be changed.
   *
   * <p>Without a bend the grain is cut from the whole source at that speed, to the nearest sample.
   * Most of it is then known from the grain before.
   */
  float[] read(int channel, double position, double speed, double bend, int centre) {
    float[] grain = grains[channel];
    long start = Math.round(position / speed) - centre;
    long moved = start - starts[channel];
    boolean overlaps = speed == speeds[channel] && moved >= 0 && moved < grain.length;
    speeds[channel] = bend == 0 ? speed : Double.NaN;
    starts[channel] = start;
    if (bend != 0) {
      resample(channel, position, speed, bend, centre, 0);
    } else if (speed == 1) {
      source.read(channel, start, grain, grain.length);
    } else {
      int known = overlaps ? grain.length - (int) moved : 0;
      System.arraycopy(grain, grain.length - known, grain, 0, known);
      resample(channel, (start + known) * speed, speed, 0, known, known);
    }
    return grain;
  }

  /** By what part of a sample the position lies after the centre of the grain that is read. */
  static double lateness(double position, double speed, double bend) {
    return bend == 0 ? position / speed - Math.round(position / speed) : 0;
  }

  /** Fills a channel's grain from an index on. */
  private void resample(
      int channel, double position, double speed, double bend, int centre, int from) {
    float[] grain = grains[channel];
    double width = Math.max(1, speed);
    int reach = (int) (ZERO_CROSSINGS * width) + 4;
    long first = (long) Math.floor(position + travel(from - centre, speed, bend)) - reach;
    long last = (long) (position + travel(grain.length - centre, speed, bend)) + reach;
    source.read(channel, first, raw, (int) (last - first + 1));
    long place = (long) ((position - first + travel(from - centre, speed, bend)) * ONE);
    long step = (long) (speed * (1 + bend * (0.5 + from - centre)) * ONE);
    long growth = (long) (speed * bend * ONE);
    if (bandLimited) {
      windowedSinc(place, step, growth, width, grain, from);
    } else {
      cubic(place, step, growth, grain, from);
    }
  }

  private static double travel(int samples, double speed, double bend) {
    return speed * samples * (1 + 0.5 * bend * samples);
  }

  private void cubic(long start, long firstStep, long growth, float[] grain, int from) {
    long place = start;
    long step = firstStep;
    for (int i = from; i < grain.length; i++, place += step, step += growth) {
      int at = (int) (place >> 32);
      float x = ((int) place >>> 8) * 0x1p-24f;
      float a = raw[at - 1];
      float b = raw[at];
      float c = raw[at + 1];
      float d = raw[at + 2];
      grain[i] =
          b + 0.5f * x * (c - a + x * (2 * a - 5 * b + 4 * c - d + x * (3 * (b - c) + d - a)));
    }
  }

  /** The kernel widens with the speed, so that nothing passes half the sample rate. */
  private void windowedSinc(
      long start, long firstStep, long growth, double width, float[] grain, int from) {
    int stride = (int) Math.round(STEPS_PER_CROSSING / width);
    int taps = ZERO_CROSSINGS * STEPS_PER_CROSSING / stride;
    float scale = stride / (float) STEPS_PER_CROSSING;
    long place = start;
    long step = firstStep;
    for (int i = from; i < grain.length; i++, place += step, step += growth) {
      int at = (int) (place >> 32);
      int behind = (int) (((place & 0xFFFF_FFFFL) * stride + (1L << 31)) >> 32);
      int ahead = stride - behind;
      float early = 0;
      float late = 0;
      for (int tap = 0; tap < taps; tap++, behind += stride, ahead += stride) {
        early += raw[at - tap] * KERNEL[behind];
        late += raw[at + 1 + tap] * KERNEL[ahead];
      }
      grain[i] = scale * (early + late);
    }
  }

  private static float[] kernel() {
    int length = ZERO_CROSSINGS * STEPS_PER_CROSSING;
    float[] window = Windows.blackman(2 * length);
    float[] kernel = new float[length + 2];
    for (int i = 0; i < length; i++) {
      kernel[i] =
          (float) InverseFftSynthesis.sinc(i / (double) STEPS_PER_CROSSING) * window[length + i];
    }
    return kernel;
  }
}
