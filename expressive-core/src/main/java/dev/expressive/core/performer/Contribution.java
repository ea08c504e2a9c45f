package dev.expressive.core.performer;

import java.util.Locale;

/**
 * What one modifier did to one note. Each figure is a change, and a note's contributions add up to
 * the note as it is played. An ornament counts as one note, from its first stroke to its last.
 */
public final class Contribution {
  private final String modifier;
  private final NoteState change;

  Contribution(String modifier, NoteState change) {
    this.modifier = modifier;
    this.change = change;
  }

  /**
   * The modifier's name in the style, or that of another stage, such as {@link
   * Explanation#WRITTEN}.
   */
  public String modifier() {
    return modifier;
  }

  /** How much later the note starts. This includes all the time that was taken before it. */
  public double onsetSeconds() {
    return change.onset();
  }

  /**
   * How much longer it is from the note's start to where its written value ends: the timing at the
   * note itself.
   */
  public double ioiSeconds() {
    return change.ioi();
  }

  /** How much longer the note sounds. */
  public double durationSeconds() {
    return change.duration();
  }

  /** How much higher its key velocity is. */
  public double velocity() {
    return change.velocity();
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s: onset %+.3f s, ioi %+.3f s, duration %+.3f s, velocity %+.1f",
        modifier,
        onsetSeconds(),
        ioiSeconds(),
        durationSeconds(),
        velocity());
  }
}
