package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Limits;
import dev.expressive.core.score.Score;
import java.util.NavigableMap;
import java.util.Objects;

/** Metronome marks and tempo words hold until the next, in proportion to the opening tempo. */
final class TempoMarks implements CueModifier {
  @Override
  public void apply(Score score, Deviations deviations) {
    NavigableMap<Double, Double> tempos = score.tempos();
    tempos.forEach(
        (from, tempo) -> {
          double to = Objects.requireNonNullElse(tempos.higherKey(from), (double) Limits.QUARTERS);
          double factor = tempo / score.tempoAt(0);
          deviations.scaleTempo(from, to, share -> factor);
        });
  }
}
