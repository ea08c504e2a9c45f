package dev.expressive.core.style;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.DynamicSign;
import dev.expressive.core.internal.Limits;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Bar;
import dev.expressive.core.score.ChordSymbol;
import dev.expressive.core.score.Family;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Part;
import dev.expressive.core.score.Score;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Chord symbols as a plain accompaniment on the piano: a bass note and a chord, struck at each
 * symbol and each barline. One instance plays the bars where nothing written accompanies, and the
 * other the rest.
 */
final class ChordAccompaniment implements CueModifier {
  private static final Part PART = Part.named("Chords").withProgram(0);

  /** Of the melody's velocity: about 5 dB under it. */
  private static final double CHORD_SHARE = 0.75;

  private static final double BASS_SHARE = 0.85;

  private final boolean doubling;

  ChordAccompaniment(boolean doubling) {
    this.doubling = doubling;
  }

  @Override
  public void apply(Score score, Deviations deviations) {
    NavigableMap<Double, ChordSymbol> symbols = ChordVoicing.symbolsOf(score);
    List<Bar> bars = symbols.isEmpty() ? List.of() : score.bars();
    BitSet accompanied = new BitSet();
    IntStream.range(0, bars.size())
        .filter(i -> isAccompanied(score, bars.get(i)))
        .forEach(accompanied::set);
    ChordVoicing hand = new ChordVoicing();
    List<Note> notes = new ArrayList<>();
    for (int i = 0; i < bars.size(); i++) {
      Bar bar = bars.get(i);
      // An accompaniment that rests for a bar is meant to.
      boolean written =
          accompanied.get(i) || (i > 0 && accompanied.get(i - 1) && accompanied.get(i + 1));
      double velocity = levelOf(score, bar, deviations);
      for (double from = bar.quarter(); from < bar.endQuarter(); ) {
        double to =
            Math.min(
                bar.endQuarter(),
                Objects.requireNonNullElse(symbols.higherKey(from), bar.endQuarter()));
        ChordSymbol chord = Objects.requireNonNull(symbols.floorEntry(from)).getValue();
        List<Integer> keys = hand.upperKeys(chord);
        if (written == doubling && !keys.isEmpty()) {
          notes.add(noteOf(ChordVoicing.bassKey(chord), from, to, BASS_SHARE * velocity));
          for (int key : keys) {
            notes.add(noteOf(key, from, to, CHORD_SHARE * velocity));
          }
          Limits.checkNotes(notes.size());
        }
        from = to;
      }
    }
    deviations.accompany(PART, notes);
  }

  /** Whether the bar has slashes, chords, or an instrument's line beside another line. */
  private static boolean isAccompanied(Score score, Bar bar) {
    List<Note> notes =
        score.notesBetween(bar.quarter(), bar.endQuarter()).stream()
            .filter(note -> !note.isGrace() && !score.partOf(note).isPercussion())
            .collect(toList());
    long lines =
        notes.stream()
            .map(note -> List.of(note.part(), note.staff(), note.voice()))
            .distinct()
            .count();
    long onsets = notes.stream().map(Note::quarter).distinct().count();
    return notes.stream().anyMatch(note -> note.has(Mark.SLASH))
        || notes.size() > 2.5 * onsets
        || (lines > 1 && notes.stream().anyMatch(note -> score.familyOf(note) != Family.SUNG));
  }

  /** The velocity of the melody in the bar, or of its last note before. */
  private static double levelOf(Score score, Bar bar, Deviations deviations) {
    List<Note> melody = score.melody();
    int last =
        Maths.floorIndex(
            melody.size(), i -> melody.get(i).quarter(), Math.nextDown(bar.endQuarter()));
    int first = Maths.floorIndex(melody.size(), i -> melody.get(i).quarter(), bar.quarter());
    return melody.subList(Math.max(0, first), last + 1).stream()
        .mapToDouble(deviations::velocity)
        .average()
        .orElse(DynamicSign.UNMARKED_VELOCITY);
  }

  private static Note noteOf(int key, double from, double to, double velocity) {
    return Note.builder(key, from, to - from).velocity(Maths.clamp(velocity, 1, 127)).build();
  }
}
