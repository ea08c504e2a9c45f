package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Words;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Score;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Parameter;
import java.util.ArrayList;
import java.util.List;

/**
 * Words that name an intention, of the performer's space or else of a preset, apply it from there
 * on.
 */
final class IntentionWords implements CueModifier {
  @Override
  public void apply(Score score, Deviations deviations) {
    List<ControlSpace> spaces = new ArrayList<>(ControlSpace.presets());
    spaces.add(0, deviations.space());
    for (Cue cue : score.cues(Cue.Kind.WORDS)) {
      Words words = Words.of(cue.text());
      // The soft pedal is a pedal.
      if (!words.has("soft ped*")) {
        spaces.stream()
            .flatMap(space -> space.labels().stream().filter(words::mentions).map(space::at))
            .findFirst()
            .map(
                found ->
                    score.isTempoMark(cue)
                        ? found.with(Parameter.IOI, 1, found.range(Parameter.IOI))
                        : found)
            .ifPresent(expression -> deviations.intend(cue.quarter(), expression));
      }
    }
  }

  @Override
  public boolean setsCharacter() {
    return true;
  }
}
