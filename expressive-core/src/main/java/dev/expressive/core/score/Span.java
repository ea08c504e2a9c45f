package dev.expressive.core.score;

import java.util.List;

/** A stretch of a score and the notes that start in it, of which there is at least one. */
public final class Span {
  private final List<Note> notes;

  Span(List<Note> notes) {
    this.notes = notes;
  }

  /** In the order of {@link Score#notes()}. */
  public List<Note> notes() {
    return notes;
  }

  /** The top note of its first chord. */
  public Note first() {
    int index = 0;
    while (index + 1 < notes.size() && notes.get(index + 1).quarter() == quarter()) {
      index++;
    }
    return notes.get(index);
  }

  /** The top note of its last chord. */
  public Note last() {
    return notes.get(notes.size() - 1);
  }

  /** Where its first note starts. */
  public double quarter() {
    return notes.get(0).quarter();
  }

  /** Where its last note ends. */
  public double endQuarter() {
    return last().endQuarter();
  }
}
