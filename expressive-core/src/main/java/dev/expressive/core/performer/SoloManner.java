package dev.expressive.core.performer;

import dev.expressive.core.internal.DynamicSign;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performer.internal.Factors;
import dev.expressive.core.space.Parameter;

/**
 * How a soloist has played of late, against the neutral performance: their pace, level and touch.
 */
final class SoloManner {

  /** The pace is that of about so long, in the neutral performance's time. */
  private static final double MEMORY_SECONDS = 1.5;

  /**
   * An interval further than this ratio from the pace is a hesitation or a slip, unless the next is
   * too.
   */
  private static final double WIDEST_RATIO = 1.35;

  private static final double LEAST_STOP_SECONDS = 0.4;
  private static final double SLOWEST_PACE = 8;
  private static final double FASTEST_PACE = 0.25;

  /** Each note moves the level and the touch by this share. */
  private static final double NOTE_SHARE = 0.15;

  /** So much of the soloist's departure is taken up, and the rest is the accompaniment's own. */
  private static final double LEVEL_TAKEN = 0.75;

  private static final double TOUCH_TAKEN = 0.5;

  /** The logarithms of the level and the touch go no further than this. */
  private static final double FURTHEST = 0.9;

  private double played;
  private double expected;
  private double lastSurprise;

  private double level = Double.NaN;
  private double touch = Double.NaN;

  /** For each key that is down, since when, and how long the neutral performance holds it. */
  private final double[] downSince = new double[128];

  private final double[] neutralDurations = new double[128];

  boolean knowsPace() {
    return expected > 0;
  }

  /** Seconds for each second of the neutral performance. */
  double pace() {
    return Maths.clamp(played / expected, FASTEST_PACE, SLOWEST_PACE);
  }

  /**
   * From one onset to a later one. The pace so far stands in until there is one of the soloist's.
   */
  void interval(double seconds, double neutralSeconds, double paceSoFar) {
    if (neutralSeconds <= 0 || seconds <= 0) {
      return;
    }
    double usual = (knowsPace() ? pace() : paceSoFar) * neutralSeconds;
    double widest = Math.pow(WIDEST_RATIO, knowsPace() ? 1 : 3);
    double surprise = Math.log(seconds / usual);
    boolean again =
        surprise * lastSurprise > 0
            && Math.min(Math.abs(surprise), Math.abs(lastSurprise)) > Math.log(WIDEST_RATIO);
    double kept = Math.exp(-neutralSeconds / MEMORY_SECONDS);
    widest *= again ? WIDEST_RATIO : 1;
    // A stop says nothing of the pace after it.
    if (again || seconds < usual * widest * widest || seconds < usual + LEAST_STOP_SECONDS) {
      played = kept * played + Maths.clamp(seconds, usual / widest, usual * widest);
      expected = kept * expected + neutralSeconds;
    }
    lastSurprise = surprise;
  }

  void struck(int key, int velocity, PlayedNote neutral, double seconds) {
    level = blended(level, velocity / neutral.velocity());
    downSince[key] = seconds;
    neutralDurations[key] = neutral.durationSeconds();
  }

  /** A conductor's taps are loud or soft against the velocity of unmarked music. */
  void tapped(int velocity) {
    level = blended(level, velocity / DynamicSign.UNMARKED_VELOCITY);
  }

  void released(int key, double seconds) {
    if (neutralDurations[key] > 0 && knowsPace()) {
      touch = blended(touch, (seconds - downSince[key]) / (neutralDurations[key] * pace()));
    }
    neutralDurations[key] = 0;
  }

  /** Draws an expression toward the soloist's. */
  void colour(Factors factors) {
    if (!Double.isNaN(level)) {
      factors.drawShift(Parameter.INTENSITY, Math.exp(level), LEVEL_TAKEN);
    }
    if (!Double.isNaN(touch)) {
      factors.drawShift(Parameter.LEGATO, Math.exp(touch), TOUCH_TAKEN);
    }
  }

  private static double blended(double before, double ratio) {
    double value = Maths.clamp(Math.log(ratio), -FURTHEST, FURTHEST);
    return Double.isNaN(before) ? value / 2 : Maths.between(before, value, NOTE_SHARE);
  }
}
