package dev.expressive.sinusoidal.internal.synthesis;

/** An engine: turns each gesture into a grain of sound. It allocates nothing. */
public interface Voice {
  /** The length of its longest grain, in samples. */
  int span();

  /** Adds a grain around the middle of each channel, which is one span long. */
  void sound(Gesture gesture, float[][] channels);
}
