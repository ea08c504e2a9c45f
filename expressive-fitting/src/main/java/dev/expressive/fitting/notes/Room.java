package dev.expressive.fitting.notes;

import dev.expressive.core.internal.Fft;
import dev.expressive.core.internal.Scales;
import dev.expressive.core.internal.Spectrum;
import java.util.Arrays;
import java.util.Random;

/** Puts sound into a random room, before a random microphone. */
final class Room {
  /** The bands, in hertz, that die away each at its own pace. */
  private static final double[] BAND_TOPS = {400, 2500};

  private Room() {}

  /** As long as the dry sound, at a level of about 1. */
  static float[] record(float[] dry, int rate, Random random) {
    float[] response = random.nextDouble() < 0.12 ? new float[] {1} : response(rate, random);
    int size = 2 * Integer.highestOneBit(dry.length + response.length);
    float[] sound = Arrays.copyOf(dry, size);
    Fft fft = new Fft(size);
    Spectrum spectrum = new Spectrum(size);
    Spectrum filter = new Spectrum(size);
    fft.forward(sound, spectrum);
    fft.forward(Arrays.copyOf(response, size), filter);
    spectrum.setProduct(spectrum, filter);
    double lowCut = random.nextDouble() < 0.3 ? random.nextDouble(80, 400) : 20;
    double highCut = 1500 * Math.pow(12, random.nextDouble());
    double top = random.nextDouble() < 0.1 ? random.nextDouble(3500, 8000) : rate;
    for (int bin = 0; bin < size / 2; bin++) {
      double hertz = (double) bin * rate / size;
      double gain = hertz * hertz / (hertz * hertz + lowCut * lowCut) / (1 + hertz / highCut);
      spectrum.re[bin] *= hertz > top ? 0 : (float) gain;
      spectrum.im[bin] *= hertz > top ? 0 : (float) gain;
    }
    fft.inverse(spectrum, sound);
    float[] wet = normalised(Arrays.copyOf(sound, dry.length));
    addNoise(wet, rate, random);
    return wet;
  }

  /** With an RMS of 1. */
  static float[] normalised(float[] samples) {
    double sum = 1e-20;
    for (float sample : samples) {
      sum += (double) sample * sample;
    }
    float gain = (float) Math.sqrt(samples.length / sum);
    for (int i = 0; i < samples.length; i++) {
      samples[i] *= gain;
    }
    return samples;
  }

  /** The direct sound, some early reflections, and noise that dies away. */
  private static float[] response(int rate, Random random) {
    double seconds = 0.3 * Math.pow(12, random.nextDouble());
    float[] response = new float[(int) (rate * Math.min(2.5, seconds))];
    double[] times = {
      seconds * random.nextDouble(0.8, 1.3), seconds, seconds * random.nextDouble(0.4, 0.9)
    };
    double[] lows = new double[BAND_TOPS.length];
    double[] gains = {1, 1, random.nextDouble(0.4, 1)};
    double gap = random.nextDouble(0.003, 0.03) * rate;
    double build = random.nextDouble(0.001, 0.04) * rate;
    double energy = 0;
    for (int i = (int) gap; i < response.length; i++) {
      double noise = random.nextGaussian();
      double below = 0;
      for (int band = 0; band < times.length; band++) {
        double upTo = noise;
        if (band < lows.length) {
          lows[band] += (noise - lows[band]) * Math.min(1, 4.5 * BAND_TOPS[band] / rate);
          upTo = lows[band];
        }
        response[i] += (float) ((upTo - below) * gains[band] * Math.min(1, (i - gap) / build));
        below = upTo;
        gains[band] *= 1 - 6.9 / (times[band] * rate);
      }
      energy += response[i] * response[i];
    }
    float wet = (float) (Scales.amplitude(random.nextDouble(-12, 10)) / Math.sqrt(energy));
    for (int i = 0; i < response.length; i++) {
      response[i] *= wet;
    }
    response[0] = 1;
    for (int echoes = random.nextInt(6); echoes > 0; echoes--) {
      response[random.nextInt(rate / 500, rate / 14)] += (float) random.nextDouble(-0.5, 0.5);
    }
    return response;
  }

  /** Hiss, rumble, and sometimes the hum of the mains. */
  private static void addNoise(float[] samples, int rate, Random random) {
    double hiss = Scales.amplitude(-65 + 53 * Math.pow(random.nextDouble(), 1.5));
    double rumble = Scales.amplitude(random.nextDouble(-55, -12));
    double hum = random.nextDouble() < 0.2 ? Scales.amplitude(random.nextDouble(-40, -14)) : 0;
    double[] period = new double[rate / (random.nextBoolean() ? 50 : 60)];
    for (int harmonic = 1; harmonic <= 8; harmonic++) {
      double amplitude = hum * random.nextDouble() / harmonic;
      for (int i = 0; i < period.length; i++) {
        period[i] += amplitude * Math.sin(2 * Math.PI * harmonic * i / period.length);
      }
    }
    double low = 0;
    for (int i = 0; i < samples.length; i++) {
      double noise = random.nextDouble(-1.7, 1.7);
      low = 0.98 * low + 0.2 * noise;
      samples[i] += (float) (hiss * noise + rumble * low + period[i % period.length]);
    }
  }
}
