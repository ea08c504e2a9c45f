package dev.expressive.core.alignment.internal;

/**
 * How unlikely each thing that a player may do is, as a negative logarithm. They are set on
 * pianists' takes.
 */
final class Costs {

  static final double EXTRA_NOTE = 6;
  static final double ORNAMENT_NOTE = 3;

  /** A near key in the place of a written one, which is then missed as well. */
  static final double WRONG_NOTE = 4.5;

  static final double MISSED_NOTE = 1.4;

  /** Beyond its notes, for an onset of which none is played. */
  static final double MISSED_ONSET = 0.3;

  /** A note that comes after one of a later onset, as where the hands are not together. */
  static final double OUT_OF_TURN = 1.7;

  static final double GRACE_NOTE = 1;

  /** A repeat that is left out, or taken once more. */
  static final double OTHER_PASS = 2.5;

  /** To the nearest places; further ones cost more. After a stop a jump is to be expected. */
  static final double JUMP = 15;

  static final double JUMP_AFTER_STOP = 7;
  static final double JUMP_INTO_A_BAR = 1;

  /**
   * Nobody goes back without taking a breath. The follower may still have to, if it has run ahead.
   */
  static final double FLUENT_RETURN = 8;

  /** Waiting for however long. */
  static final double STOP = 5;

  /** Intervals are compared as ratios once this is added, since short ones are mostly jitter. */
  private static final double JITTER_SECONDS = 0.09;

  /** The usual size of the logarithm of such a ratio: between onsets, and within one. */
  private static final double BETWEEN = 0.25;

  private static final double WITHIN = 0.35;
  private static final double LOOSE = 2;

  /** Student's distribution, whose heavy tails forgive what a normal one would not. */
  private static final double TAIL = 1.5;

  private Costs() {}

  /** Of an interval between onsets. Doubt widens it: 1 where the tempo is known. */
  static double ofInterval(double seconds, double expected, double doubt, boolean loose) {
    double spread = BETWEEN * doubt * (loose ? LOOSE : 1);
    return Math.min(
        STOP,
        ofRatio((seconds + JITTER_SECONDS) / (expected + JITTER_SECONDS), spread)
            + Math.log(spread / BETWEEN));
  }

  /** Of a note that comes so long after the first of its onset. */
  static double ofLag(double seconds, boolean loose) {
    return ofRatio(1 + seconds / JITTER_SECONDS, WITHIN * (loose ? LOOSE : 1));
  }

  private static double ofRatio(double ratio, double spread) {
    double error = Math.log(ratio) / spread;
    return TAIL * Math.log(1 + error * error / (2 * TAIL - 1));
  }
}
