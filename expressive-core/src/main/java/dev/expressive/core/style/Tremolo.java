package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.cue.Stroke;
import dev.expressive.core.internal.Lists;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A note is repeated, or two chords alternate, in the value that the strokes through the stem show.
 */
final class Tremolo implements CueModifier {
  private static final double FASTEST_SECONDS = 0.055;
  private static final double REPEATED_SHARE = 0.8;
  private static final int MOST_STROKES = 4_000;

  @Override
  public void apply(Score score, Deviations deviations) {
    if (!Lists.any(score.notes(), note -> note.tremoloQuarters() > 0)) {
      return;
    }
    BitSet paired = new BitSet();
    for (List<List<Note>> voice : score.voices()) {
      for (int i = 0; i + 1 < voice.size(); i++) {
        List<Note> chord = voice.get(i);
        Note marked =
            chord.stream()
                .filter(note -> note.has(Mark.ALTERNATING) && note.tremoloQuarters() > 0)
                .findAny()
                .orElse(null);
        if (marked != null && !paired.get(marked.index())) {
          List<Note> next = voice.get(i + 1);
          for (List<Note> half : List.of(chord, next)) {
            half.forEach(note -> paired.set(note.index()));
            half.forEach(note -> deviations.spellOut(note, seconds -> List.of()));
            deviations.spellOut(
                half.get(0),
                seconds ->
                    strokes(half.get(0), marked.tremoloQuarters(), seconds, List.of(chord, next)));
          }
        }
      }
    }
    for (Note note : score.notes()) {
      if (note.tremoloQuarters() > 0 && !note.isGrace() && !paired.get(note.index())) {
        deviations.spellOut(
            note,
            Ornaments.afterPlainPart(
                note,
                seconds -> strokes(note, note.tremoloQuarters(), seconds, List.of(List.of(note)))));
      }
    }
  }

  private static List<Stroke> strokes(
      Note note, double strokeQuarters, double seconds, List<List<Note>> chords) {
    double wanted =
        Math.min(
            (note.quarters() - note.plainQuarters()) / strokeQuarters,
            Math.min(MOST_STROKES, seconds / FASTEST_SECONDS));
    int count = chords.size() * Math.max(1, (int) Math.round(wanted / chords.size()));
    double each = seconds / count;
    List<Stroke> strokes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      for (Note struck : chords.get(i % chords.size())) {
        strokes.add(
            Stroke.of(struck.pitch(), i * each, chords.size() > 1 ? each : REPEATED_SHARE * each));
      }
    }
    return strokes;
  }
}
