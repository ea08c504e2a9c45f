package dev.expressive.sinusoidal.internal.synthesis;

import dev.expressive.core.internal.Maths;
import dev.expressive.sinusoidal.internal.analysis.Model;
import dev.expressive.sinusoidal.internal.analysis.Peaks;
import dev.expressive.sinusoidal.internal.signal.FastTrigonometry;
import dev.expressive.sinusoidal.internal.signal.Grid;

/** The partials of one grain while it is put together. Laid out like {@link Peaks}, and reused. */
final class Partials {
  private static final int CAPACITY = 6 * Peaks.MOST;

  /**
   * A partial may move by this plus a share of its frequency (a third of a semitone) from one frame
   * to the next and still be the same.
   */
  private static final float DRIFT_HERTZ = 25;

  private static final float DRIFT_SHARE = 0.02f;

  final int channels;
  final float[] sourceHertz = new float[CAPACITY];
  final float[] hertz = new float[CAPACITY];
  final int[] harmonics = new int[CAPACITY];
  final float[] amplitudes;
  final float[] turns;

  /** What is added to each partial's recorded phase, in every channel alike. */
  final double[] offsets = new double[CAPACITY];

  int count;

  /** In hertz, as recorded and as it will sound; 0 without a pitch. */
  double sourceFundamental;

  double fundamental;

  Partials(int channels) {
    this.channels = channels;
    amplitudes = new float[CAPACITY * channels];
    turns = new float[CAPACITY * channels];
  }

  static boolean near(float hertz, float other) {
    return Math.abs(hertz - other) < DRIFT_HERTZ + DRIFT_SHARE * hertz;
  }

  /**
   * Reads between two frames. A partial that is in both is interpolated, with the phase that its
   * frequencies imply; any other fades in or out.
   */
  void read(Model model, double position) {
    Grid grid = model.grid();
    double place = position / grid.hop();
    int index = (int) Math.floor(place + 1e-6);
    float share = place - index < 1e-6 ? 0 : (float) (place - index);
    Peaks early = model.frame(index);
    Peaks late = share == 0 ? Peaks.SILENCE : model.frame(index + 1);
    float from = early.measures.fundamental();
    float to = late.measures.fundamental();
    boolean steady = from > 0 && Math.abs(to / from - 1) < 0.06;
    sourceFundamental = steady ? Maths.between(from, to, share) : share < 0.5 ? from : to;
    fundamental = sourceFundamental;
    boolean earlyNumbers = steady || share < 0.5;
    boolean lateNumbers = steady || share >= 0.5;
    double seconds = grid.hopSeconds();
    count = 0;
    for (int i = 0, j = 0; i < early.hertz.length || j < late.hertz.length; ) {
      if (continues(early.hertz, i, late.hertz, j)) {
        int harmonic = share < 0.5 ? early.harmonics[i] : late.harmonics[j];
        interpolate(early, i++, late, j++, share, seconds, harmonic);
      } else if (j == late.hertz.length
          || (i < early.hertz.length && early.hertz[i] < late.hertz[j])) {
        fade(early, i++, 1 - share, share * seconds, earlyNumbers);
      } else {
        fade(late, j++, share, (share - 1) * seconds, lateNumbers);
      }
    }
  }

  /** Starts a silent partial, and gives its index. */
  int add(float frequency, int harmonic) {
    sourceHertz[count] = frequency;
    hertz[count] = frequency;
    harmonics[count] = harmonic;
    return count++;
  }

  void append(Partials other, int partial) {
    int at = add(other.hertz[partial], other.harmonics[partial]);
    sourceHertz[at] = other.sourceHertz[partial];
    for (int channel = 0; channel < channels; channel++) {
      amplitudes[at * channels + channel] = other.amplitudes[partial * channels + channel];
      turns[at * channels + channel] = other.turns[partial * channels + channel];
    }
  }

  /** The mean square of a partial's amplitude over the channels. */
  float power(int partial) {
    float sum = amplitudes[partial * channels] * amplitudes[partial * channels];
    for (int i = partial * channels + 1; i < (partial + 1) * channels; i++) {
      sum += amplitudes[i] * amplitudes[i];
    }
    return sum / channels;
  }

  void scale(int partial, float gain) {
    // The first channel stands apart, so that for mono the JIT has no loop to compile.
    amplitudes[partial * channels] *= gain;
    for (int i = partial * channels + 1; i < (partial + 1) * channels; i++) {
      amplitudes[i] *= gain;
    }
  }

  int loudestChannel(int partial) {
    int loudest = 0;
    for (int channel = 1; channel < channels; channel++) {
      if (amplitudes[partial * channels + channel] > amplitudes[partial * channels + loudest]) {
        loudest = channel;
      }
    }
    return loudest;
  }

  private static boolean continues(float[] early, int i, float[] late, int j) {
    if (i == early.length || j == late.length || !near(early[i], late[j])) {
      return false;
    }
    float distance = Math.abs(early[i] - late[j]);
    return !(i + 1 < early.length && Math.abs(early[i + 1] - late[j]) < distance)
        && !(j + 1 < late.length && Math.abs(early[i] - late[j + 1]) < distance);
  }

  private void interpolate(
      Peaks early, int i, Peaks late, int j, float share, double seconds, int harmonic) {
    float from = early.hertz[i];
    float to = late.hertz[j];
    float frequency = from + share * (to - from);
    int at = add(frequency, harmonic) * channels;
    for (int channel = 0; channel < channels; channel++) {
      float amplitude = early.amplitudes[i * channels + channel];
      float phase = early.turns[i * channels + channel];
      double phaseError =
          FastTrigonometry.wrap(
              late.turns[j * channels + channel] - phase - seconds * (from + to) / 2);
      amplitudes[at + channel] =
          amplitude + share * (late.amplitudes[j * channels + channel] - amplitude);
      turns[at + channel] =
          (float) (phase + share * (seconds * (from + frequency) / 2 + phaseError));
    }
  }

  private void fade(Peaks frame, int partial, float gain, double seconds, boolean numbered) {
    float frequency = frame.hertz[partial];
    int at = add(frequency, numbered ? frame.harmonics[partial] : 0) * channels;
    for (int channel = 0; channel < channels; channel++) {
      amplitudes[at + channel] = gain * frame.amplitudes[partial * channels + channel];
      turns[at + channel] =
          (float) (frame.turns[partial * channels + channel] + seconds * frequency);
    }
  }
}
