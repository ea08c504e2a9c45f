package dev.expressive.sinusoidal.internal.signal;

import dev.expressive.core.internal.Fft;
import dev.expressive.core.internal.Spectrum;
import dev.expressive.core.internal.Vectors;

/** The power spectrum of a stretch of sound under a window, for one thread. */
public final class Periodogram {
  private final SampleBuffer sound;
  private final float[] window;
  private final float[] samples;
  private final Fft fft;
  private final Spectrum spectrum;

  /** The window is padded to the transform's size. */
  public Periodogram(SampleBuffer sound, float[] window, int size) {
    this.sound = sound;
    this.window = window;
    samples = new float[size];
    fft = new Fft(size);
    spectrum = new Spectrum(size);
  }

  /** From a sample on, for every bin but 0. Channels add by power, so that none cancels another. */
  public void addTo(float[] power, long from) {
    for (int channel = 0; channel < sound.channels(); channel++) {
      sound.read(channel, from, samples, window.length);
      Vectors.multiply(samples, window, samples, window.length);
      fft.forward(samples, spectrum);
      spectrum.addPowerTo(power);
    }
  }
}
