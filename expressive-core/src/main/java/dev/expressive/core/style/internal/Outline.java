package dev.expressive.core.style.internal;

import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.FrozenList;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;

/**
 * A score's pitched notes and their onsets, with what the modifiers so far make of them. No grace
 * notes.
 */
final class Outline {
  final Score score;
  final List<Note> notes = new ArrayList<>();
  final List<List<Note>> chords = new ArrayList<>();

  /** For each note, its chord. */
  final int[] chordOf;

  /** For each chord, and then for the end. */
  final double[] quarters;

  final double[] seconds;

  /** For each note. */
  final double[] lengths;

  final double[] velocities;
  final double[] logLegatos;

  /** Of the whole score. */
  Outline(Score score, Deviations deviations) {
    this(score, deviations, 0, Double.POSITIVE_INFINITY);
  }

  /** Of the notes that start between two positions, such as a movement's. */
  Outline(Score score, Deviations deviations, double from, double to) {
    this.score = score;
    List<List<Note>> onsets = score.onsets();
    IntToDoubleFunction place = i -> onsets.get(i).get(0).quarter();
    int first = Maths.floorIndex(onsets.size(), place, Math.nextDown(from)) + 1;
    int last = Maths.floorIndex(onsets.size(), place, Math.nextDown(to));
    double end =
        score.notesBetween(from, to).stream().mapToDouble(Note::endQuarter).max().orElse(0);
    for (List<Note> onset : onsets.subList(first, last + 1)) {
      List<Note> chord = new ArrayList<>(onset);
      chord.removeIf(note -> !isOutlined(score, note));
      if (!chord.isEmpty()) {
        chords.add(chord.size() == onset.size() ? onset : FrozenList.copyOf(chord));
        notes.addAll(chord);
      }
    }
    chordOf = new int[notes.size()];
    quarters = new double[chords.size() + 1];
    seconds = new double[quarters.length];
    int note = 0;
    for (int i = 0; i < quarters.length; i++) {
      quarters[i] = i < chords.size() ? chords.get(i).get(0).quarter() : end;
      seconds[i] =
          i == 0
              ? 0
              : seconds[i - 1]
                  + Math.max(1e-6, deviations.secondsBetween(quarters[i - 1], quarters[i]));
      for (int size = i < chords.size() ? chords.get(i).size() : 0; size > 0; size--) {
        chordOf[note++] = i;
      }
    }
    lengths = ofNotes(i -> Math.max(1e-6, deviations.lengthSeconds(notes.get(i))));
    velocities = ofNotes(i -> deviations.velocity(notes.get(i)));
    logLegatos =
        ofNotes(
            i ->
                StrictMath.log(
                    Math.max(1e-6, deviations.durationSeconds(notes.get(i))) / lengths[i]));
  }

  /** A slash has no pitch of its own. */
  static boolean isOutlined(Score score, Note note) {
    return !note.isGrace() && !note.has(Mark.SLASH) && !score.partOf(note).isPercussion();
  }

  /** From a chord to the next. */
  double interval(int chord) {
    return seconds[chord + 1] - seconds[chord];
  }

  /** Straight between the chords. */
  double secondsAt(double quarter) {
    int chord = Maths.clamp(Maths.floorIndex(quarters, quarter), 0, chords.size() - 1);
    return seconds[chord]
        + interval(chord) * (quarter - quarters[chord]) / (quarters[chord + 1] - quarters[chord]);
  }

  /** The last chord at or before a position, or else the first. */
  int chordAt(double quarter) {
    return Maths.clamp(Maths.floorIndex(quarters, quarter), 0, chords.size() - 1);
  }

  double[] ofChords(IntToDoubleFunction value) {
    double[] values = new double[chords.size()];
    Arrays.setAll(values, value);
    return values;
  }

  double[] ofNotes(IntToDoubleFunction value) {
    double[] values = new double[notes.size()];
    Arrays.setAll(values, value);
    return values;
  }

  /** For each chord, the mean of a value of its notes. */
  double[] meanByChord(double[] ofNotes) {
    double[] means = new double[chords.size()];
    for (int note = 0; note < ofNotes.length; note++) {
      means[chordOf[note]] += ofNotes[note] / chords.get(chordOf[note]).size();
    }
    return means;
  }

  /** For each chord, the share of its notes of which something holds. */
  double[] shareByChord(Predicate<Note> holds) {
    return meanByChord(ofNotes(i -> holds.test(notes.get(i)) ? 1 : 0));
  }

  /** Whether the note's length is an ornament's to fill. */
  static boolean isOrnamented(Note note) {
    return note.has(Mark.TRILL)
        || note.has(Mark.MORDENT)
        || note.has(Mark.INVERTED_MORDENT)
        || note.has(Mark.TURN)
        || note.has(Mark.INVERTED_TURN)
        || note.tremoloQuarters() > 0;
  }

  static boolean isShort(Note note) {
    return note.has(Mark.STACCATO) || note.has(Mark.STACCATISSIMO);
  }

  static boolean isRolled(Note note) {
    return note.has(Mark.ARPEGGIO) || note.has(Mark.ARPEGGIO_DOWN);
  }
}
