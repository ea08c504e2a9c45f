package dev.expressive.core.assessment;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Optionals;
import dev.expressive.core.score.Bar;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** How one bar went. Where it was tried more than once, the last try at each place counts. */
public final class AssessedBar {
  private final Bar bar;
  private final List<AssessedNote> notes;
  private final int tries;

  /** From all the notes in the bar, in the take's order. */
  AssessedBar(Bar bar, List<AssessedNote> all) {
    this.bar = bar;
    Map<List<Object>, Set<Integer>> attempts = new HashMap<>();
    for (AssessedNote note : all) {
      // An extra note is of no staff, and any later try at its place sets it aside.
      Stream.of(placeOf(note), List.<Object>of(note.quarter()))
          .forEach(
              place -> attempts.computeIfAbsent(place, any -> new HashSet<>()).add(note.attempt()));
    }
    notes =
        all.stream()
            .filter(
                note ->
                    note.attempt()
                        == Collections.max(attempts.getOrDefault(placeOf(note), Set.of())))
            .collect(toList());
    tries =
        notes.stream()
            .mapToInt(note -> attempts.getOrDefault(placeOf(note), Set.of()).size())
            .max()
            .orElse(0);
  }

  /** Which bar it is. A repeated bar is assessed on each pass. */
  public Bar bar() {
    return bar;
  }

  /** The notes that count. */
  public List<AssessedNote> notes() {
    return notes;
  }

  /** How many of them have a verdict. */
  public int count(Verdict verdict) {
    return (int) notes.stream().filter(note -> note.verdict() == verdict).count();
  }

  /** 1, or more if the player went back over it. */
  public int tries() {
    return tries;
  }

  /** The mean distance of its notes from their times, early or late. */
  public double unevennessSeconds() {
    return notes.stream()
        .flatMapToDouble(note -> Optionals.stream(note.lateSeconds()))
        .map(Math::abs)
        .average()
        .orElse(0);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", bar + ": ", "");
    for (Verdict verdict : Verdict.values()) {
      if (count(verdict) > 0) {
        text.add(count(verdict) + " " + verdict.name().toLowerCase(Locale.ROOT));
      }
    }
    text.add(Math.round(1000 * unevennessSeconds()) + " ms uneven");
    return (tries > 1 ? text.add(tries + " tries") : text).toString();
  }

  private static List<Object> placeOf(AssessedNote note) {
    return note.written()
        .map(written -> List.<Object>of(note.quarter(), written.part(), written.staff()))
        .orElse(List.of(note.quarter()));
  }
}
