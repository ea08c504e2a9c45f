package dev.expressive.sinusoidal.internal.synthesis;

import dev.expressive.core.internal.Fft;
import dev.expressive.core.internal.Scales;
import dev.expressive.core.internal.SpectralTilt;
import dev.expressive.core.internal.Spectrum;
import dev.expressive.core.internal.Vectors;
import dev.expressive.sinusoidal.internal.analysis.Model;
import dev.expressive.sinusoidal.internal.analysis.NoiseFloor;
import dev.expressive.sinusoidal.internal.signal.SampleBuffer;
import dev.expressive.sinusoidal.internal.signal.Windows;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A phase vocoder with identity phase locking (Laroche and Dolson 1999): the bins around each
 * spectral peak have their phases rotated by one common angle.
 *
 * <p>Each grain is read twice, one hop apart (Puckette 1995). The angle is the one that best lines
 * the earlier reading up with the last grain that sounded, so any path through the sound is smooth,
 * and no arctangent is taken. All channels are rotated alike, which keeps the stereo image. Pitch
 * changes by reading faster or slower.
 */
final class PhaseVocoder {
  /** A grain is made for every so many of the model's hops. */
  private static final int STRIDE = 2;

  /** A grain's length in the model's hops: 46 ms at 44.1 kHz, overlapping by three quarters. */
  private static final int SOUND_HOPS = 8;

  /** Noise has no harmonics to resolve, so its grains are half as long and cheaper. */
  private static final int RESIDUAL_HOPS = 4;

  /** The residual's bins this near to a partial are rotated with it. See {@link #turnWith}. */
  private static final double PARTIAL_REACH_BINS = 1.2;

  /**
   * The most that keeping the formants may raise a bin, as a ratio of amplitudes: 30 dB. It keeps
   * the noise in a deep valley from being heard.
   */
  private static final float MOST_BOOST = 30;

  /** A change of pitch from one grain to the next that is larger is a step, not a bend. */
  private static final double LARGEST_BEND_SEMITONES = 0.7;

  /** The spacing of harmonics that the envelope smooths over, where the sound has no pitch. */
  private static final double USUAL_FUNDAMENTAL_HERTZ = 400;

  /** The narrowest such spacing, however low the pitch. */
  private static final double LEAST_DETAIL_HERTZ = 150;

  /** A bin of noise is kept whole up to this many times its mean power, which few exceed. */
  private static final float NOISE_MARGIN = 2.5f;

  private final Model model;
  private final int size;
  private final int hop;
  private final double binHertz;
  private final Fft fft;
  private final GrainResampler reader;
  private final DcOffset offset;
  private final @Nullable EnvelopeEstimator envelope;
  private final SpectralTilt tilt = new SpectralTilt();
  private final float[] window;
  private final float[] outputWindow;
  private final float[] scratch;

  /** Of each channel: the grain as it was read, and the last one as it sounded. */
  private final Spectrum[] spectra;

  private final Spectrum[] sounded;

  private final Spectrum passing;
  private final PhaseLocking phases;
  private final float[] power;
  private final float[] envelopeLevels;
  private final float[] gains;

  /** The power that a fade leaves in each bin; empty where the recording has no noise floor. */
  private final float[] noisePower;

  private double lastSemitones = Double.NaN;
  private long calls;

  private PhaseVocoder(Model model, NoiseFloor noise, boolean fine, boolean keepsFormants) {
    SampleBuffer source = fine ? model.sound() : model.residual();
    this.model = model;
    hop = STRIDE * model.grid().hop();
    size = (fine ? SOUND_HOPS : RESIDUAL_HOPS) * model.grid().hop();
    binHertz = model.grid().rate() / (double) size;
    fft = new Fft(size);
    reader = new GrainResampler(source, size + hop, fine);
    offset = new DcOffset(source, model.grid());
    int bins = size / 2;
    envelope = !keepsFormants ? null : fine ? new TrueEnvelope(bins) : new MeanEnvelope(bins);
    window = Windows.hann(size);
    outputWindow = new float[size];
    // Used twice, it must still add up to a constant: at half overlap only its square root does.
    boolean halfOverlap = size == 2 * hop;
    for (int i = 0; i < size; i++) {
      window[i] = halfOverlap ? (float) Math.sqrt(window[i]) : window[i];
      outputWindow[i] = window[i] * hop / ((halfOverlap ? 0.5f : 0.375f) * size * bins);
    }
    scratch = new float[size];
    spectra = new Spectrum[model.grid().channels()];
    sounded = new Spectrum[spectra.length];
    Arrays.setAll(spectra, channel -> new Spectrum(size));
    Arrays.setAll(sounded, channel -> new Spectrum(size));
    passing = new Spectrum(size);
    phases = new PhaseLocking(size);
    power = new float[bins];
    envelopeLevels = new float[bins];
    gains = new float[bins];
    noisePower = new float[noise.isHeard() ? bins : 0];
    for (int bin = 0; bin < noisePower.length; bin++) {
      noisePower[bin] =
          NOISE_MARGIN * (halfOverlap ? 0.5f : 0.375f) * size * noise.varianceAt(bin * binHertz);
    }
  }

  static PhaseVocoder forSound(Model model, NoiseFloor noise, boolean keepsFormants) {
    return new PhaseVocoder(model, noise, true, keepsFormants);
  }

  static PhaseVocoder forResidual(Model model, NoiseFloor noise, boolean keepsFormants) {
    return new PhaseVocoder(model, noise, false, keepsFormants);
  }

  int span() {
    return size;
  }

  /** The next grain keeps its recorded phases. */
  void forget() {
    for (Spectrum channel : sounded) {
      channel.clear();
    }
    lastSemitones = Double.NaN;
  }

  /**
   * Adds the next grain to the channels. When it plays a residual, it is given the partials that
   * sound with it.
   *
   * @param offsetShare how much of the constant offset it passes on, whatever the level
   */
  void sound(
      Reading reading,
      double weight,
      double offsetShare,
      @Nullable Partials partials,
      float[][] channels) {
    if (calls++ % STRIDE != 0) {
      return;
    }
    double speed = Math.min(GrainResampler.FASTEST, Scales.ratio(reading.semitones));
    double change = reading.semitones - lastSemitones;
    lastSemitones = reading.semitones;
    double bend = Math.abs(change) < LARGEST_BEND_SEMITONES ? (Scales.ratio(change) - 1) / hop : 0;
    read(reading.position, speed, bend);
    if (partials != null) {
      turnWith(partials, GrainResampler.lateness(reading.position, speed, bend));
    }
    // Two vocoders that cross-fade keep the noise between them; a residual has to keep it alone.
    double kept = partials == null ? weight : 1;
    setGains(reading, speed, (float) (kept * reading.gain * reading.tiltGain));
    fade((float) (reading.envelope * (partials == null ? 1 : weight)));
    for (int channel = 0; channel < spectra.length; channel++) {
      phases.rotate(spectra[channel], sounded[channel]);
      passing.setScaled(sounded[channel], gains);
      fft.inverse(passing, scratch);
      // As large as the transforms would have made it.
      float constant = (float) (offsetShare * offset.of(channel) * power.length);
      Vectors.addScaled(window, constant, scratch, size);
      Vectors.addProducts(scratch, outputWindow, channels[channel], size);
    }
  }

  private void read(double position, double speed, double bend) {
    Arrays.fill(power, 0);
    offset.follow(position);
    for (int channel = 0; channel < spectra.length; channel++) {
      float[] grain = reader.read(channel, position, speed, bend, hop + size / 2);
      transform(grain, 0, offset.lastOf(channel), passing);
      phases.compare(sounded[channel], passing);
      transform(grain, hop, offset.of(channel), spectra[channel]);
      spectra[channel].addPowerTo(power);
    }
    phases.lock(power);
  }

  private void transform(float[] grain, int from, float constant, Spectrum into) {
    System.arraycopy(grain, from, scratch, 0, size);
    Vectors.window(scratch, constant, window, scratch, size);
    fft.forward(scratch, into);
  }

  /**
   * The residual close to a partial is mostly the error of that partial's estimate. It cancels the
   * error only if its phase is rotated with the partial's.
   */
  private void turnWith(Partials partials, double samplesLate) {
    double lateSeconds = samplesLate / model.grid().rate();
    for (int i = 0; i < partials.count; i++) {
      if (partials.sourceHertz[i] > 0) {
        phases.turnAround(
            partials.hertz[i] / binHertz,
            PARTIAL_REACH_BINS,
            partials.offsets[i] + partials.hertz[i] * lateSeconds);
      }
    }
  }

  private void setGains(Reading reading, double speed, float gain) {
    Arrays.fill(gains, gain);
    if (envelope != null && speed != 1) {
      int frame = (int) Math.round(reading.position / model.grid().hop());
      double fundamental = model.frame(frame).measures.fundamental();
      double detail =
          fundamental > 0 ? Math.max(LEAST_DETAIL_HERTZ, fundamental) : USUAL_FUNDAMENTAL_HERTZ;
      envelope.estimate(power, detail * speed / binHertz, envelopeLevels);
      restoreFormants((float) speed, gain);
    }
    if (reading.tilt != 0) {
      tilt.set(reading.tilt);
      for (int bin = 0; bin < gains.length; bin++) {
        gains[bin] *= tilt.at(bin * binHertz);
      }
    }
  }

  /** The note swells and fades, and the hiss under it goes on as it was. */
  private void fade(float envelope) {
    if (noisePower.length == 0 || envelope == 1) {
      Vectors.scale(gains, envelope, gains.length);
      return;
    }
    for (int bin = 0; bin < gains.length; bin++) {
      float noise = noisePower[bin] / Math.max(noisePower[bin] + Float.MIN_NORMAL, power[bin]);
      gains[bin] *= (float) Math.sqrt(envelope * envelope * (1 - noise) + noise);
    }
  }

  /** What was at each frequency before the shift is now at a multiple of it. The power is kept. */
  private void restoreFormants(float speed, float gain) {
    int top = gains.length - 2;
    float before = 0;
    float after = Float.MIN_NORMAL;
    for (int bin = 0; bin < gains.length; bin++) {
      float place = bin * speed < top ? bin * speed : top;
      int below = (int) place;
      float wanted =
          envelopeLevels[below]
              + (place - below) * (envelopeLevels[below + 1] - envelopeLevels[below]);
      float ratio =
          wanted < MOST_BOOST * envelopeLevels[bin] ? wanted / envelopeLevels[bin] : MOST_BOOST;
      gains[bin] = ratio;
      before += power[bin];
      after += power[bin] * ratio * ratio;
    }
    float level = gain * (float) Math.min(MOST_BOOST, Math.sqrt(before / (double) after));
    Vectors.scale(gains, level, gains.length);
    gains[0] = gain;
  }
}
