package dev.expressive.core.performer;

import dev.expressive.core.performance.PlayedNote;

/** The timing, length and level of a note, in seconds and key velocity, or a change in them. */
record NoteState(double onset, double ioi, double duration, double velocity) {
  static final NoteState SILENT = new NoteState(0, 0, 0, 0);

  /** Less than this is the rounding of the arithmetic. */
  private static final double NOISE = 1e-7;

  static NoteState of(PlayedNote note) {
    return new NoteState(
        note.onsetSeconds(), note.ioiSeconds(), note.durationSeconds(), note.velocity());
  }

  /** With a later stroke of the same ornament. */
  NoteState through(NoteState stroke) {
    double later = stroke.onset - onset;
    return new NoteState(
        onset,
        Math.max(ioi, later + stroke.ioi),
        Math.max(duration, later + stroke.duration),
        velocity);
  }

  NoteState minus(NoteState other) {
    return new NoteState(
        onset - other.onset, ioi - other.ioi, duration - other.duration, velocity - other.velocity);
  }

  boolean isNothing() {
    return Math.abs(onset) + Math.abs(ioi) + Math.abs(duration) + Math.abs(velocity) < NOISE;
  }
}
