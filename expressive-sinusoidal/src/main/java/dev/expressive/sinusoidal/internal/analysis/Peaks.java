package dev.expressive.sinusoidal.internal.analysis;

import dev.expressive.core.internal.Scales;
import dev.expressive.sinusoidal.internal.signal.InverseFftSynthesis;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * One frame of the sinusoidal model: the spectral peaks that count as partials, and the frame's
 * pitch and level. Nothing changes its arrays once it is made.
 */
public final class Peaks {
  public static final int MOST = 256;
  public static final Peaks SILENCE =
      new Peaks(
          new Measures(0, 0, 0, 0, 0), new float[0], new short[0], new float[0], new float[0]);

  /**
   * What describes a frame as a whole.
   *
   * @param fundamental in hertz; 0 where there is no pitch
   * @param clarity how periodic the sound is, from 0 to 1
   * @param vibrato the part of the pitch that is vibrato, in semitones
   * @param centroid in hertz
   */
  public record Measures(
      float fundamental, float clarity, float vibrato, float rms, float centroid) {}

  public final Measures measures;

  /** Ascending. */
  public final float[] hertz;

  /** Each partial's harmonic number, or 0 if it is not a harmonic. */
  public final short[] harmonics;

  /** Partial by partial, and within each channel by channel. */
  public final float[] amplitudes;

  /** Phases at the frame's centre, laid out like the amplitudes. */
  public final float[] turns;

  public Peaks(
      Measures measures, float[] hertz, short[] harmonics, float[] amplitudes, float[] turns) {
    this.measures = measures;
    this.hertz = hertz;
    this.harmonics = harmonics;
    this.amplitudes = amplitudes;
    this.turns = turns;
  }

  public boolean isVoiced() {
    return measures.fundamental() > 0;
  }

  /** In MIDI semitones; NaN where there is none. */
  public double pitch() {
    return isVoiced() ? Scales.pitch(measures.fundamental()) : Double.NaN;
  }

  /** A partial's amplitude, as the root mean square over the channels. */
  public double amplitude(int partial) {
    int channels = amplitudes.length / hertz.length;
    double sum = 0;
    for (int i = partial * channels; i < (partial + 1) * channels; i++) {
      sum += amplitudes[i] * amplitudes[i];
    }
    return Math.sqrt(sum / channels);
  }

  public Peaks withVibrato(float vibrato) {
    Measures vibrating =
        new Measures(
            measures.fundamental(),
            measures.clarity(),
            vibrato,
            measures.rms(),
            measures.centroid());
    return new Peaks(vibrating, hertz, harmonics, amplitudes, turns);
  }

  Peaks keeping(IntPredicate chosen) {
    int[] kept = indicesOf(chosen);
    if (kept.length == hertz.length) {
      return this;
    }
    int channels = amplitudes.length / hertz.length;
    return new Peaks(
        measures,
        pick(hertz, kept, 1),
        pick(harmonics, kept),
        pick(amplitudes, kept, channels),
        pick(turns, kept, channels));
  }

  private int[] indicesOf(IntPredicate chosen) {
    int[] indices = new int[hertz.length];
    int count = 0;
    for (int i = 0; i < hertz.length; i++) {
      indices[count] = i;
      count += chosen.test(i) ? 1 : 0;
    }
    return Arrays.copyOf(indices, count);
  }

  /** Of values that come so many to a partial, those of the chosen partials. */
  private static float[] pick(float[] values, int[] partials, int each) {
    float[] picked = new float[partials.length * each];
    for (int place = 0; place < each; place++) {
      for (int i = 0; i < partials.length; i++) {
        picked[i * each + place] = values[partials[i] * each + place];
      }
    }
    return picked;
  }

  private static short[] pick(short[] values, int[] partials) {
    short[] picked = new short[partials.length];
    for (int i = 0; i < partials.length; i++) {
      picked[i] = values[partials[i]];
    }
    return picked;
  }

  /** Adds its partials, as they are, around one sample of a channel. */
  void sound(InverseFftSynthesis sinusoids, int channel, float[] samples, int centre) {
    int channels = amplitudes.length / Math.max(1, hertz.length);
    for (int i = 0; i < hertz.length; i++) {
      int at = i * channels + channel;
      sinusoids.add(hertz[i], amplitudes[at], turns[at]);
    }
    sinusoids.flush(samples, centre);
  }
}
