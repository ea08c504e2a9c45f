package dev.expressive.sinusoidal.conversion;

/**
 * Decides how strong each harmonic is once a note is played at another pitch, level or brightness.
 * The engine calls it for every pitched frame, about 170 times for each second of sound, on the
 * thread that renders. For a live stream it should neither allocate nor wait.
 */
@FunctionalInterface
public interface SpectralConversion {
  /** Changes the amplitudes of one frame. The view is valid only during the call. */
  void convert(Harmonics harmonics);

  /**
   * The conversion for one rendering, which calls it from one thread at a time and in order. One
   * that keeps buffers or looks back at earlier frames returns a new copy.
   */
  default SpectralConversion forOneRendering() {
    return this;
  }
}
