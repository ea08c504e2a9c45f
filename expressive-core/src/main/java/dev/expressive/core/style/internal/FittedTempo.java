package dev.expressive.core.style.internal;

import dev.expressive.core.cue.Deviations;
import dev.expressive.core.score.Score;

/** How a fitted style sets the tempos that a score leaves open. */
interface FittedTempo {
  void set(Score score, Deviations deviations);
}
