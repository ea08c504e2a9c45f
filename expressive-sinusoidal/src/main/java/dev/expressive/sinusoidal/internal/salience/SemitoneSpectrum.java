package dev.expressive.sinusoidal.internal.salience;

import dev.expressive.core.internal.Scales;
import dev.expressive.core.internal.Vectors;
import dev.expressive.sinusoidal.internal.signal.Grid;
import dev.expressive.sinusoidal.internal.signal.Periodogram;
import dev.expressive.sinusoidal.internal.signal.SampleBuffer;
import dev.expressive.sinusoidal.internal.signal.Windows;
import java.util.Arrays;

/** One frame's spectrum gathered into semitones. For one thread. */
final class SemitoneSpectrum {
  private final float[] window;
  private final Periodogram periodogram;
  private final float[] power;
  private final double binHertz;

  /** The window is at most this long, and a little shorter where that halves the transform. */
  SemitoneSpectrum(SampleBuffer sound, Grid grid, double seconds) {
    int size = 2 * Integer.highestOneBit((int) (0.85 * seconds * grid.rate()));
    window = Windows.sharedHann(Math.min(size, 2 * (int) Math.round(seconds * grid.rate() / 2)));
    periodogram = new Periodogram(sound, window, size);
    binHertz = grid.rate() / (double) size;
    double top = Scales.hertz(PitchSpectrogram.LOWEST + PitchSpectrogram.ROWS);
    power = new float[(int) Math.min(size / 2.0, top / binHertz)];
  }

  /** Takes a peak's pitch in MIDI semitones, and its power. */
  interface PeakConsumer {
    void accept(double pitch, float power);
  }

  /** Transforms the samples around one. */
  void moveTo(long centre) {
    Arrays.fill(power, 0);
    periodogram.addTo(power, centre - window.length / 2);
    power[1] = 0; // it holds any constant offset
    Vectors.scale(power, 16f / window.length / window.length, power.length);
  }

  /** Gives each peak within 60 dB of the highest, placed between bins by its neighbours' sizes. */
  void forEachPeak(PeakConsumer consumer) {
    float highest = 0;
    for (float each : power) {
      highest = each > highest ? each : highest;
    }
    for (int bin = 3; bin < power.length - 1; bin++) {
      if (power[bin] > 1e-6f * highest
          && power[bin] > power[bin - 1]
          && power[bin] >= power[bin + 1]) {
        double below = Math.sqrt(power[bin - 1]);
        double above = Math.sqrt(power[bin + 1]);
        double shift = 2 * (above - below) / (below + 2 * Math.sqrt(power[bin]) + above);
        consumer.accept(Scales.pitch((bin + shift) * binHertz), power[bin]);
      }
    }
  }

  /** For each row, the bin in which its lower edge lies; and last, the top row's upper edge. */
  int[] edges(double tuning) {
    int[] edges = new int[PitchSpectrogram.ROWS + 1];
    Arrays.setAll(
        edges,
        row ->
            (int)
                Math.round(Scales.hertz(PitchSpectrogram.LOWEST + row + tuning - 0.5) / binHertz));
    return edges;
  }

  /** The power of the strongest bin from one to another, both included. */
  float strongest(int from, int to) {
    float most = 0;
    for (int bin = from; bin <= to && bin < power.length; bin++) {
      most = power[bin] > most ? power[bin] : most;
    }
    return most;
  }
}
