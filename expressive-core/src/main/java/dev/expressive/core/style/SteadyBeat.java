package dev.expressive.core.style;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.score.Bar;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Part;
import dev.expressive.core.score.Score;
import java.util.List;
import java.util.Set;

/** Where drums keep time, the band keeps it with them: there is no rubato. */
final class SteadyBeat implements CueModifier {
  /** The band counts on through a break of up to so many bars. */
  private static final int LONGEST_BREAK_BARS = 8;

  /** Fewer bars of time-keeping are a flourish, unless they are half of the piece. */
  private static final int FEWEST_BARS = 4;

  /** So many bars after the last stroke still belong to it, as a closing chord does. */
  private static final int TRAILING_BARS = 2;

  /** Cymbals, the triangle and the like colour a place, and say nothing of the beat. */
  private static final Set<Integer> COLOURS = Set.of(49, 52, 55, 57, 58, 71, 72, 80, 81, 83, 84);

  /**
   * What marks a drum set, as against an orchestra's bass drum and snare drum: hi-hats, rides and
   * the side stick.
   */
  static final Set<Integer> OF_A_SET = Set.of(37, 42, 44, 46, 51, 53, 59);

  @Override
  public void apply(Score score, Deviations deviations) {
    if (score.parts().stream().noneMatch(Part::isPercussion)) {
      return;
    }
    List<Bar> bars = score.bars();
    List<List<Note>> strokes = bars.stream().map(bar -> strokesIn(score, bar)).collect(toList());
    boolean sequenced = score.parts().stream().anyMatch(part -> part.channel().isPresent());
    for (int first = 0, last = 0; first < bars.size(); first = ++last) {
      if (!strokes.get(first).isEmpty()) {
        for (int next = first;
            next < bars.size() && next - last <= LONGEST_BREAK_BARS + 1;
            next++) {
          last = strokes.get(next).isEmpty() ? last : next;
        }
        if (keepsTime(strokes.subList(first, last + 1), bars.size(), sequenced)) {
          int end = last + TRAILING_BARS >= bars.size() - 1 ? bars.size() - 1 : last;
          deviations.steady(bars.get(first).quarter(), bars.get(end).endQuarter());
        }
      }
    }
  }

  private static List<Note> strokesIn(Score score, Bar bar) {
    return score.notesBetween(bar.quarter(), bar.endQuarter()).stream()
        .filter(
            note ->
                score.partOf(note).isPercussion()
                    && !note.isGrace()
                    && !COLOURS.contains(note.key()))
        .collect(toList());
  }

  /**
   * An orchestra's drums come and go with its phrases, so they count only where they hardly rest.
   */
  private static boolean keepsTime(List<List<Note>> passage, int barsInPiece, boolean sequenced) {
    long busy =
        passage.stream()
            .filter(bar -> bar.stream().map(Note::quarter).distinct().count() > 1)
            .count();
    long struck = passage.stream().filter(bar -> !bar.isEmpty()).count();
    boolean set =
        sequenced
            || passage.stream()
                .flatMap(List::stream)
                .anyMatch(note -> OF_A_SET.contains(note.key()));
    boolean lasting = busy >= FEWEST_BARS || (busy > 0 && 2 * struck >= barsInPiece);
    return lasting && (set || busy >= 0.8 * passage.size());
  }
}
