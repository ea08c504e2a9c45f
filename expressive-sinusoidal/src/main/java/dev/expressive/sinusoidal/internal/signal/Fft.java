package dev.expressive.sinusoidal.internal.signal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * The Fourier transform of real samples, in place. Bin k is at 2k and 2k + 1; the bin at half the
 * sample rate, which is real, takes the place of bin 0's imaginary part.
 */
public final class Fft {
  private static final Map<Integer, Fft> PLANS = new ConcurrentHashMap<>();

  private final FloatFFT_1D plan;

  private Fft(int size) {
    plan = new FloatFFT_1D(size);
  }

  /** For a power of two. Any number of threads may share it. */
  public static Fft of(int size) {
    // Powers of two all hash alike, and computeIfAbsent would then take a lock every time.
    Fft known = PLANS.get(size);
    return known != null ? known : PLANS.computeIfAbsent(size, Fft::new);
  }

  public void forward(float[] samples) {
    plan.realForward(samples);
  }

  /** Gives the samples multiplied by half the size. */
  public void inverse(float[] spectrum) {
    plan.realInverse(spectrum, false);
  }
}
