package dev.expressive.core.score;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** A part of a score that stands by itself, with its own jumps, tempo, dynamics and ending. */
public final class Movement {
  private final int number;
  private final String title;
  private final double quarter;
  private final double endQuarter;
  private final List<Note> notes;
  private final List<Cue> cues;

  private Movement(
      int number, String title, double quarter, double end, List<Note> notes, List<Cue> cues) {
    this.number = number;
    this.title = title;
    this.quarter = quarter;
    this.endQuarter = end;
    this.notes = notes;
    this.cues = cues;
  }

  static List<Movement> allOf(Score score) {
    double end = score.bars().get(score.bars().size() - 1).endQuarter();
    NavigableMap<Double, String> titles = new TreeMap<>(Map.of(0.0, ""));
    score.cues(Cue.Kind.MOVEMENT).stream()
        .filter(cue -> cue.quarter() < end)
        .forEach(cue -> titles.put(cue.quarter(), cue.text()));
    List<Movement> movements = new ArrayList<>();
    List<Cue> cues = score.cues();
    double[] places = cues.stream().mapToDouble(Cue::quarter).toArray();
    titles.forEach(
        (from, title) -> {
          double to = Objects.requireNonNullElse(titles.higherKey(from), Double.POSITIVE_INFINITY);
          movements.add(
              new Movement(
                  movements.size() + 1,
                  title,
                  from,
                  Math.min(to, end),
                  score.notesBetween(from, to),
                  cues.subList(Maths.ceilingIndex(places, from), Maths.ceilingIndex(places, to))));
        });
    return List.copyOf(movements);
  }

  /** Counted from 1. */
  public int number() {
    return number;
  }

  /** Its heading, such as "III. Menuetto". May be empty. */
  public String title() {
    return title;
  }

  /** Where it starts. */
  public double quarter() {
    return quarter;
  }

  /** Where its last bar ends. */
  public double endQuarter() {
    return endQuarter;
  }

  /** Its share of {@link Score#notes()}. */
  public List<Note> notes() {
    return notes;
  }

  /** Its share of {@link Score#cues()}. */
  public List<Cue> cues() {
    return cues;
  }

  @Override
  public String toString() {
    return Strings.strip(("movement " + number + " " + title));
  }
}
