package dev.expressive.sinusoidal.internal.synthesis;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Require;
import dev.expressive.core.internal.Scales;
import dev.expressive.core.internal.SpectralTilt;
import dev.expressive.sinusoidal.conversion.Harmonics;
import dev.expressive.sinusoidal.conversion.SpectralConversion;
import dev.expressive.sinusoidal.internal.analysis.Peaks;
import dev.expressive.sinusoidal.internal.signal.Grid;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Gives a grain's partials their new frequencies and amplitudes (Canazza and others 2004, section
 * IV). Where formants are kept, each harmonic takes the level that the recorded spectral envelope
 * has at its new frequency, and the frame keeps its power. A {@link SpectralConversion} may then
 * change the harmonics.
 */
final class SpectralShaper implements Harmonics {
  /**
   * The most that a partial which is no harmonic gains from the formants, as a ratio of amplitudes:
   * 3.5 dB.
   */
  private static final float MOST_BOOST = 1.5f;

  /**
   * A semitone as a share of frequency. Over a shift of this size the formants' effect on such
   * partials fades in, so that no shift means no change.
   */
  private static final double SEMITONE_SHARE = 0.06;

  /** Harmonics that hold less of the power than this say little about the formants. */
  private static final double LEAST_HARMONIC_SHARE = 0.3;

  private final double nyquist;
  private final boolean keepsFormants;
  private final @Nullable SpectralConversion conversion;
  private final SpectralTilt tilt = new SpectralTilt();
  private final float[] recorded = new float[Peaks.MOST + 2];
  private final float[] wanted = new float[Peaks.MOST + 2];
  private Reading reading = new Reading();
  private double sourceHertz;
  private double soundingHertz;
  private int sourceCount;
  private int count;
  private double sourcePower;
  private double convertedGain = 1;

  SpectralShaper(Grid grid, boolean keepsFormants, @Nullable SpectralConversion conversion) {
    nyquist = grid.rate() / 2.0;
    this.keepsFormants = keepsFormants;
    this.conversion = conversion == null ? null : conversion.forOneRendering();
  }

  /**
   * By how much the conversion changed the level of the last pitched frame, for noise to follow.
   */
  double convertedGain() {
    return convertedGain;
  }

  void shape(Partials partials, Reading how, double semitones) {
    double ratio = Scales.ratio(semitones);
    reading = how;
    tilt.set(how.tilt);
    partials.fundamental = partials.sourceFundamental * ratio;
    for (int i = 0; i < partials.count; i++) {
      partials.hertz[i] = (float) (partials.sourceHertz[i] * ratio);
    }
    boolean reshapes = conversion != null || (keepsFormants && ratio != 1);
    if (reshapes && partials.fundamental > 0 && gather(partials)) {
      reshape(partials, keepsFormants ? ratio : 1);
    } else {
      float gain = (float) (how.gain * how.tiltGain * how.envelope * convertedGain);
      for (int i = 0; i < partials.count; i++) {
        partials.scale(i, gain * tilt.at(partials.hertz[i]));
      }
    }
  }

  private boolean gather(Partials partials) {
    Arrays.fill(recorded, 0);
    sourceHertz = partials.sourceFundamental;
    soundingHertz = partials.fundamental;
    sourceCount = 0;
    sourcePower = 0;
    double all = 0;
    for (int i = 0; i < partials.count; i++) {
      int harmonic = partials.harmonics[i];
      all += partials.power(i);
      if (harmonic > 0 && harmonic <= Peaks.MOST) {
        recorded[harmonic] += (float) Math.sqrt(partials.power(i));
        sourceCount = Math.max(sourceCount, harmonic);
      }
    }
    for (int harmonic = 1; harmonic <= sourceCount; harmonic++) {
      sourcePower += recorded[harmonic] * recorded[harmonic];
    }
    count = (int) Math.min(Peaks.MOST, nyquist / soundingHertz);
    return sourcePower > LEAST_HARMONIC_SHARE * all;
  }

  private void reshape(Partials partials, double stride) {
    followEnvelope(stride);
    applyLevelAndTilt();
    if (conversion != null) {
      double before = wantedPower();
      conversion.convert(this);
      convertedGain = before > 0 ? Math.min(100, Math.sqrt(wantedPower() / before)) : 1;
    }
    int found = partials.count;
    addMissing(partials);
    scaleFound(partials, found, stride);
  }

  private void followEnvelope(double stride) {
    Arrays.fill(wanted, 0);
    for (int harmonic = 1; harmonic <= count; harmonic++) {
      wanted[harmonic] = stride == 1 ? recorded[harmonic] : envelope(harmonic * stride);
    }
  }

  private void applyLevelAndTilt() {
    float level = (float) Math.min(30, Math.sqrt(sourcePower / (wantedPower() + 1e-30)));
    level *= (float) reading.gain;
    for (int harmonic = 1; harmonic <= count; harmonic++) {
      wanted[harmonic] *= level * tilt.at(harmonic * soundingHertz) * (float) reading.tiltGain;
    }
  }

  /** Harmonics take their wanted amplitudes, and the other partials go along with the frame. */
  private void scaleFound(Partials partials, int found, double stride) {
    float other = (float) (reading.gain * reading.tiltGain * reading.envelope * convertedGain);
    double moved = Math.min(1, Math.abs(stride - 1) / SEMITONE_SHARE);
    for (int i = 0; i < found; i++) {
      int harmonic = partials.harmonics[i];
      if (harmonic > 0 && harmonic <= Peaks.MOST && recorded[harmonic] > 0) {
        partials.scale(i, (float) reading.envelope * wanted[harmonic] / recorded[harmonic]);
      } else if (moved == 0) {
        partials.scale(i, other * tilt.at(partials.hertz[i]));
      } else {
        double place = partials.sourceHertz[i] / sourceHertz;
        double standing =
            Math.max(envelope(place), Math.sqrt(partials.power(i))) + Float.MIN_NORMAL;
        double formant = Math.min(MOST_BOOST, envelope(place * stride) / standing);
        partials.scale(
            i, other * (float) Maths.between(1, formant, moved) * tilt.at(partials.hertz[i]));
      }
    }
  }

  /**
   * Adds the harmonics that are wanted but were not recorded, as when a lower note has more of them
   * under the same formants. They take the stereo position of the loudest partial.
   */
  private void addMissing(Partials partials) {
    int loudest = 0;
    for (int i = 1; i < partials.count; i++) {
      loudest = partials.power(i) > partials.power(loudest) ? i : loudest;
    }
    float size = (float) Math.sqrt(partials.power(loudest));
    for (int harmonic = 1; harmonic <= count && size > 0; harmonic++) {
      if (recorded[harmonic] == 0 && wanted[harmonic] > 0) {
        int at = partials.count;
        partials.append(partials, loudest);
        partials.scale(at, (float) reading.envelope * wanted[harmonic] / size);
        partials.harmonics[at] = harmonic;
        partials.hertz[at] = (float) (harmonic * soundingHertz);
        partials.sourceHertz[at] = 0;
      }
    }
  }

  /** The recorded amplitude at a multiple of the fundamental that need not be whole. */
  private float envelope(double multiple) {
    if (multiple <= 1) {
      return recorded[1];
    }
    int below = (int) multiple;
    return below > sourceCount
        ? 0
        : recorded[below] + (float) (multiple - below) * (recorded[below + 1] - recorded[below]);
  }

  private double wantedPower() {
    double sum = 0;
    for (int harmonic = 1; harmonic <= count; harmonic++) {
      sum += wanted[harmonic] * wanted[harmonic];
    }
    return sum;
  }

  @Override
  public double sourcePitch() {
    return Scales.pitch(sourceHertz);
  }

  @Override
  public double pitch() {
    return Scales.pitch(soundingHertz);
  }

  @Override
  public double sourceLevel() {
    return reading.noteLevel > 0 ? reading.noteLevel : Math.sqrt(sourcePower / 2);
  }

  @Override
  public double gain() {
    return reading.gain;
  }

  @Override
  public double brightness() {
    return reading.brightness;
  }

  @Override
  public int sourceCount() {
    return sourceCount;
  }

  @Override
  public double sourceAmplitude(int harmonic) {
    return harmonic >= 1 && harmonic <= sourceCount ? recorded[harmonic] : 0;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public double amplitude(int harmonic) {
    return harmonic >= 1 && harmonic <= count ? wanted[harmonic] : 0;
  }

  @Override
  public void setAmplitude(int harmonic, double amplitude) {
    if (harmonic < 1 || harmonic > count) {
      Require.between(harmonic, 1, count, "a harmonic's number");
    }
    wanted[harmonic] = amplitude > 0 && Float.isFinite((float) amplitude) ? (float) amplitude : 0;
  }
}
