package dev.expressive.sinusoidal.internal.synthesis;

/** Tells an engine what to play, one hop after another. */
public interface Conductor {
  /** Fills in the gesture for the grain that is centred on this sample of the output. */
  void direct(long sample, Gesture gesture);

  /** The output's length in samples, known by the time it is directed; until then the greatest. */
  long length();
}
