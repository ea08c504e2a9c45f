package dev.expressive.sinusoidal.internal.notes;

/** Frames from one up to, but not including, another. */
record Segment(int from, int to) {
  int length() {
    return to - from;
  }

  Segment through(Segment later) {
    return new Segment(from, later.to);
  }
}
