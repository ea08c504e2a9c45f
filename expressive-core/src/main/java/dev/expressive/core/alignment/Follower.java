package dev.expressive.core.alignment;

import dev.expressive.core.alignment.internal.Hypothesis;
import dev.expressive.core.alignment.internal.Search;
import dev.expressive.core.alignment.internal.SoloLine;
import dev.expressive.core.internal.KeyParser;
import dev.expressive.core.internal.Require;
import dev.expressive.core.performance.MidiSink;
import dev.expressive.core.score.Score;
import dev.expressive.core.score.Solo;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Follows a player through a score, note by note, and never looks ahead. It holds through wrong,
 * missed and added notes, ornaments and stops, and finds a player who starts anywhere, goes back,
 * skips, or leaves out a repeat. It belongs to one thread.
 *
 * <pre>{@code
 * Follower follower = Follower.of(score, Solo.staff(1));
 * Place place = follower.hear(key, seconds);
 * }</pre>
 */
public final class Follower {
  private final SoloLine line;
  private final Search search;
  private double lastSeconds = Double.NEGATIVE_INFINITY;
  private double pace = 1;

  private Follower(SoloLine line) {
    this.line = line;
    search = new Search(line.onsets, false);
  }

  /** For someone who plays all the notes. */
  public static Follower of(Score score) {
    return of(score, Solo.all());
  }

  /** For someone who plays one part or one hand. */
  public static Follower of(Score score, Solo solo) {
    return new Follower(SoloLine.live(score, solo.notesIn(score), score::secondsAt));
  }

  /**
   * Takes the next note that is struck.
   *
   * @param key its MIDI key
   * @param seconds its time on any clock; one that lies before the last note's counts as that
   */
  public Place hear(int key, double seconds) {
    Require.between(key, 0, 127, "a key");
    lastSeconds = Math.max(lastSeconds, Require.finite(seconds, "a time"));
    Hypothesis best = search.hear(line.heardAs(key), lastSeconds);
    double quarter = line.quarterOf(Math.max(0, best.onset()));
    pace = best.pace();
    return new Place(
        best.slot() < 0 ? null : line.noteOf(best.slot()),
        quarter,
        line.score.barAt(quarter),
        line.score.tempoAt(quarter) / pace,
        search.certainty() * search.record());
  }

  /**
   * Hears the notes in MIDI as it comes from a port, in pieces of any length, and tells each one's
   * place.
   */
  public MidiSink input(Consumer<Place> places) {
    Objects.requireNonNull(places);
    double[] seconds = {0};
    KeyParser keys =
        new KeyParser(
            (key, velocity) -> {
              if (velocity > 0) {
                places.accept(hear(key, seconds[0]));
              }
            });
    return (bytes, offset, count, nanos) -> {
      seconds[0] = nanos / 1e9;
      keys.take(bytes, offset, count);
    };
  }

  /** Expects the player at a position next, as when the app has asked for a bar. */
  public void moveTo(double quarter) {
    search.expect(line.onsetFrom(Require.notNegative(quarter, "a position")), pace);
  }
}
