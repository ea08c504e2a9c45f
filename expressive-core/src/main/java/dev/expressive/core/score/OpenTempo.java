package dev.expressive.core.score;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;

/**
 * A tempo that the score leaves to the player: it gives only words, such as "Allegro", or nothing.
 * It holds wherever its movement has such words in that metre, and wherever a tempo depends on it,
 * as that of "più mosso" or "Tempo I" does.
 */
public final class OpenTempo {
  private final Pace.Marking marking;
  private final List<Passage> passages;

  /**
   * A stretch at one written tempo.
   *
   * @param quarter where it starts
   * @param endQuarter where the next tempo starts, or the movement ends
   */
  public record Passage(double quarter, double endQuarter) {}

  private OpenTempo(Pace.Marking marking, List<Passage> passages) {
    this.marking = marking;
    this.passages = List.copyOf(passages);
  }

  static List<OpenTempo> allOf(Movement movement, NavigableMap<Double, Pace> paces) {
    Map<Pace.Marking, Pace.Marking> firstAlike = new HashMap<>();
    Map<Pace.Marking, List<Passage>> passages = new LinkedHashMap<>();
    paces.forEach(
        (from, pace) -> {
          Pace.Marking open = pace.open();
          double to = Objects.requireNonNullElse(paces.higherKey(from), movement.endQuarter());
          if (open != null && from < to) {
            String worded = open.words().isEmpty() ? "" : "worded";
            Pace.Marking alike =
                new Pace.Marking(worded, open.suggested(), open.written(), open.metre());
            passages
                .computeIfAbsent(
                    firstAlike.computeIfAbsent(alike, any -> open), any -> new ArrayList<>())
                .add(new Passage(from, to));
          }
        });
    return passages.entrySet().stream()
        .map(each -> new OpenTempo(each.getKey(), each.getValue()))
        .collect(toList());
  }

  /** The words where it first stands; empty if there are none. */
  public String words() {
    return marking.words();
  }

  /** The metre where it first stands. */
  public Metre metre() {
    return marking.metre();
  }

  /** The quarter notes a minute that the words alone suggest; 120 without any. */
  public double suggestedTempo() {
    return marking.suggested();
  }

  /**
   * What {@link Score#tempos()} has for it: the suggested tempo, or the figure that a notation
   * program writes beside such words by default.
   */
  public double writtenTempo() {
    return marking.written();
  }

  /** Where it holds, in order. There is at least one. */
  public List<Passage> passages() {
    return passages;
  }

  @Override
  public String toString() {
    return Strings.strip(("the open tempo " + words()))
        + " at quarter "
        + Decimals.of(passages.get(0).quarter());
  }
}
