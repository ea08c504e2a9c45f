package dev.expressive.emt;

/** Which of a term's two energy contours shapes the notes. */
public enum ContourKind {
  /**
   * The mean of the notes in the commonest class: peaking in front, in the middle or at the back.
   */
  CEC,
  /** The mean of all notes, warped to their mean peak position. */
  UEC
}
