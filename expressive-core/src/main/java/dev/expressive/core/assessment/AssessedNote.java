package dev.expressive.core.assessment;

import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Bar;
import dev.expressive.core.score.Note;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A played note, a written one, or both, with the verdict on it and how far it is from what the
 * score asks.
 */
public final class AssessedNote {
  private final Verdict verdict;
  private final @Nullable PlayedNote played;
  private final @Nullable Note written;
  private final Spot spot;
  private final Departure departure;

  /** Where it belongs: in the score, on the take's clock, and in which attempt from 1. */
  record Spot(double quarter, Bar bar, double seconds, int attempt) {}

  /** Each is NaN where it has no meaning. */
  record Departure(double seconds, double decibels, double lengthRatio) {
    static final Departure NONE = new Departure(Double.NaN, Double.NaN, Double.NaN);
  }

  AssessedNote(
      Verdict verdict,
      @Nullable PlayedNote played,
      @Nullable Note written,
      Spot spot,
      Departure departure) {
    this.verdict = verdict;
    this.played = played;
    this.written = written;
    this.spot = spot;
    this.departure = departure;
  }

  /** What became of it. */
  public Verdict verdict() {
    return verdict;
  }

  /** Empty for a missed note. */
  public Optional<PlayedNote> played() {
    return Optional.ofNullable(played);
  }

  /** Empty for an extra note, and for all strokes of an ornament but one. */
  public Optional<Note> written() {
    return Optional.ofNullable(written);
  }

  /** The position of the written note, or else where the player was. */
  public double quarter() {
    return spot.quarter;
  }

  /** The bar of that position. */
  public Bar bar() {
    return spot.bar;
  }

  /** Counted from 1. A new attempt starts wherever the player jumps, as after a stumble. */
  public int attempt() {
    return spot.attempt;
  }

  /**
   * How late it is against the pace of the notes around it; early if below 0. Empty where the time
   * is free, as for a grace note or after a fermata.
   */
  public OptionalDouble lateSeconds() {
    return known(departure.seconds);
  }

  /** How much louder it is than its dynamics ask, once the take's overall level is set aside. */
  public OptionalDouble decibels() {
    return known(departure.decibels);
  }

  /** How long it is held, over what its value and articulation ask at the player's pace. */
  public OptionalDouble lengthRatio() {
    return known(departure.lengthRatio);
  }

  /** When it was played, or should have been. */
  double seconds() {
    return spot.seconds;
  }

  @Override
  public String toString() {
    return verdict.name().toLowerCase(Locale.ROOT)
        + " "
        + (played != null ? "key " + played.key() : written)
        + " in "
        + spot.bar;
  }

  private static OptionalDouble known(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
