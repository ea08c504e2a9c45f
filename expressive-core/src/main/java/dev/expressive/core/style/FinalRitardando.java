package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Words;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Score;

/** The end slows as a runner stops: v(x) = (1 + (w³ - 1)·x)^(1/3) (Friberg and Sundberg, 1999). */
final class FinalRitardando implements CueModifier {
  private static final double FINAL_TEMPO = 0.55;
  private static final double SECONDS = 4.5;
  private static final double LONGEST_SHARE = 0.25;

  @Override
  public void apply(Score score, Deviations deviations) {
    if (score.notes().isEmpty()) {
      return;
    }
    double last = score.notes().get(score.notes().size() - 1).quarter();
    double from = last - Math.min(SECONDS * score.tempoAt(last) / 60, LONGEST_SHARE * last);
    double bar = score.barAt(from).metre().barQuarters();
    boolean written =
        score.tempoAt(last) < score.tempoAt(from)
            || score.cues(Cue.Kind.WORDS).stream()
                .anyMatch(cue -> cue.endQuarter() >= from - bar && Words.of(cue.text()).slows());
    if (!written && from < last) {
      deviations
          .stretch(from, last, share -> 1 / Math.cbrt(1 + (Math.pow(FINAL_TEMPO, 3) - 1) * share))
          .stretch(last, score.endQuarter(), 1 / FINAL_TEMPO);
    }
  }
}
