package dev.expressive.core.musicxml;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Metre;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Fills in what a part's shorthand stands for: bar repeats and slashes that stand over rests. */
final class MeasureStyles {
  private static final double MIDDLE_LINE_PITCH = 71;
  private static final int ALL_STAVES = 0;

  private final Map<Integer, Shorthand> byStaff = new TreeMap<>();
  private Metre metre = Metre.COMMON;

  void read(Element style) {
    int staff = (int) Maths.clamp(style.attribute("number", ALL_STAVES), ALL_STAVES, 64);
    byStaff.computeIfAbsent(staff, Shorthand::new).read(style);
    // A stop often lacks the number that its start had, or the other way round.
    if (style.children().stream().allMatch(sign -> sign.is("type", "stop"))) {
      byStaff.values().stream()
          .filter(other -> staff == ALL_STAVES || other.staff == ALL_STAVES)
          .forEach(other -> other.read(style));
    }
  }

  /** Completes the last of the part's bars, which has just been read. */
  void apply(List<WrittenBar> bars, Signs signs, PartEntry entry) {
    metre = Objects.requireNonNullElse(signs.bar().metre, metre);
    byStaff.values().forEach(shorthand -> shorthand.apply(bars, signs, entry));
  }

  /** What is in force on one staff, or on all. */
  private final class Shorthand {
    private final int staff;

    /** How many bars back the repeated ones lie; 0 outside a bar repeat. */
    private int repeatedBars;

    private boolean slashes;
    private boolean beatRepeats;

    Shorthand(int staff) {
      this.staff = staff;
    }

    void read(Element style) {
      Element repeat = style.child("measure-repeat");
      if (repeat.exists()) {
        repeatedBars =
            repeat.is("type", "stop")
                ? 0
                : (int) Maths.clamp(Decimals.parse(repeat.text()).orElse(1), 1, 64);
      }
      slashes = style.has("slash") ? style.child("slash").is("type", "start") : slashes;
      if (style.has("beat-repeat")) {
        beatRepeats = style.child("beat-repeat").is("type", "start");
      }
    }

    void apply(List<WrittenBar> bars, Signs signs, PartEntry entry) {
      WrittenBar bar = signs.bar();
      if (repeatedBars > 0 && repeatedBars < bars.size()) {
        repeat(bars.get(bars.size() - 1 - repeatedBars), signs);
      } else if (slashes) {
        addSlashes(signs, entry);
      } else if (beatRepeats
          && notesOf(bar).stream()
              .allMatch(note -> note.quarter + note.quarters < bar.filledQuarters)) {
        signs.warn("a beat repeat whose notes are not in the file is not played");
      }
    }

    private void repeat(WrittenBar source, Signs signs) {
      WrittenBar bar = signs.bar();
      if (!notesOf(bar).isEmpty()) {
        // Other music ends a repeat whose stop is missing.
        repeatedBars = pitchesOf(bar).equals(pitchesOf(source)) ? repeatedBars : 0;
        return;
      }
      for (WrittenNote note : notesOf(source)) {
        signs.score().countNote();
        bar.notes.add(note.clone());
      }
      source.edges.stream()
          .filter(edge -> edge.line() == SpanEdge.Line.SLUR && covers(edge.staff()))
          .forEach(bar.edges::add);
      if (staff <= 1 && bar.cues.stream().noneMatch(cue -> cue.cue().kind() == Cue.Kind.CHORD)) {
        source.cues.stream()
            .map(WrittenCue::cue)
            .filter(cue -> cue.kind() == Cue.Kind.CHORD)
            .forEach(signs::add);
      }
      bar.filledQuarters = Math.max(bar.filledQuarters, source.filledQuarters);
    }

    /** Notes on several pitches are what the slashes hide, and are played as they are. */
    private void addSlashes(Signs signs, PartEntry entry) {
      WrittenBar bar = signs.bar();
      // Slashes on both staves are one player's, who takes each chord once.
      if (notesOf(bar).isEmpty()
          && bar.notes.stream().noneMatch(note -> note.marks.contains(Mark.SLASH))) {
        double length = bar.filledQuarters > 0 ? bar.filledQuarters : metre.barQuarters();
        for (double quarter = 0; quarter < length; quarter += metre.beatQuarters()) {
          WrittenNote note = new WrittenNote();
          note.part = signs.part();
          note.staff = Math.max(1, staff);
          note.voice = 4 * note.staff - 3;
          note.pitch = MIDDLE_LINE_PITCH;
          note.quarter = quarter;
          note.quarters = Math.min(metre.beatQuarters(), length - quarter);
          signs.score().countNote();
          bar.notes.add(note);
        }
      }
      if (new HashSet<>(pitchesOf(bar)).size() == 1) {
        notesOf(bar).forEach(note -> NoteReader.slash(note, entry, signs));
      }
    }

    private boolean covers(int number) {
      return staff == ALL_STAVES || staff == number;
    }

    private List<WrittenNote> notesOf(WrittenBar bar) {
      return bar.notes.stream().filter(note -> covers(note.staff)).collect(toList());
    }

    private List<Double> pitchesOf(WrittenBar bar) {
      return notesOf(bar).stream().map(note -> note.pitch).collect(toList());
    }
  }
}
