package dev.expressive.core.style;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.cue.Stroke;
import dev.expressive.core.score.ChordSymbol;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Part;
import dev.expressive.core.score.Score;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.Stream;

/** A slash is the chord symbol in force, in the slash's rhythm. A bass plays the bass note. */
final class Slashes implements CueModifier {
  /** General MIDI's basses, the double bass and the tuba. */
  private static final Set<Integer> BASSES = Set.of(32, 33, 34, 35, 36, 37, 38, 39, 43, 58);

  /** Of each note of a chord, so that together they are no louder than a line. */
  private static final double CHORD_VELOCITY_FACTOR = 0.85;

  @Override
  public void apply(Score score, Deviations deviations) {
    NavigableMap<Double, ChordSymbol> symbols = ChordVoicing.symbolsOf(score);
    Map<Integer, ChordVoicing> hands = new HashMap<>();
    for (Note note : score.notesWith(Mark.SLASH).collect(toList())) {
      Map.Entry<Double, ChordSymbol> symbol = symbols.floorEntry(note.quarter());
      if (symbol != null && !symbol.getValue().intervals().isEmpty()) {
        ChordVoicing hand = hands.computeIfAbsent(note.part(), part -> new ChordVoicing());
        List<Integer> keys = keysOf(symbol.getValue(), score.partOf(note), hand);
        double factor = keys.size() > 1 ? CHORD_VELOCITY_FACTOR : 1;
        deviations.spellOut(
            note,
            seconds ->
                keys.stream()
                    .map(key -> Stroke.of(key, 0, seconds).scaleVelocity(factor))
                    .collect(toList()));
      }
    }
  }

  private static List<Integer> keysOf(ChordSymbol chord, Part part, ChordVoicing hand) {
    int bass = ChordVoicing.bassKey(chord);
    if (BASSES.contains(part.program().orElse(0))) {
      return List.of(bass - 12);
    }
    List<Integer> upper = hand.upperKeys(chord);
    return part.family().sings()
        ? upper.subList(upper.size() - 1, upper.size())
        : Stream.concat(Stream.of(bass), upper.stream()).collect(toList());
  }
}
