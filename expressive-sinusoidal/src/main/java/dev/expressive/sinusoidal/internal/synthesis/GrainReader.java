package dev.expressive.sinusoidal.internal.synthesis;

import dev.expressive.sinusoidal.internal.signal.Sinusoids;
import dev.expressive.sinusoidal.internal.signal.Tape;
import dev.expressive.sinusoidal.internal.signal.Windows;

/** Reads a stretch of tape at another speed, which may change steadily along the way. */
final class GrainReader {
  /** Three octaves, with room for a vibrato on top. */
  static final double FASTEST = 16;

  private static final int ZEROS = 8;
  private static final int FINENESS = 1024;
  private static final float[] KERNEL = kernel();

  private final Tape tape;
  private final boolean bandLimited;
  private final float[] raw;

  /** Noise can do without the band limit, and is then read several times as fast. */
  GrainReader(Tape tape, int length, boolean bandLimited) {
    this.tape = tape;
    this.bandLimited = bandLimited;
    raw = new float[(int) (FASTEST * (1.5 * length + 2 * ZEROS)) + 8];
  }

  /**
   * Fills the grain so that its sample at the centre is the tape's at the position. The bend is the
   * share by which the speed grows with each sample.
   */
  void read(int channel, double position, double speed, double bend, float[] grain, int centre) {
    if (speed == 1 && bend == 0) {
      tape.read(channel, Math.round(position) - centre, grain, grain.length);
      return;
    }
    double width = Math.max(1, speed);
    int reach = (int) (ZEROS * width) + 2;
    long first = (long) Math.floor(position + travel(-centre, speed, bend)) - reach;
    long last = (long) (position + travel(grain.length - centre, speed, bend)) + reach;
    tape.read(channel, first, raw, (int) (last - first + 1));
    double origin = position - first;
    for (int i = 0; i < grain.length; i++) {
      double place = origin + travel(i - centre, speed, bend);
      grain[i] = bandLimited ? windowedSinc(place, width) : cubic(place);
    }
  }

  private static double travel(int samples, double speed, double bend) {
    return speed * samples * (1 + 0.5 * bend * samples);
  }

  private float cubic(double place) {
    int at = (int) place;
    float x = (float) (place - at);
    float a = raw[at - 1];
    float b = raw[at];
    float c = raw[at + 1];
    float d = raw[at + 2];
    return b + 0.5f * x * (c - a + x * (2 * a - 5 * b + 4 * c - d + x * (3 * (b - c) + d - a)));
  }

  /** Places in the kernel are in fixed point, with 16 bits of fraction. */
  private float windowedSinc(double place, double width) {
    int at = (int) place;
    int stride = (int) (FINENESS * 0x1p16 / width);
    int behind = (int) ((place - at) * stride) + 0x8000;
    int ahead = stride - behind + 0x10000;
    float early = 0;
    float late = 0;
    for (int tap = 0, taps = (int) (ZEROS * width); tap < taps; tap++) {
      early += raw[at - tap] * KERNEL[(behind + tap * stride) >> 16];
      late += raw[at + 1 + tap] * KERNEL[(ahead + tap * stride) >> 16];
    }
    return (early + late) / (float) width;
  }

  private static float[] kernel() {
    int length = ZEROS * FINENESS;
    float[] window = Windows.blackman(2 * length);
    float[] kernel = new float[length + 2];
    for (int i = 0; i < length; i++) {
      kernel[i] = (float) Sinusoids.sinc(i / (double) FINENESS) * window[length + i];
    }
    return kernel;
  }
}
