package dev.expressive.sinusoidal.internal.notes;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Scales;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import dev.expressive.sinusoidal.internal.analysis.Model;
import dev.expressive.sinusoidal.internal.analysis.Texture;
import dev.expressive.sinusoidal.internal.salience.HeardNote;
import dev.expressive.sinusoidal.internal.salience.LineDecoder;
import dev.expressive.sinusoidal.internal.salience.Onsets;
import dev.expressive.sinusoidal.internal.salience.Ringing;
import dev.expressive.sinusoidal.internal.salience.Salience;
import dev.expressive.sinusoidal.internal.salience.ScoreAligner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Chooses how a recording's notes are found. A dry line is cut where its pitch curve steps, which
 * follows a singer best. Where notes ring into each other that curve is lost, and they are read
 * from the salience.
 */
final class NoteFinder {
  /** With more than one note in this share of the time, a sound is not one line. */
  private static final double LEAST_POLYPHONY = 0.4;

  /** Onsets of a mixture that are nearer are one chord, with one level and colour. */
  private static final double CHORD_SECONDS = 0.09;

  /** A sound without notes is taken in pieces this long. */
  private static final double SLICE_SECONDS = 1;

  /** The tracker's pitch is a note's own if it is this near to its key for a third of its time. */
  private static final double NEAR_SEMITONES = 0.6;

  /** A pitch curve with this many steps for each note of the salience is going astray. */
  private static final double STUMBLING = 1.2;

  /** No room lets the level fall this far in so short a time. Dry singers reach 18 to 26 dB. */
  private static final double DRY_FALL_DB = 17;

  private static final double FALL_SECONDS = 0.07;

  /** A string's pitch moves by less than this, and a singer's by more. */
  private static final double WAVERING_SEMITONES = 0.35;

  final Ringing ringing;
  final Texture texture;

  private final Model model;
  private final FrameCurves curves;
  private final Salience salience;
  private final List<HeardNote> line;
  private final List<Segment> steps;

  /** Whether the notes are the pitch curve's steps. */
  private final boolean tracked;

  /** Whether the salience often has more than one note, whatever the tracker says. */
  private final boolean polyphonic;

  NoteFinder(Model model, FrameCurves curves) {
    this.model = model;
    this.curves = curves;
    salience = new Salience(model.sound(), model.grid());
    line = LineDecoder.notesOf(salience);
    steps = NoteSegmenter.notesOf(curves);
    Ringing.Clues clues =
        new Ringing.Clues(
            steps.size() > STUMBLING * line.size(),
            steepFallDb() > DRY_FALL_DB,
            waverSemitones() > WAVERING_SEMITONES);
    ringing = Ringing.of(salience.spectrogram(), line, clues);
    // Of a damped string the pitch curve has the finer edges, unless it misses a repeated note.
    tracked = !ringing.isHeard() || (clues.stopsDead() && steps.size() == line.size());
    Texture periodic = Texture.of(model);
    polyphonic = salience.polyphony() > LEAST_POLYPHONY;

    // A room's tail looks like a second line to the tracker, and the network knows better.
    texture =
        switch (periodic) {
          case SEVERAL_LINES, DOUBTFUL ->
              polyphonic || !ringing.isHeard() ? periodic : Texture.ONE_LINE;
          case ONE_LINE -> polyphonic && ringing.isHeard() ? Texture.DOUBTFUL : periodic;
          case UNPITCHED -> periodic;
        };
  }

  /** How far the level falls in a moment at the end of a quarter of the notes, in decibels. */
  private double steepFallDb() {
    int reach = curves.grid.hops(FALL_SECONDS);
    double[] falls = new double[steps.size()];
    for (int note = 0; note < falls.length; note++) {
      int end = steps.get(note).to();
      int last = Math.min(end + reach, curves.level.length - reach - 1);
      for (int i = Math.max(0, end - 2 * reach); i < last; i++) {
        double after = Math.max(curves.level[i + reach], curves.level[i + reach + 1]);
        falls[note] = Math.max(falls[note], curves.level[i] - after);
      }
    }
    return FrameCurves.quantile(falls, 0, falls.length, 0.75);
  }

  /** The semitones over which the median note's pitch moves, vibrato and all. */
  private double waverSemitones() {
    double[] spreads = new double[line.size()];
    for (int i = 0; i < spreads.length; i++) {
      double pitch = line.get(i).key() + salience.spectrogram().tuning();
      double[] near =
          IntStream.range(frameAt(line.get(i).onset()), frameAt(line.get(i).end()))
              .mapToDouble(frame -> model.frame(frame).pitch())
              .filter(tracked -> Math.abs(tracked - pitch) < 1.5)
              .toArray();
      spreads[i] =
          FrameCurves.quantile(near, 0, near.length, 0.85)
              - FrameCurves.quantile(near, 0, near.length, 0.15);
    }
    return FrameCurves.quantile(spreads, 0, spreads.length, 0.5);
  }

  /** Whether more than one note sounds for much of the time. */
  boolean hasChords() {
    return texture == Texture.SEVERAL_LINES || (texture != Texture.ONE_LINE && polyphonic);
  }

  List<FoundNote> line() {
    return !tracked
        ? asLine(line)
        : steps.stream()
            .map(note -> FoundNote.of(curves, note, curves.pitchOf(note), null))
            .collect(toList());
  }

  /** The notes of the score's voice that fits best. */
  List<FoundNote> line(Score score, List<String> warnings) {
    if (tracked && !hasChords()) {
      return new ScoreFollower(curves, steps, score).notes(warnings);
    }
    ScoreAligner aligner =
        ScoreAligner.best(
            salience,
            ScoreFollower.linesOf(score).stream()
                .map(notes -> notes.stream().map(List::of).collect(toList()))
                .collect(toList()));
    List<FoundNote> notes = asLine(aligner.line(line));
    warnings.addAll(ScoreFollower.warningsOf(notes, aligner.writtenCount(), aligner.semitones()));
    return notes;
  }

  /** Every pitched note of the score that the recording reaches. */
  List<FoundNote> ensemble(List<List<Note>> chords, List<String> warnings) {
    ScoreAligner aligner = ScoreAligner.best(salience, List.of(chords));
    List<FoundNote> notes = asMixture(aligner.ensemble());
    warnings.addAll(ScoreFollower.warningsOf(notes, aligner.writtenCount(), aligner.semitones()));
    return notes;
  }

  /** The most prominent note at each moment. Noise and drums are cut into even pieces. */
  List<FoundNote> slices() {
    if (texture != Texture.UNPITCHED && !line.isEmpty()) {
      return asMixture(line);
    }
    List<FoundNote> slices = new ArrayList<>();
    int length = curves.grid.hops(SLICE_SECONDS);
    for (int from = 0; from + 1 < model.frameCount(); from += length) {
      Segment slice = new Segment(from, Math.min(model.frameCount() - 1, from + length));
      double centroid = model.frame(from).measures.centroid();
      slices.add(FoundNote.of(curves, slice, Maths.clamp(Scales.pitch(centroid), 0, 127), null));
    }
    return slices;
  }

  private List<FoundNote> asLine(List<HeardNote> notes) {
    return Onsets.ofLine(salience.spectrogram(), notes).stream()
        .filter(note -> frameAt(note.end()) > frameAt(note.onset()))
        .map(
            note -> {
              Segment frames = new Segment(frameAt(note.onset()), frameAt(note.end()));
              return FoundNote.of(curves, frames, pitchOf(note.key(), frames), note.written());
            })
        .collect(toList());
  }

  private double pitchOf(int key, Segment frames) {
    double pitch = key + salience.spectrogram().tuning();
    double[] near =
        Arrays.stream(curves.pitch, frames.from(), frames.to())
            .filter(tracked -> Math.abs(tracked - pitch) < NEAR_SEMITONES)
            .toArray();
    return 3 * near.length > frames.length() ? Maths.median(near) : pitch;
  }

  private List<FoundNote> asMixture(List<HeardNote> notes) {
    List<FoundNote> found = new ArrayList<>();
    for (int from = 0, to = 0; from < notes.size(); from = to) {
      double onset = notes.get(from).onset();
      double end = onset;
      for (; to < notes.size() && notes.get(to).onset() < onset + CHORD_SECONDS; to++) {
        end = Math.max(end, notes.get(to).end());
      }
      end = to < notes.size() ? Math.min(end, notes.get(to).onset()) : end;
      Segment chord = new Segment(frameAt(onset), Math.max(frameAt(onset) + 1, frameAt(end)));
      for (HeardNote note : notes.subList(from, to)) {
        double pitch = Maths.clamp(note.key() + salience.spectrogram().tuning(), 0, 127);
        found.add(new FoundNote(chord, pitch, note.onset(), note.end(), note.written()));
      }
    }
    return found;
  }

  private int frameAt(double seconds) {
    return Math.min(model.frameCount() - 2, (int) Math.round(seconds / curves.grid.hopSeconds()));
  }
}
