package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Score;
import java.util.stream.IntStream;

/** The pedal as it is marked. */
final class Pedal implements CueModifier {
  @Override
  public void apply(Score score, Deviations deviations) {
    for (Cue cue : score.cues(Cue.Kind.PEDAL)) {
      IntStream.range(0, score.parts().size())
          .filter(cue::isForPart)
          .forEach(part -> deviations.pedal(part, cue.quarter(), cue.endQuarter()));
    }
  }
}
