package dev.expressive.sinusoidal.conversion;

/**
 * One frame's harmonics on their way through the engine, numbered from 1. They arrive with the
 * engine's own answer (formants kept or moved, a gain and a tilt), which a {@link
 * SpectralConversion} may adjust or replace. Amplitudes are linear, with 1 for a full-scale sine.
 * Only the engine implements this, and later releases may add methods.
 */
public interface Harmonics {
  /** The recorded pitch, in MIDI semitones. */
  double sourcePitch();

  /** The pitch that will sound, in MIDI semitones. */
  double pitch();

  /** The RMS amplitude of the recorded note, or of this frame where notes are not known. */
  double sourceLevel();

  /** The change of level that is asked for, as a ratio of amplitudes. */
  double gain();

  /** The change of spectral centroid that is asked for, as a ratio. */
  double brightness();

  /** The number of the highest recorded harmonic. */
  int sourceCount();

  /** As it was recorded; 0 for a harmonic that was not found. */
  double sourceAmplitude(int harmonic);

  /** How many harmonics can sound: those below half the sample rate, and 256 at most. */
  int count();

  /** As it will sound, before the note's envelope is shaped; 0 beyond the count. */
  double amplitude(int harmonic);

  /** Sets a harmonic from 1 to the count. What is negative or not finite silences it. */
  void setAmplitude(int harmonic, double amplitude);
}
