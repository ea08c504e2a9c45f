package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Words;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Score;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;

/** "rit." slows and "accel." hastens, along the dashes or else until the tempo is next set. */
final class Ritardando implements CueModifier {
  private static final double SLOWED = 0.7;
  private static final double HASTENED = 1.25;

  /** How far ahead an "a tempo" or a new tempo is still taken as the direction's end. */
  private static final double REACH_BARS = 6;

  private static final double UNENDED_BARS = 2;

  @Override
  public void apply(Score score, Deviations deviations) {
    NavigableSet<Double> ends = endsOf(score);
    double last = -1;
    for (Cue cue : score.cues(Cue.Kind.WORDS)) {
      Words words = Words.of(cue.text());
      boolean slows = words.slows();
      if ((slows || words.hastens()) && cue.quarter() > last && !isSpelledOut(score, cue, slows)) {
        last = cue.quarter(); // each part of an ensemble has the word
        double bar = score.barAt(last).metre().barQuarters();
        double next = Objects.requireNonNullElse(ends.higher(last), score.endQuarter());
        double dashes = cue.endQuarter();
        double end =
            next <= Math.max(dashes + bar, last + REACH_BARS * bar)
                ? next
                : Math.max(dashes, last + UNENDED_BARS * bar);
        double reached = Math.pow(slows ? SLOWED : HASTENED, words.degree());
        boolean atOnce = words.has("riten*", "retenu");
        deviations.scaleTempo(last, end, share -> Math.pow(reached, atOnce ? 0.6 : share));
      }
    }
  }

  private static NavigableSet<Double> endsOf(Score score) {
    NavigableSet<Double> ends = new TreeSet<>(score.tempos().keySet());
    score.cues(Cue.Kind.RETURN).forEach(cue -> ends.add(cue.quarter()));
    score.cues(Cue.Kind.FERMATA).forEach(cue -> ends.add(cue.endQuarter()));
    for (Cue cue : score.cues(Cue.Kind.WORDS)) {
      Words words = Words.of(cue.text());
      if (words.resumesTempo() || words.slows() || words.hastens()) {
        ends.add(cue.quarter());
      }
    }
    return ends;
  }

  /**
   * Editors put hidden tempo marks under such a word for playback, and those already do its work.
   */
  private static boolean isSpelledOut(Score score, Cue cue, boolean slows) {
    double from = cue.quarter();
    double before = score.tempoAt(Math.nextDown(from));
    double to = Math.max(cue.endQuarter(), from + score.barAt(from).metre().barQuarters());
    return score.tempos().subMap(from, to).values().stream()
        .anyMatch(tempo -> slows ? tempo < before : tempo > before);
  }
}
