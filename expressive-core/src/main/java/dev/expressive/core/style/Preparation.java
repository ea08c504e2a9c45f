package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.DynamicSign;
import dev.expressive.core.internal.Lists;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** A sudden change of level, a large chord or an ornament is given a moment before it comes. */
final class Preparation implements CueModifier {
  /** The level changes suddenly where the loudest notes of two onsets differ by this much. */
  private static final double SUDDEN_VELOCITY = 18;

  private static final double BEFORE_SUBITO_SECONDS = 0.05;
  private static final double BEFORE_SPREAD_SECONDS = 0.04;

  /** No interval grows by more than this share. */
  private static final double LONGEST_SHARE = 0.4;

  @Override
  public void apply(Score score, Deviations deviations) {
    List<List<Note>> onsets = score.onsets();
    NavigableSet<Double> signs = new TreeSet<>();
    score.cues(Cue.Kind.DYNAMIC).stream()
        .filter(cue -> !DynamicSign.stresses(cue.text()))
        .forEach(cue -> signs.add(cue.quarter()));
    for (int i = 1; i < onsets.size(); i++) {
      List<Note> next = onsets.get(i);
      double from = onsets.get(i - 1).get(0).quarter();
      double to = next.get(0).quarter();
      boolean subito =
          signs.contains(to)
              && Math.abs(loudestOf(next, deviations) - loudestOf(onsets.get(i - 1), deviations))
                  >= SUDDEN_VELOCITY;
      boolean spread = Lists.any(next, note -> note.isGrace() || note.has(Mark.ARPEGGIO));
      double seconds = (subito ? BEFORE_SUBITO_SECONDS : 0) + (spread ? BEFORE_SPREAD_SECONDS : 0);
      if (seconds > 0) {
        deviations.stretch(
            from, to, 1 + Math.min(LONGEST_SHARE, seconds / deviations.secondsBetween(from, to)));
      }
    }
  }

  private static double loudestOf(List<Note> chord, Deviations deviations) {
    double loudest = Double.NEGATIVE_INFINITY;
    for (Note note : chord) {
      loudest = Math.max(loudest, deviations.velocity(note));
    }
    return loudest;
  }
}
