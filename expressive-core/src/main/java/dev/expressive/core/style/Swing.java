package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Meaning;
import dev.expressive.core.internal.MetronomeText;
import dev.expressive.core.internal.Quarters;
import dev.expressive.core.internal.Words;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.OptionalDouble;

/** Pairs of equal notes become long and short. A beat that is divided otherwise stays straight. */
final class Swing implements CueModifier {
  private static final Feel STRAIGHT = new Feel(1, false, -1);

  /** A swing cue outranks the words at its place, which is {@code cued}. */
  private record Feel(double longOverShort, boolean sixteenths, double cued) {
    Feel after(Cue cue) {
      if (cue.kind() == Cue.Kind.SWING) {
        return new Feel(cue.value(), cue.text().equals("16th"), cue.quarter());
      } else if (cue.kind() != Cue.Kind.WORDS || cue.quarter() == cued) {
        return this;
      }
      OptionalDouble drawn = MetronomeText.swingIn(cue.text());
      if (drawn.isPresent()) {
        return new Feel(drawn.getAsDouble(), cue.text().contains("♬"), -1);
      }
      Words words = Words.of(cue.text());
      if (!words.means(Meaning.SWING)) {
        return words.denies(Meaning.SWING) ? STRAIGHT : this;
      }
      return new Feel(
          words.figureOf(Meaning.SWING).getAsDouble(), words.means(Meaning.SIXTEENTHS), -1);
    }
  }

  @Override
  public void apply(Score score, Deviations deviations) {
    StandingDirections<Feel> feels = new StandingDirections<>(score, STRAIGHT, Feel::after);
    for (double from : feels.changes().keySet()) {
      Feel feel = feels.at(from);
      double end = feel.longOverShort() == 1 ? from : feels.endOf(from, score.endQuarter());
      double half = feel.sixteenths() ? 0.25 : 0.5;
      double longShare = feel.longOverShort() / (1 + feel.longOverShort());
      score.notesBetween(from, end).stream()
          .map(Note::quarter)
          .distinct()
          .filter(quarter -> isOffbeat(score, quarter, half))
          .forEach(
              quarter ->
                  deviations
                      .scaleTempo(quarter - half, quarter, share -> 0.5 / longShare)
                      .scaleTempo(quarter, quarter + half, share -> 0.5 / (1 - longShare)));
    }
  }

  private static boolean isOffbeat(Score score, double quarter, double half) {
    return Quarters.isMultiple(score.barAt(quarter).sinceDownbeat(quarter) - half, 2 * half)
        && score.notesBetween(quarter - half, quarter + half).stream()
            .allMatch(note -> Quarters.isMultiple(note.quarter() - quarter, half));
  }
}
