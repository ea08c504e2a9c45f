package dev.expressive.sinusoidal.internal.salience;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The network's input for some frames. Each key is given the rows at its harmonics and
 * subharmonics, so that one set of weights serves all keys (Bittner and others 2017). It is given
 * their rises and dips too, since in a room a note is known by what is new in the spectrum.
 */
public final class HarmonicStack {
  /** In semitones from the key: its harmonics, the notes whose harmonic it could be, and rivals. */
  private static final int[] LEVELS = {
    -24, -19, -12, -7, -5, -2, -1, 0, 1, 2, 5, 7, 11, 12, 13, 16, 18, 19, 20, 24, 28, 31, 34, 36
  };

  private static final int[] RISES = {-19, -12, -5, -1, 0, 1, 7, 12, 19, 24, 28, 31, 34, 36};
  private static final int[] BANDS = {-2, -1, 0, 1, 2, 6, 12, 14, 19, 21, 24, 28, 31};
  private static final int[] BAND_RISES = {-2, 0, 2, 6, 12, 15, 19, 22, 24, 28, 31, 36};
  private static final int[] DIPS = {0, 12, 19, 24, 28, 31, 34, 36};

  /** With one more, which says how high the key is. */
  public static final int CHANNELS =
      LEVELS.length + RISES.length + BANDS.length + BAND_RISES.length + DIPS.length + 1;

  /** The logarithm turns linear this far below the frame's level: 44 dB. */
  private static final float RANGE = 160;

  /** A frame is compared with the highest of those from two to so many frames away. */
  private static final int HISTORY = 4;

  private final float[][] levels;
  private final float[][] rises;
  private final float[][] bands;
  private final float[][] bandRises;
  private final float[][] dips;
  private final float[] silence;

  /** Frames outside the sound are silent. */
  public HarmonicStack(PitchSpectrogram spectrogram, int from, int frames) {
    silence = new float[frames];
    levels = new float[PitchSpectrogram.ROWS][frames];
    rises = new float[PitchSpectrogram.ROWS][frames];
    bands = new float[PitchSpectrogram.ROWS][frames];
    bandRises = new float[PitchSpectrogram.ROWS][frames];
    dips = new float[PitchSpectrogram.ROWS][frames];
    for (int row = 0; row < PitchSpectrogram.ROWS; row++) {
      float[] ofPeaks = compressed(spectrogram.peaks[row], spectrogram.levels, from, frames);
      float[] ofBands = compressed(spectrogram.bands[row], spectrogram.levels, from, frames);
      for (int i = 0, at = HISTORY; i < frames; i++, at++) {
        levels[row][i] = ofPeaks[at];
        bands[row][i] = ofBands[at];
        rises[row][i] = 2 * Math.max(0, ofPeaks[at] - highestOfThree(ofPeaks, at - HISTORY));
        float before = highestOfThree(ofBands, at - HISTORY);
        bandRises[row][i] = 2 * Math.max(0, ofBands[at] - before);
        float after = highestOfThree(ofBands, at + HISTORY - 2);
        dips[row][i] = 4 * Math.max(0, Math.min(before, after) - ofBands[at]);
      }
    }
  }

  /** By key, channel and frame, for a run of keys. The arrays are shared, and must not change. */
  public float[][][] ofKeys(int lowest, int count) {
    float[][][] stack = new float[count][][];
    for (int key = 0; key < count; key++) {
      int row = lowest + key - PitchSpectrogram.LOWEST;
      List<float[]> channels = new ArrayList<>();
      pick(levels, row, LEVELS, channels);
      pick(rises, row, RISES, channels);
      pick(bands, row, BANDS, channels);
      pick(bandRises, row, BAND_RISES, channels);
      pick(dips, row, DIPS, channels);
      float[] height = new float[silence.length];
      Arrays.fill(height, (lowest + key - 60) / 48f);
      channels.add(height);
      stack[key] = channels.toArray(new float[0][]);
    }
    return stack;
  }

  private void pick(float[][] rows, int row, int[] offsets, List<float[]> into) {
    for (int offset : offsets) {
      into.add(row + offset >= 0 && row + offset < rows.length ? rows[row + offset] : silence);
    }
  }

  /** On a logarithmic scale, with the history at both ends. */
  private static float[] compressed(float[] amplitudes, float[] references, int from, int frames) {
    float[] all = new float[frames + 2 * HISTORY];
    for (int i = 0, frame = from - HISTORY; i < all.length; i++, frame++) {
      if (frame >= 0 && frame < amplitudes.length) {
        all[i] = 0.3f * (float) Math.log(1 + RANGE * amplitudes[frame] / references[frame]);
      }
    }
    return all;
  }

  private static float highestOfThree(float[] values, int from) {
    return Math.max(values[from], Math.max(values[from + 1], values[from + 2]));
  }
}
