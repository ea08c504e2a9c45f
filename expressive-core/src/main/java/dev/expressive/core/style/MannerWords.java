package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Meaning;
import dev.expressive.core.internal.Words;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.BitSet;
import java.util.OptionalDouble;

/**
 * Words such as "dolce", "marcato" and "stacc." colour their part's level and touch for a phrase. A
 * player who is alone also takes time for "dolce" or "sostenuto", and presses on for "animato".
 */
final class MannerWords implements CueModifier {
  /** "Sempre" carries a word on for so many bars, unless another takes over. */
  private static final double ALWAYS_BARS = 8;

  /** Longer notes are held, even in a staccato passage. */
  private static final double LONGEST_DETACHED_SECONDS = 0.8;

  /** How much of the pace that a mood implies is taken: "sostenuto" is then 7% slower. */
  private static final double MOOD_SHARE = 0.2;

  private static final double TENDER_STRETCH = 1.04;

  @Override
  public void apply(Score score, Deviations deviations) {
    double[] decibels = new double[score.notes().size()];
    double[] shares = new double[decibels.length];
    for (Cue cue : score.cues(Cue.Kind.WORDS)) {
      read(score, cue, decibels, shares);
    }
    if (!score.isForEnsemble()) {
      pace(score, deviations);
    }
    BitSet slurred = Slurs.joinedIn(score);
    for (Note note : score.notes()) {
      if (decibels[note.index()] != 0) {
        deviations.addDecibels(note, decibels[note.index()]);
      }
      boolean free = !note.isGrace() && !Articulation.isMarked(note) && !slurred.get(note.index());
      if (shares[note.index()] > 0 && free && !note.has(Mark.BREATH)) {
        touch(note, shares[note.index()], deviations);
      }
    }
  }

  /** Enters the level and the touch that words ask for, by the index of each note they reach. */
  private static void read(Score score, Cue cue, double[] decibels, double[] shares) {
    Words words = Words.of(cue.text());
    OptionalDouble level = words.figureOf(Meaning.LEVEL);
    // "Andante sostenuto" is about the tempo.
    OptionalDouble touch =
        score.isTempoMark(cue) ? OptionalDouble.empty() : words.figureOf(Meaning.TOUCH);
    if (level.isPresent() || touch.isPresent()) {
      for (Note note : score.notesBetween(cue.quarter(), reachOf(score, cue, words))) {
        if (cue.isForPart(note.part())) {
          decibels[note.index()] = level.orElse(decibels[note.index()]);
        }
        if (cue.isFor(note)) {
          shares[note.index()] = touch.orElse(shares[note.index()]);
        }
      }
    }
  }

  private static void pace(Score score, Deviations deviations) {
    double paced = 0;
    for (Cue cue : score.cues(Cue.Kind.WORDS)) {
      Words words = Words.of(cue.text());
      double stretch =
          words.means(Meaning.MOOD)
              ? Math.pow(
                  Words.MIDDLE_TEMPO / words.figureOf(Meaning.MOOD).getAsDouble(), MOOD_SHARE)
              : words.figureOf(Meaning.LEVEL).orElse(0) < 0 && !words.means(Meaning.TOUCH)
                  ? TENDER_STRETCH
                  : 1;
      if (stretch != 1 && !words.means(Meaning.TERM) && !score.isTempoMark(cue)) {
        deviations.stretch(Math.max(paced, cue.quarter()), score.reachOf(cue), stretch);
        paced = Math.max(paced, score.reachOf(cue));
      }
    }
  }

  private static double reachOf(Score score, Cue cue, Words words) {
    double bars =
        words.means(Meaning.ALWAYS) && cue.endQuarter() == cue.quarter() ? ALWAYS_BARS : 0;
    double carried = cue.quarter() + bars * score.barAt(cue.quarter()).metre().barQuarters();
    return Math.max(
        score.reachOf(cue), Math.min(carried, score.movementAt(cue.quarter()).endQuarter()));
  }

  private static void touch(Note note, double share, Deviations deviations) {
    double length = deviations.lengthSeconds(note);
    double missing =
        share * length - deviations.delaySeconds(note) - deviations.durationSeconds(note);
    if (share == 1 ? missing > 0 : missing < 0 && length <= LONGEST_DETACHED_SECONDS) {
      deviations.lengthen(note, missing);
    }
  }
}
