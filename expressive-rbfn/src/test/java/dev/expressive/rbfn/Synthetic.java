package dev.expressive.rbfn;

import dev.expressive.sinusoidal.Sound;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Instruments whose spectra follow a known law, and measures of sound apart from the product. */
enum Synthetic {
  /** Soft, it has hardly any even or upper harmonics. It gains 4 dB a mark. */
  CLARINET {
    @Override
    double levelDb(double pitch, double loudness, int harmonic) {
      double even = harmonic % 2 == 0 ? (26 - 14 * loudness) * (84 - pitch) / 36 : 0;
      return -even - (14 - 8 * loudness) * Math.log(harmonic) - harmonic * hertz(pitch) / 800;
    }
  },
  /** Two strong resonances that stay where they are. */
  OBOE {
    @Override
    double levelDb(double pitch, double loudness, int harmonic) {
      double hertz = harmonic * hertz(pitch);
      return 20 * Math.exp(-Math.pow((hertz - 1100) / 300, 2))
          + 16 * Math.exp(-Math.pow((hertz - 3000) / 600, 2))
          - hertz / 1000 * (5 - 2 * loudness);
    }
  };

  static final int RATE = 22_050;
  static final int MEASURED = 10;

  /** The loudness goes from 0 at pp to 1 at ff. */
  abstract double levelDb(double pitch, double loudness, int harmonic);

  static double hertz(double pitch) {
    return 440 * Math.pow(2, (pitch - 69) / 12);
  }

  static double loudness(Dynamic dynamic) {
    return (dynamic.steps() + 3) / 5;
  }

  double[] amplitudes(double pitch, double loudness) {
    double[] amplitudes = new double[(int) (9000 / hertz(pitch))];
    Arrays.setAll(amplitudes, i -> Math.pow(10, levelDb(pitch, loudness, i + 1) / 20));
    double total = Math.sqrt(Arrays.stream(amplitudes).map(a -> a * a).sum());
    return Arrays.stream(amplitudes).map(a -> 0.015 * Math.pow(10, loudness) * a / total).toArray();
  }

  Tone tone(double pitch, Dynamic dynamic) {
    return Tone.of(pitch, dynamic, amplitudes(pitch, loudness(dynamic)));
  }

  /** Every other key from 50 to 76. */
  List<Tone> tones(Dynamic... dynamics) {
    return IntStream.rangeClosed(25, 38)
        .boxed()
        .flatMap(key -> Arrays.stream(dynamics).map(dynamic -> tone(2 * key, dynamic)))
        .toList();
  }

  Sound sound(double pitch, Dynamic dynamic) {
    return line(loudness(dynamic), pitch);
  }

  /** Note i sounds from 0.1 + 0.8·i seconds on, for 0.7 s. */
  Sound line(double loudness, double... pitches) {
    float[] samples = new float[(int) (RATE * (0.8 * pitches.length + 0.2))];
    for (int note = 0; note < pitches.length; note++) {
      double[] amplitudes = amplitudes(pitches[note], loudness);
      double step = 2 * Math.PI * hertz(pitches[note]) / RATE;
      int length = (int) (0.7 * RATE);
      for (int i = 0; i < length; i++) {
        double sum = 0;
        for (int h = 1; h <= amplitudes.length; h++) {
          sum += amplitudes[h - 1] * Math.sin(h * step * i + h * h);
        }
        double edge = Math.min(1, Math.min(i, length - i) / (0.03 * RATE));
        samples[(int) (RATE * (0.1 + 0.8 * note)) + i] = (float) (edge * sum);
      }
    }
    return Sound.of(RATE, samples);
  }

  /** The amplitudes of the first harmonics in the middle of the first note. */
  static double[] heard(Sound sound, double pitch) {
    return IntStream.rangeClosed(1, MEASURED)
        .mapToDouble(h -> amplitudeAt(sound, h * hertz(pitch), 0.35, 0.6))
        .toArray();
  }

  static double amplitudeAt(Sound sound, double hertz, double from, double to) {
    float[] samples = sound.samples(0);
    int count = (int) ((to - from) * RATE);
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < count; i++) {
      double windowed = samples[(int) (from * RATE) + i] * (1 - Math.cos(2 * Math.PI * i / count));
      real += windowed * Math.cos(2 * Math.PI * hertz * i / RATE);
      imaginary += windowed * Math.sin(2 * Math.PI * hertz * i / RATE);
    }
    return 2 * Math.hypot(real, imaginary) / count;
  }

  /** The RMS distance in dB of the first note's harmonics from the law's, level included. */
  double errorDb(Sound sound, double pitch, double loudness) {
    double[] heard = heard(sound, pitch);
    double[] real = amplitudes(pitch, loudness);
    double floor = Arrays.stream(real).max().orElseThrow() / 300;
    return Math.sqrt(
        IntStream.range(0, MEASURED)
            .mapToDouble(i -> Math.pow(20 * Math.log10((heard[i] + floor) / (real[i] + floor)), 2))
            .average()
            .orElseThrow());
  }
}
