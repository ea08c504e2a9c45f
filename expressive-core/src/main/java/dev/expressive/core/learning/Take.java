package dev.expressive.core.learning;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Names;
import dev.expressive.core.internal.Strings;
import dev.expressive.core.performance.Performance;
import java.util.Objects;

/** One performance of a piece in a named way. Immutable. */
public final class Take {
  /** The label of the takes that the others are measured against. */
  public static final String NEUTRAL = "neutral";

  private final String label;
  private final String performer;
  private final String piece;
  private final String name;
  private final Performance performance;

  private Take(String label, String performer, String piece, String name, Performance performance) {
    if (Strings.isBlank(label)) {
      throw new ExpressiveException("a take needs a label");
    }
    this.label = Strings.strip(label);
    this.performer = Strings.strip(performer);
    this.piece = Strings.strip(piece);
    this.name = Objects.requireNonNull(name);
    this.performance = Objects.requireNonNull(performance);
  }

  /**
   * A take with a label, such as "sad" or {@link #NEUTRAL}. Labels and names match in any letter
   * case.
   */
  public static Take of(String label, Performance performance) {
    return new Take(label, "", "", "", performance);
  }

  /** Played by someone, where there are several performers. */
  public Take by(String player) {
    return new Take(label, player, piece, name, performance);
  }

  /** Of a piece, where there are several. */
  public Take ofPiece(String title) {
    return new Take(label, performer, title, name, performance);
  }

  /** With the name that messages call it by, such as its file's. */
  public Take named(String text) {
    return new Take(label, performer, piece, text, performance);
  }

  /** The way that it was played. */
  public String label() {
    return label;
  }

  /** May be empty. */
  public String performer() {
    return performer;
  }

  /** May be empty. */
  public String piece() {
    return piece;
  }

  /** What was played. */
  public Performance performance() {
    return performance;
  }

  /** Whether it is a reference for the others. */
  public boolean isNeutral() {
    return Names.same(label, NEUTRAL);
  }

  /** Its name, or else its label, performer and piece. */
  @Override
  public String toString() {
    return !name.isEmpty()
        ? name
        : "the "
            + label
            + " take"
            + (piece.isEmpty() ? "" : " of " + piece)
            + (performer.isEmpty() ? "" : " by " + performer);
  }
}
