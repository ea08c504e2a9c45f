package dev.expressive.instruments.internal.synthesis;

import dev.expressive.core.internal.Fft;
import dev.expressive.core.internal.Spectrum;
import dev.expressive.instruments.internal.model.NoiseBands;
import dev.expressive.synth.voice.Mix;
import java.util.Arrays;

/**
 * Turns frames into sound. All voices share one inverse transform for each bus and hop, and the
 * frames are cross-faded. A note's first frames are transformed on their own, so that it starts
 * sharply and on its very sample.
 */
final class OverlapAdd {
  /**
   * A note's sound is let in over this time, which is too short to soften it and too long to click.
   */
  private static final double GATE_SECONDS = 0.0007;

  /** Samples from frame to frame: about 6 ms. */
  final int hop;

  private final int size;
  private final float gateSamples;
  private final Fft fft;
  private final Spectrum spectrum;
  private final NoiseSpectrum noise;
  private final SinusoidSum[] spectra = new SinusoidSum[Frame.BUSES];

  /**
   * For each band, the noise's power left and right, what the two have in common, and the
   * reverberation's.
   */
  private final float[][] powers = new float[4][NoiseBands.COUNT];

  private final float[] amplitudes = new float[NoiseBands.COUNT];

  /** Two hops of each bus, from the start of the present one. */
  private final float[][] sound;

  private final float[] tonal;
  private final float[] noisy;

  /** By distance from a frame's centre: 1 over the window, and the two cross-fades. */
  private final float[] unwindowing;

  private final float[] tonalFade;
  private final float[] noiseFade;
  private boolean hasNoise;
  private int seed = 1;

  /** Where the present block starts in the hop. */
  int position;

  OverlapAdd(int rate) {
    hop = Math.max(Mix.FRAMES, Integer.highestOneBit(rate / 128));
    size = 4 * hop;
    gateSamples = (float) (GATE_SECONDS * rate);
    fft = new Fft(size);
    spectrum = new Spectrum(size);
    noise = new NoiseSpectrum(size, rate);
    Arrays.setAll(spectra, bus -> new SinusoidSum(size));
    sound = new float[Frame.BUSES][2 * hop];
    tonal = new float[size];
    noisy = new float[size];
    fft.inverse(spectrum, noisy); // loads its classes now, and not on the audio thread
    unwindowing = new float[hop + 1];
    tonalFade = new float[hop + 1];
    noiseFade = new float[hop + 1];
    for (int i = 0; i <= hop; i++) {
      unwindowing[i] = (float) (1 / SinusoidSum.windowAt(i / (double) size));
      tonalFade[i] = unwindowing[i] * (hop - i) / hop;
      // Noise from two frames adds in power.
      noiseFade[i] = (float) Math.cos(Math.PI / 2 * Math.pow(Math.sin(Math.PI / 2 * i / hop), 2));
    }
  }

  int size() {
    return size;
  }

  /** Adds a frame whose centre is a hop ahead. It is called only at the start of a hop. */
  void add(Frame frame) {
    for (int bus = 0; bus < Frame.BUSES; bus++) {
      spectra[bus].add(frame.partials, frame.gains[bus]);
    }
    frame.partials.clear();
    float left = frame.gains[Frame.LEFT];
    float right = frame.gains[Frame.RIGHT];
    float reverb = frame.gains[Frame.REVERB];
    for (int band = 0; band < NoiseBands.COUNT; band++) {
      float power = frame.noise[band] * frame.noise[band];
      powers[0][band] += power * left * left;
      powers[1][band] += power * right * right;
      powers[2][band] += power * left * right;
      powers[3][band] += power * reverb * reverb;
    }
    hasNoise = true;
  }

  /**
   * Adds a frame at once. The places count from the start of the hop: it rises from the onset to
   * its centre, and falls to its end.
   */
  void addAtOnset(Frame frame, int onset, int centre, int end) {
    frame.partials.moveTo(spectrum);
    fft.inverse(spectrum, tonal);
    spectrum.clear();
    seed = NoiseSpectrum.next(seed);
    noise.add(frame.noise, scrambled(), spectrum);
    fft.inverse(spectrum, noisy);
    for (int at = onset; at < end; at++) {
      int distance = at - centre;
      float away =
          distance < 0 ? distance / (float) (onset - centre) : distance / (float) (end - centre);
      int index = distance & (size - 1);
      float sample =
          (tonal[index] * unwindowing[Math.abs(distance)] * (1 - away)
                  + noisy[index] * noiseFade[(int) (away * hop)])
              * Math.min(1, (at - onset + 1) / gateSamples);
      for (int bus = 0; bus < Frame.BUSES; bus++) {
        sound[bus][at] += frame.gains[bus] * sample;
      }
    }
  }

  /** Gives out the present block. */
  void finish(Mix mix) {
    if (position == 0 && hasNoise) {
      transformPartials();
      transformNoise();
    }
    for (int i = 0; i < Mix.FRAMES; i++) {
      mix.left[i] += sound[Frame.LEFT][position + i];
      mix.right[i] += sound[Frame.RIGHT][position + i];
      mix.reverb[i] += sound[Frame.REVERB][position + i];
      mix.chorus[i] += sound[Frame.CHORUS][position + i];
    }
    position = (position + Mix.FRAMES) % hop;
    for (int bus = 0; position == 0 && bus < Frame.BUSES; bus++) {
      System.arraycopy(sound[bus], hop, sound[bus], 0, hop);
      Arrays.fill(sound[bus], hop, 2 * hop, 0);
    }
  }

  private void transformPartials() {
    for (int bus = 0; bus < Frame.BUSES; bus++) {
      if (!spectra[bus].isEmpty()) {
        spectra[bus].moveTo(spectrum);
        crossFade(tonalFade, sound[bus]);
      }
    }
  }

  /**
   * The right side gets as much of the left side's noise as they have in common, and the rest anew.
   */
  private void transformNoise() {
    seed = NoiseSpectrum.next(seed);
    int common = scrambled();
    addNoiseOfPowers(powers[0], common, true);
    crossFade(noiseFade, sound[Frame.LEFT]);
    for (int band = 0; band < NoiseBands.COUNT; band++) {
      float left = powers[0][band];
      powers[2][band] = left > 0 ? powers[2][band] * (powers[2][band] / left) : 0;
      float own = powers[1][band] - powers[2][band];
      powers[1][band] = own > 1e-4f * powers[1][band] ? own : 0;
    }
    addNoiseOfPowers(powers[2], common, true);
    seed = NoiseSpectrum.next(seed);
    addNoiseOfPowers(powers[1], scrambled(), false);
    crossFade(noiseFade, sound[Frame.RIGHT]);
    addNoiseOfPowers(powers[3], common, true);
    crossFade(noiseFade, sound[Frame.REVERB]);
    for (float[] each : powers) {
      Arrays.fill(each, 0);
    }
    hasNoise = false;
  }

  /** Or each frame's phases would be those of the frame before, moved by a bin. */
  private int scrambled() {
    return seed * 0x9E37_79B1 | 1;
  }

  private void addNoiseOfPowers(float[] power, int phases, boolean afresh) {
    if (afresh) {
      spectrum.clear();
    }
    for (int band = 0; band < NoiseBands.COUNT; band++) {
      amplitudes[band] = (float) Math.sqrt(power[band]);
    }
    noise.add(amplitudes, phases, spectrum);
  }

  /** The transform leaves the frame's centre at index 0, and its first half at the array's end. */
  private void crossFade(float[] fade, float[] bus) {
    fft.inverse(spectrum, tonal);
    for (int i = 0; i < hop; i++) {
      bus[i] += tonal[size - hop + i] * fade[hop - i];
      bus[hop + i] += tonal[i] * fade[i];
    }
  }
}
