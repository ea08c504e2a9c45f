package dev.expressive.core.musicxml;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Meaning;
import dev.expressive.core.internal.Quarters;
import dev.expressive.core.score.Cue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;

/**
 * Settles a bar in which some parts hold more than the metre. A cadenza makes the others wait; a
 * scanner's mistake must not.
 */
final class OverfullBars {
  private static final double TOLERANCE_QUARTERS = 1e-4;

  // A run of this many notes, in this many times the metre, is no misread rhythm.
  private static final int CADENZA_NOTES = 8;
  private static final double CADENZA_LENGTH = 1.5;

  private OverfullBars() {}

  /** Where as many parts play a full bar as agree on any longer one, the metre holds. */
  static void fit(List<WrittenBar> column, double full, WrittenScore score) {
    List<WrittenBar> overfull =
        column.stream()
            .filter(bar -> bar.filledQuarters > full + TOLERANCE_QUARTERS)
            .collect(toList());
    if (overfull.isEmpty()) {
      return;
    }
    List<WrittenBar> right = column.stream().filter(bar -> plays(bar, full)).collect(toList());
    long agreeing =
        overfull.stream()
            .collect(Collectors.groupingBy(bar -> bar.filledQuarters, Collectors.counting()))
            .values()
            .stream()
            .reduce(0L, Math::max);
    boolean waiting =
        right.stream()
            .allMatch(bar -> bar.notes.stream().allMatch(note -> note.quarter <= full / 2));
    if (column.stream().anyMatch(bar -> bar.hasFermata() || bar.says(Meaning.FREE))
        || (waiting && overfull.stream().anyMatch(bar -> isRun(bar, full)))) {
      double length = overfull.stream().mapToDouble(bar -> bar.filledQuarters).max().orElse(full);
      right.forEach(bar -> hold(bar, full, length));
    } else if (right.size() >= agreeing) {
      score.warn(column.get(0), "a part's bar holds more than the metre, and is fitted into it");
      overfull.forEach(bar -> squeeze(bar, full));
    }
  }

  private static boolean plays(WrittenBar bar, double quarters) {
    return !bar.notes.isEmpty() && Math.abs(bar.filledQuarters - quarters) <= TOLERANCE_QUARTERS;
  }

  private static boolean isRun(WrittenBar bar, double full) {
    return bar.notes.stream().anyMatch(note -> note.small)
        || (bar.filledQuarters >= CADENZA_LENGTH * full
            && bar.notes.stream().mapToDouble(note -> note.quarter).distinct().count()
                >= CADENZA_NOTES);
  }

  /** What reaches the barline is held through the cadenza. */
  private static void hold(WrittenBar bar, double full, double length) {
    for (WrittenNote note : bar.notes) {
      if (note.grace == null && note.quarter + note.quarters >= full - TOLERANCE_QUARTERS) {
        note.quarters = Quarters.snap(length - note.quarter);
      }
    }
    bar.cues.replaceAll(
        each ->
            each.cue().kind() == Cue.Kind.FERMATA
                    && each.cue().endQuarter() >= full
                    && each.cue().quarter() < full
                ? new WrittenCue(each.cue().until(length), each.passes(), 0)
                : each);
  }

  /** If all notes start in time they are cut off at the barline; else the overfull voices hurry. */
  private static void squeeze(WrittenBar bar, double full) {
    Map<Integer, Double> scales = new HashMap<>();
    if (bar.notes.stream()
        .anyMatch(note -> note.grace == null && note.quarter >= full - TOLERANCE_QUARTERS)) {
      bar.notes.stream()
          .filter(note -> note.grace == null)
          .forEach(
              note ->
                  scales.merge(
                      note.voice, Math.min(1, full / (note.quarter + note.quarters)), Math::min));
    }
    for (WrittenNote note : bar.notes) {
      double scale = scales.getOrDefault(note.voice, 1.0);
      double end = Math.min(full, Quarters.snap(scale * (note.quarter + note.quarters)));
      note.quarter = Math.min(full, Quarters.snap(scale * note.quarter));
      note.quarters = note.grace == null ? Math.max(1e-3, end - note.quarter) : note.quarters;
    }
    double least = scales.values().stream().reduce(1.0, Math::min);
    DoubleUnaryOperator moved = quarter -> Math.min(full, Quarters.snap(least * quarter));
    bar.cues.replaceAll(cue -> cue.movedTo(moved.applyAsDouble(cue.cue().quarter())));
    bar.edges.replaceAll(
        edge -> edge.shifted(moved.applyAsDouble(edge.quarter()) - edge.quarter()));
    bar.filledQuarters = full;
  }
}
