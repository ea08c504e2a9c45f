package dev.expressive.core.assessment;

/** What became of a note. */
public enum Verdict {
  /** The written note was played. So are the strokes of a written ornament. */
  RIGHT,
  /** Another key was played in its place. */
  WRONG,
  /** A note was played that stands for none in the score. */
  EXTRA,
  /** A written note was not played, in a passage that was. */
  MISSED
}
