package dev.expressive.rbfn;

import dev.expressive.core.internal.Maths;
import dev.expressive.sinusoidal.conversion.Harmonics;
import dev.expressive.sinusoidal.conversion.SpectralConversion;

/**
 * Converts the frames of one rendering. It takes a new {@link Aim} every few frames and glides to
 * it, so that a frame costs a few multiplications for each harmonic and allocates nothing.
 */
final class Converter implements SpectralConversion {
  /** About 70 ms. */
  private static final int FRAMES_PER_AIM = 12;

  /** A change of the shift that is too large to wait for the next aim. */
  private static final double LEAP_SEMITONES = 1;

  /** More harmonics fit in as the pitch sinks between one aim and the next. */
  private static final double SPARE = 1.2;

  private final Aim aim;
  private final HeardNote note = new HeardNote();
  private final double[] earlierGains = new double[Spectra.MOST_HARMONICS];
  private final double[] earlierFills = new double[Spectra.MOST_HARMONICS];
  private final double[] amplitudes = new double[Spectra.MOST_HARMONICS];
  private double aimedShift;
  private int aimedCount;
  private int sinceAim;

  Converter(Aim aim) {
    this.aim = aim;
  }

  @Override
  public void convert(Harmonics harmonics) {
    note.add(harmonics);
    int count = Math.min(amplitudes.length, harmonics.count());
    double shift = harmonics.pitch() - harmonics.sourcePitch();
    // A note's first frames say little about its centroid, so that is aimed at anew in each.
    boolean young = note.age < (harmonics.brightness() == 1 ? 1 : FRAMES_PER_AIM);
    if (young || Math.abs(shift - aimedShift) > LEAP_SEMITONES || count > aimedCount) {
      takeAim(harmonics, shift, count);
      remember(0, aimedCount);
    } else if (sinceAim == FRAMES_PER_AIM) {
      int before = aimedCount;
      remember(0, before);
      takeAim(harmonics, shift, count);
      remember(Math.min(before, aimedCount), aimedCount);
    }
    double share = (double) ++sinceAim / FRAMES_PER_AIM;
    double total = Math.sqrt(note.framePower);
    double power = Double.MIN_NORMAL;
    for (int i = 0; i < count; i++) {
      amplitudes[i] =
          note.frame[i] * Maths.between(earlierGains[i], aim.gains[i], share)
              + total * Maths.between(earlierFills[i], aim.fills[i], share);
      power += amplitudes[i] * amplitudes[i];
    }
    double scale = harmonics.gain() * aim.level * total / Math.sqrt(power);
    for (int i = 0; i < count; i++) {
      harmonics.setAmplitude(i + 1, scale * amplitudes[i]);
    }
  }

  private void takeAim(Harmonics harmonics, double shift, int count) {
    aimedShift = shift;
    aimedCount = (int) Math.min(amplitudes.length, 1 + SPARE * count);
    sinceAim = 0;
    aim.take(note, shift, harmonics, aimedCount);
  }

  private void remember(int from, int to) {
    System.arraycopy(aim.gains, from, earlierGains, from, to - from);
    System.arraycopy(aim.fills, from, earlierFills, from, to - from);
  }
}
