package dev.expressive.core.score;

/**
 * A sign that stands on one note. Signs with a place or an extent of their own are {@link Cue}s.
 */
public enum Mark {
  STACCATO,
  STACCATISSIMO,
  TENUTO,
  PORTATO,
  ACCENT,
  MARCATO,
  /** A breath after the note. */
  BREATH,
  /** A break in all voices after the note. */
  CAESURA,
  TRILL,
  /** The note, the one below, the note. */
  MORDENT,
  /** The note, the one above, the note. */
  INVERTED_MORDENT,
  /** From above. */
  TURN,
  /** From below. */
  INVERTED_TURN,
  /** With a turn: it comes late in the note. */
  DELAYED,
  /** With {@link Note#tremoloQuarters()}: the note alternates with the next of its voice. */
  ALTERNATING,
  ARPEGGIO,
  ARPEGGIO_DOWN
}
