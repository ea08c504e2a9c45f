package dev.expressive.sinusoidal.internal.signal;

import java.util.Arrays;

/**
 * Holds all of a sound, or its latest samples in a ring buffer. Samples are read by their position
 * in the whole sound, and positions that it does not hold read as silence.
 */
public final class SampleBuffer {
  private final float[][] samples;
  private final int capacity;
  private long end;

  /** An empty ring buffer that keeps the latest {@code capacity} samples of each channel. */
  public SampleBuffer(int channels, int capacity) {
    samples = new float[channels][capacity];
    this.capacity = capacity;
  }

  /** A whole sound, which is not copied. */
  public SampleBuffer(float[][] samples) {
    this.samples = samples;
    capacity = samples[0].length;
    end = capacity;
  }

  public int channels() {
    return samples.length;
  }

  public long end() {
    return end;
  }

  public void append(float[][] channels, int offset, int count) {
    for (int done = 0; done < count; ) {
      int at = (int) (end % capacity);
      int run = Math.min(count - done, capacity - at);
      for (int channel = 0; channel < samples.length; channel++) {
        System.arraycopy(channels[channel], offset + done, samples[channel], at, run);
      }
      done += run;
      end += run;
    }
  }

  public void read(int channel, long from, float[] into, int count) {
    long first = Math.max(from, Math.max(0, end - capacity));
    long last = Math.min(from + count, end);
    if (last - first < count) {
      Arrays.fill(into, 0, count, 0);
    }
    while (first < last) {
      int at = (int) (first % capacity);
      int run = (int) Math.min(last - first, capacity - at);
      System.arraycopy(samples[channel], at, into, (int) (first - from), run);
      first += run;
    }
  }
}
