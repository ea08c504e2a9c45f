package dev.expressive.core.style.internal;

import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Message;
import dev.expressive.core.score.Score;
import java.util.OptionalInt;

/** What a score already says of the sustaining pedal. */
public final class Pedals {
  private Pedals() {}

  /**
   * Whether MIDI messages work a part's pedal. A file often has the hands on two tracks of one
   * channel.
   */
  public static boolean isSent(Score score, int part) {
    OptionalInt channel = score.parts().get(part).channel();
    return score.cues(Cue.Kind.MESSAGE).stream()
        .filter(cue -> cue.message().get().valueOf(Message.SUSTAIN).orElse(0) > 0)
        .anyMatch(
            cue ->
                cue.isForPart(part)
                    || (channel.isPresent()
                        && channel.equals(score.parts().get(cue.part().orElse(0)).channel())));
  }
}
