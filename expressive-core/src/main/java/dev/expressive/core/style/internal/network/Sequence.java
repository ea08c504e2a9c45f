package dev.expressive.core.style.internal.network;

import dev.expressive.core.internal.Maths;

/**
 * A piece as the network sees it.
 *
 * @param ofChords each feature's bin for each chord
 * @param ofNotes each feature's bin for each note
 * @param chordOf for each note its chord, ascending
 * @param intervals the seconds from each chord to the next
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Sequence(byte[][] ofChords, byte[][] ofNotes, int[] chordOf, double[] intervals) {
  int chords() {
    return intervals.length;
  }

  int firstNoteOf(int chord) {
    return Maths.floorIndex(chordOf.length, note -> chordOf[note], chord - 1) + 1;
  }
}
