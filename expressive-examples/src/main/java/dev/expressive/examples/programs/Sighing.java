package dev.expressive.examples.programs;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.musicxml.MusicXml;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Score;
import dev.expressive.midi.Midi;
import java.nio.file.Path;

/** Teaches the performer a cue of its own: under "sospirando", a phrase ends with a sigh. */
public final class Sighing {
  /** The last note under the word is cut short and falls away. */
  public static final CueModifier SIGH =
      CueModifier.onWords(
          "sospirando",
          (span, deviations) ->
              deviations.scaleDuration(span.last(), 0.6).addVelocity(span.last(), -15));

  private Sighing() {}

  /** Takes a score and an output MIDI file, and sighs at the end of the first phrase. */
  public static void main(String[] arguments) {
    Score score = MusicXml.read(Path.of(arguments[0])).with(Cue.words(0, "sospirando"));
    Performer performer = Performer.of(score).with(SIGH);
    Midi.write(performer.perform("sad"), Path.of(arguments[1]));
  }
}
