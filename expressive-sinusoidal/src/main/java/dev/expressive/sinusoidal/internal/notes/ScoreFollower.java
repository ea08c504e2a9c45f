package dev.expressive.sinusoidal.internal.notes;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Optionals;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import dev.expressive.sinusoidal.internal.notes.PitchAlignment.Event;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Matches the notes heard in a recording with one line of the score, and corrects them by that
 * line: a repeated note that was heard as one is split, and a stray fragment joins its neighbour. A
 * note that the player clearly added or dropped stays added or dropped.
 */
final class ScoreFollower {
  /**
   * The share of the heard notes, or of the written ones if they are fewer, that must match in
   * pitch. With less, the recording is of other music.
   */
  private static final double LEAST_SHARE_FOUND = 0.5;

  /**
   * An unwritten note that is shorter joins its neighbour, and a longer one was added by the
   * player. No longer silence is bridged either.
   */
  private static final double LONGEST_FRAGMENT_SECONDS = 0.15;

  /**
   * A dip this deep starts a new note whatever the score says. It is a little more than {@link
   * NoteSegmenter} asks without a score.
   */
  private static final double CERTAIN_DIP_DB = 9;

  /**
   * Where the score repeats a pitch, a dip this shallow is enough to split the note. With none, the
   * player tied the notes.
   */
  private static final double FAINTEST_DIP_DB = 1.5;

  private final FrameCurves curves;
  private List<Note> line = List.of();
  private List<Segment> notes;
  private PitchAlignment alignment = new PitchAlignment(new int[0], 0, Double.POSITIVE_INFINITY);

  ScoreFollower(FrameCurves curves, List<Segment> heard, Score score) {
    this.curves = curves;
    notes = heard;
    if (heard.isEmpty()) {
      return;
    }
    chooseLine(score);
    long found = IntStream.range(0, notes.size()).filter(this::isAsWritten).count();
    if (found == 0 || found < LEAST_SHARE_FOUND * Math.min(notes.size(), line.size())) {
      throw new ExpressiveException(
          "does not follow the score: only "
              + found
              + " of its "
              + notes.size()
              + " notes are found there");
    }
    realign(withoutFragments());
    realign(withRepeats());
  }

  /** Adds to the warnings what differs from the score. */
  List<FoundNote> notes(List<String> warnings) {
    List<FoundNote> found =
        IntStream.range(0, notes.size())
            .mapToObj(
                i -> FoundNote.of(curves, notes.get(i), curves.pitchOf(notes.get(i)), written(i)))
            .collect(toList());
    warnings.addAll(warningsOf(found, line.size(), Math.round(alignment.semitones())));
    return found;
  }

  private @Nullable Note written(int index) {
    int place = alignment.written()[index];
    return place < 0 ? null : line.get(place);
  }

  static List<String> warningsOf(List<FoundNote> notes, int written, long semitones) {
    long paired = notes.stream().filter(note -> note.written() != null).count();
    List<String> warnings = new ArrayList<>();
    if (paired < notes.size() || paired < written) {
      warnings.add(
          "notes played but not written: "
              + (notes.size() - paired)
              + "; written but not heard: "
              + (written - paired));
    }
    if (semitones != 0) {
      warnings.add("sounds " + semitones + " semitones from the score");
    }
    return warnings;
  }

  /** What a soloist may be playing: the top of each voice or of each part, or the melody. */
  static Set<List<Note>> linesOf(Score score) {
    Set<List<Note>> lines = new LinkedHashSet<>();
    for (List<List<Note>> voice : score.voices()) {
      lines.add(voice.stream().map(chord -> chord.get(chord.size() - 1)).collect(toList()));
    }
    lines.add(score.melody());
    for (int part = 0; part < score.parts().size(); part++) {
      int own = part;
      lines.add(
          score.onsets().stream()
              .flatMap(
                  chord ->
                      Optionals.stream(
                          chord.stream()
                              .filter(note -> note.part() == own)
                              .max(Comparator.comparingDouble(Note::pitch))))
              .filter(note -> !score.partOf(note).isPercussion())
              .collect(toList()));
    }
    lines.remove(List.<Note>of());
    if (lines.isEmpty()) {
      throw new ExpressiveException("does not follow the score, which has no pitched notes");
    }
    return lines;
  }

  /**
   * Tries each voice and the melody, as written and transposed to the recording's mean pitch, and
   * keeps the cheapest alignment.
   */
  private void chooseLine(Score score) {
    List<Event> played = events(notes);
    for (List<Note> candidate : linesOf(score)) {
      List<Event> written = eventsOf(candidate);
      long shift = Math.round(meanPitch(played) - meanPitch(written));
      for (long semitones : LongStream.of(0, shift, shift - 1, shift + 1).distinct().toArray()) {
        PitchAlignment tried = PitchAlignment.of(played, written, (double) semitones);
        if (tried.cost() < alignment.cost()) {
          alignment = tried;
          line = candidate;
        }
      }
    }
  }

  private static double meanPitch(List<Event> events) {
    return events.stream().mapToDouble(Event::pitch).average().orElse(0);
  }

  private List<Event> events(List<Segment> segments) {
    int start = segments.get(0).from();
    double length = segments.get(segments.size() - 1).to() - start;
    return segments.stream()
        .map(note -> new Event(curves.pitchOf(note), (note.from() - start) / length))
        .collect(toList());
  }

  private static List<Event> eventsOf(List<Note> written) {
    double start = written.get(0).quarter();
    double length = Math.max(1e-6, written.get(written.size() - 1).endQuarter() - start);
    return written.stream()
        .map(note -> new Event(note.pitch(), (note.quarter() - start) / length))
        .collect(toList());
  }

  private void realign(List<Segment> mended) {
    notes = mended;
    alignment = PitchAlignment.of(events(mended), eventsOf(line), alignment.semitones());
  }

  private boolean isAsWritten(int index) {
    Note note = written(index);
    return note != null
        && Math.abs(curves.pitchOf(notes.get(index)) - alignment.semitones() - note.pitch()) < 0.75;
  }

  private List<Segment> withoutFragments() {
    List<Segment> mended = new ArrayList<>(List.of(notes.get(0)));
    boolean lastIsExtra = written(0) == null;
    for (int i = 1; i < notes.size(); i++) {
      Segment last = mended.get(mended.size() - 1);
      Segment note = notes.get(i);
      boolean extra = written(i) == null;
      int brief = curves.grid.hops(LONGEST_FRAGMENT_SECONDS);
      boolean fragment = (extra && note.length() < brief) || (lastIsExtra && last.length() < brief);
      boolean samePitch = Math.abs(curves.pitchOf(last) - curves.pitchOf(note)) < 0.75;
      int boundary = curves.quietest(last.to(), note.from());
      boolean unbroken = curves.dipAt(boundary, last.through(note)) < CERTAIN_DIP_DB;
      if (unbroken
          && note.from() - last.to() < brief
          && (fragment || (samePitch && (extra || lastIsExtra)))) {
        mended.set(mended.size() - 1, last.through(note));
        lastIsExtra &= extra;
      } else {
        mended.add(note);
        lastIsExtra = extra;
      }
    }
    return mended;
  }

  private List<Segment> withRepeats() {
    BitSet taken = new BitSet();
    Arrays.stream(alignment.written()).filter(place -> place >= 0).forEach(taken::set);
    List<Segment> mended = new ArrayList<>();
    for (int i = 0; i < notes.size(); i++) {
      int place = alignment.written()[i];
      int first = place;
      int last = place;
      while (first > 0 && !taken.get(first - 1) && repeats(first)) {
        taken.set(--first);
      }
      while (last >= 0 && last + 1 < line.size() && !taken.get(last + 1) && repeats(last + 1)) {
        taken.set(++last);
      }
      Segment rest = notes.get(i);
      for (int next = first + 1; next <= last; next++) {
        double start = line.get(next - 1).quarter();
        double share = (line.get(next).quarter() - start) / (line.get(last).endQuarter() - start);
        int boundary = likeliestBoundary(rest, share);
        if (boundary >= 0) {
          mended.add(new Segment(rest.from(), boundary));
          rest = new Segment(boundary, rest.to());
        }
      }
      mended.add(rest);
    }
    return mended;
  }

  private boolean repeats(int place) {
    return line.get(place).key() == line.get(place - 1).key();
  }

  /** The deepest dip near a share of the note's length, or -1 if the player tied the notes. */
  private int likeliestBoundary(Segment note, double share) {
    double expected = note.from() + share * note.length();
    double slack = 0.6 * Math.min(share, 1 - share) * note.length();
    int best = -1;
    double deepest = FAINTEST_DIP_DB;
    for (int i = (int) Math.ceil(expected - slack); i < expected + slack; i++) {
      double depth = curves.dipAt(i, note) * (1 - 0.5 * Math.pow((i - expected) / slack, 2));
      boolean pitched = !Double.isNaN(curves.pitch[i - 1]) && !Double.isNaN(curves.pitch[i]);
      if (depth > deepest && pitched) {
        deepest = depth;
        best = i;
      }
    }
    return best;
  }
}
