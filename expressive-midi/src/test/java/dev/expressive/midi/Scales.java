package dev.expressive.midi;

import dev.expressive.core.performance.Control;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Message;
import java.util.List;
import java.util.stream.IntStream;

/** Pieces whose every time and key is easy to tell. */
final class Scales {
  private Scales() {}

  /** Rising quarter notes from middle C, half a second apart and 0.4 s long, four to the bar. */
  static Performer rising(int count, Control... controls) {
    List<PlayedNote> notes =
        IntStream.range(0, count).mapToObj(i -> PlayedNote.of(60 + i, 0.5 * i, 0.4, 64)).toList();
    return Performer.of(Performance.builder().notes(notes).controls(List.of(controls)).build());
  }

  /** A chord that is held for a minute with the pedal down. */
  static Performer heldChord() {
    List<PlayedNote> notes =
        IntStream.of(60, 64, 67).mapToObj(key -> PlayedNote.of(key, 0, 60, 64)).toList();
    return Performer.of(
        Performance.builder().notes(notes).controls(List.of(controller(0, 64, 127))).build());
  }

  static Control controller(double seconds, int number, int value) {
    return new Control(seconds, 0, Message.controller(number, value));
  }
}
