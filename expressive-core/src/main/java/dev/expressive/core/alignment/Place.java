package dev.expressive.core.alignment;

import dev.expressive.core.internal.Decimals;
import dev.expressive.core.score.Bar;
import dev.expressive.core.score.Note;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a {@link Follower} takes the player to be, just after a note. */
public final class Place {
  private final @Nullable Note note;
  private final double quarter;
  private final Bar bar;
  private final double tempo;
  private final double confidence;

  Place(@Nullable Note note, double quarter, Bar bar, double tempo, double confidence) {
    this.note = note;
    this.quarter = quarter;
    this.bar = bar;
    this.tempo = tempo;
    this.confidence = confidence;
  }

  /**
   * The written note that was just played; empty for a wrong or added one, and inside an ornament.
   */
  public Optional<Note> note() {
    return Optional.ofNullable(note);
  }

  /** The furthest position that is reached, in quarter notes from the start, repeats unfolded. */
  public double quarter() {
    return quarter;
  }

  /** The bar of that position. */
  public Bar bar() {
    return bar;
  }

  /** The player's quarter notes a minute over the last second or two. */
  public double tempo() {
    return tempo;
  }

  /**
   * From 0 to 1. It is low while several places fit what was heard, and while many notes fit none:
   * under a half, do not turn the page.
   */
  public double confidence() {
    return confidence;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s, quarter %s, tempo %.0f, confidence %.2f",
        bar,
        Decimals.of(quarter),
        tempo,
        confidence);
  }
}
