package dev.expressive.examples.sound;

import dev.expressive.core.internal.Maths;
import dev.expressive.sinusoidal.Sound;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.jtransforms.fft.FloatFFT_1D;

/** A sound's spectrum over time, as a picture that is darker where the sound is stronger. */
final class Spectrogram {
  private static final double WINDOW_SECONDS = 0.04;
  private static final double DEPTH_DECIBELS = 80;

  private Spectrogram() {}

  static BufferedImage of(Sound sound, double topHertz, int width, int height) {
    int window = (int) (WINDOW_SECONDS * sound.sampleRate());
    int size = 4 * Integer.highestOneBit(window);
    FloatFFT_1D fft = new FloatFFT_1D(size);
    double[][] power = new double[width][height];
    for (int channel = 0; channel < sound.channels(); channel++) {
      float[] samples = sound.samples(channel);
      for (int x = 0; x < width; x++) {
        float[] bins = new float[size];
        int start = (int) ((x + 0.5) * samples.length / width) - window / 2;
        for (int i = Math.max(0, -start); i < Math.min(window, samples.length - start); i++) {
          bins[i] = (float) (samples[start + i] * Math.pow(Math.sin(Math.PI * i / window), 2));
        }
        fft.realForward(bins);
        for (int y = 0; y < height; y++) {
          int bin = (int) ((height - y - 0.5) / height * topHertz * size / sound.sampleRate());
          power[x][y] += bins[2 * bin] * bins[2 * bin] + bins[2 * bin + 1] * bins[2 * bin + 1];
        }
      }
    }
    double peak = Arrays.stream(power).flatMapToDouble(Arrays::stream).max().orElse(0) + 1e-20;
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    for (int x = 0; x < width; x++) {
      for (int y = 0; y < height; y++) {
        double below = Maths.clamp(-10 * Math.log10(power[x][y] / peak) / DEPTH_DECIBELS, 0, 1);
        image.setRGB(x, y, 0x010101 * (int) (255 * below));
      }
    }
    return image;
  }
}
