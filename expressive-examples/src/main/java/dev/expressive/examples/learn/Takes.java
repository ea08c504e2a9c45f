package dev.expressive.examples.learn;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.alignment.Alignment;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.score.Score;
import dev.expressive.examples.manners.Console;
import dev.expressive.examples.manners.Inputs;
import dev.expressive.midi.Midi;
import dev.expressive.sinusoidal.Recording;
import dev.expressive.sinusoidal.Sound;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads what someone played: a recording or a MIDI file. */
final class Takes {
  private Takes() {}

  static Recording analyse(Path file, @Nullable Score score) {
    return Inputs.naming(
        file,
        () ->
            score == null
                ? Recording.analyze(Sound.read(file))
                : Recording.analyze(Sound.read(file), score));
  }

  static Performance read(Path file, @Nullable Score score, Console console) {
    Performance played =
        Inputs.naming(
            file,
            () ->
                switch (Inputs.kindOf(file)) {
                  case SOUND -> analyse(file, score).performance();
                  case MIDI ->
                      score == null ? Midi.read(file) : Alignment.of(score, Midi.read(file));
                  case SCORE ->
                      throw new ExpressiveException("is neither a recording nor a MIDI file");
                });
    if (played.notes().isEmpty()) {
      throw new ExpressiveException(file + ": has no notes");
    }
    console.warn(file, played.warnings());
    console.detail(file + ": " + played);
    return played;
  }
}
