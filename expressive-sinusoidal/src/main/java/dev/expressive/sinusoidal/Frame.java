package dev.expressive.sinusoidal;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Require;
import dev.expressive.sinusoidal.internal.analysis.Peaks;
import dev.expressive.sinusoidal.internal.signal.FastTrigonometry;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * One moment of a {@link Recording}: its pitch, its partials, and the descriptors of Barthet and
 * others (2006, sections 3.3 and 3.4, equations 8 to 10, 12 and 13). Those of the harmonics are
 * taken over the first 15, and are empty where there is no pitch.
 */
public final class Frame {
  private static final int HARMONICS = 15;

  private final double seconds;
  private final int channels;
  private final Peaks peaks;

  Frame(double seconds, int channels, Peaks peaks) {
    this.seconds = seconds;
    this.channels = channels;
    this.peaks = peaks;
  }

  /** The time of its centre. */
  public double seconds() {
    return seconds;
  }

  /** In MIDI semitones. */
  public OptionalDouble pitch() {
    return ifVoiced(peaks.pitch());
  }

  /** The same pitch in hertz. */
  public OptionalDouble fundamentalHz() {
    return ifVoiced(peaks.measures.fundamental());
  }

  /** How periodic the sound is, from 0 to 1. */
  public double clarity() {
    return peaks.measures.clarity();
  }

  /** The root mean square of its samples, without any constant offset. */
  public double rms() {
    return peaks.measures.rms();
  }

  /** The centroid of its whole spectrum, Σ f·A / (max A + Σ A); 0 in silence. */
  public double centroidHz() {
    return peaks.measures.centroid();
  }

  /** How jagged the harmonics' amplitudes are: Σ (next A - A)² / (max A² + Σ A²). */
  public OptionalDouble irregularity() {
    double[] amplitudes = harmonics(HARMONICS);
    double steps = 0;
    double power = 0;
    double largest = 0;
    for (int i = 0; i < HARMONICS; i++) {
      steps += i == 0 ? 0 : Math.pow(amplitudes[i] - amplitudes[i - 1], 2);
      power += amplitudes[i] * amplitudes[i];
      largest = Math.max(largest, amplitudes[i]);
    }
    return ifVoiced(steps / (largest * largest + power));
  }

  /** The share of the harmonics' summed amplitude that is in the 1st, 3rd, 5th and so on. */
  public OptionalDouble odd() {
    return shareFrom(0);
  }

  /** The share in the 2nd, 4th, 6th and so on. */
  public OptionalDouble even() {
    return shareFrom(1);
  }

  /**
   * The amplitudes of the first harmonics (up to 10,000), the fundamental at index 0; 0 for one not
   * found.
   */
  public double[] harmonics(int count) {
    double[] amplitudes = new double[Require.between(count, 0, 10_000, "a number of harmonics")];
    for (int i = 0; i < peaks.hertz.length; i++) {
      if (peaks.harmonics[i] > 0 && peaks.harmonics[i] <= count) {
        amplitudes[peaks.harmonics[i] - 1] += peaks.amplitude(i);
      }
    }
    return amplitudes;
  }

  /** By frequency. */
  public List<Partial> partials() {
    return IntStream.range(0, peaks.hertz.length)
        .mapToObj(
            i ->
                new Partial(
                    peaks.hertz[i],
                    peaks.amplitude(i),
                    2 * Math.PI * turnsOf(i),
                    peaks.harmonics[i]))
        .collect(toList());
  }

  /**
   * With up to 256 other partials, in any order. Each takes the place among the channels of the
   * recorded one that is nearest in frequency. The pitch, RMS and centroid stay as measured.
   */
  public Frame withPartials(List<Partial> partials) {
    int count = Require.between(partials.size(), 0, Peaks.MOST, "the number of a frame's partials");
    List<Partial> sorted =
        partials.stream().sorted(Comparator.comparingDouble(Partial::hertz)).collect(toList());
    float[] hertz = new float[count];
    short[] harmonics = new short[count];
    float[] amplitudes = new float[count * channels];
    float[] turns = new float[count * channels];
    int nearest = 0;
    for (int i = 0; i < count; i++) {
      Partial partial = sorted.get(i);
      hertz[i] = (float) partial.hertz();
      harmonics[i] = (short) partial.harmonic();
      while (nearest + 1 < peaks.hertz.length
          && 2 * hertz[i] > peaks.hertz[nearest] + peaks.hertz[nearest + 1]) {
        nearest++;
      }
      boolean placed = peaks.hertz.length > 0 && peaks.amplitude(nearest) > 0;
      for (int channel = 0; channel < channels; channel++) {
        int at = nearest * channels + channel;
        double weight = placed ? peaks.amplitudes[at] / peaks.amplitude(nearest) : 1;
        double lead = placed ? peaks.turns[at] - turnsOf(nearest) : 0;
        amplitudes[i * channels + channel] = (float) (weight * partial.amplitude());
        turns[i * channels + channel] =
            (float) FastTrigonometry.wrap(partial.phaseRadians() / (2 * Math.PI) + lead);
      }
    }
    return new Frame(
        seconds, channels, new Peaks(peaks.measures, hertz, harmonics, amplitudes, turns));
  }

  @Override
  public String toString() {
    return "frame at " + Decimals.of(seconds) + " s with " + peaks.hertz.length + " partials";
  }

  Peaks peaks(int wantedChannels) {
    if (wantedChannels != channels) {
      throw new ExpressiveException("the " + this + " is from a sound with other channels");
    }
    return peaks;
  }

  private double turnsOf(int partial) {
    int loudest = partial * channels;
    for (int at = loudest + 1; at < (partial + 1) * channels; at++) {
      loudest = peaks.amplitudes[at] > peaks.amplitudes[loudest] ? at : loudest;
    }
    return peaks.turns[loudest];
  }

  private OptionalDouble shareFrom(int first) {
    double[] amplitudes = harmonics(HARMONICS);
    double sum = 0;
    for (int i = first; i < HARMONICS; i += 2) {
      sum += amplitudes[i];
    }
    return ifVoiced(sum / Arrays.stream(amplitudes).sum());
  }

  private OptionalDouble ifVoiced(double value) {
    return peaks.isVoiced() && !Double.isNaN(value)
        ? OptionalDouble.of(value)
        : OptionalDouble.empty();
  }
}
