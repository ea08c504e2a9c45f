package dev.expressive.instruments.internal.synthesis;

import dev.expressive.instruments.internal.model.NoiseBands;
import dev.expressive.instruments.internal.model.Tone;

/**
 * What one voice sounds at one moment, and how much of that each bus gets. The voices take turns
 * with it.
 */
final class Frame {
  static final int LEFT = 0;
  static final int RIGHT = 1;
  static final int REVERB = 2;
  static final int CHORUS = 3;
  static final int BUSES = 4;

  private static final float LOWEST_DECIBELS = -110;
  private static final int STEPS_PER_DECIBEL = 32;
  private static final float[] AMPLITUDES = new float[128 * STEPS_PER_DECIBEL];

  static {
    for (int step = 1; step < AMPLITUDES.length; step++) {
      AMPLITUDES[step] =
          (float) Math.pow(10, (LOWEST_DECIBELS + (step + 0.5) / STEPS_PER_DECIBEL) / 20);
    }
  }

  final SinusoidSum partials;

  /** The amplitude of each band. */
  final float[] noise = new float[NoiseBands.COUNT];

  final float[] gains = new float[BUSES];

  /** The level of each row, for a voice to work in. */
  final float[] levels = new float[Tone.MOST_ROWS];

  final double binsPerHertz;

  Frame(int size, int rate) {
    partials = new SinusoidSum(size);
    binsPerHertz = size / (double) rate;
  }

  /** To a fifth of a percent. A level beyond the table's ends is taken as that end. */
  static float amplitudeOf(float decibels) {
    int step = (int) ((decibels - LOWEST_DECIBELS) * STEPS_PER_DECIBEL);
    return AMPLITUDES[Math.max(0, Math.min(AMPLITUDES.length - 1, step))];
  }
}
