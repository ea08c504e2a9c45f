package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Score;
import java.util.HashSet;
import java.util.Set;

/** A note under a line is held for all of its length, leant on and given a little time. */
final class Tenuto implements CueModifier {
  private static final double VELOCITY = 4;
  private static final double STRETCH = 1.06;

  @Override
  public void apply(Score score, Deviations deviations) {
    score.notesWith(Mark.TENUTO).forEach(note -> deviations.addVelocity(note, VELOCITY));
    Set<Double> stretched = new HashSet<>();
    score
        .notesWith(Mark.TENUTO)
        .filter(note -> stretched.add(note.quarter()))
        .forEach(note -> deviations.stretch(note, STRETCH));
  }
}
