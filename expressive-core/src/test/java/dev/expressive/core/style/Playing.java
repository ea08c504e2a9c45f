package dev.expressive.core.style;

import dev.expressive.core.internal.Decimals;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Message;
import dev.expressive.core.score.Score;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Plays a score nominally but for the named modifiers. */
final class Playing {
  private Playing() {}

  static Performance with(Score score, String... modifiers) {
    Style style = Style.nominal();
    for (String name : modifiers) {
      style = style.withWeight(name, 1);
    }
    return Performer.of(score).withStyle(style).perform();
  }

  static double[] each(Performance performance, ToDoubleFunction<PlayedNote> value) {
    return performance.notes().stream().mapToDouble(value).toArray();
  }

  static double decibels(PlayedNote note) {
    return 40 * Math.log10(note.velocity() / 64);
  }

  static List<String> pedal(Performance performance) {
    return performance.controls().stream()
        .map(
            control ->
                (control.message().valueOf(Message.SUSTAIN).orElseThrow() > 0 ? "down " : "up ")
                    + Decimals.of(control.seconds()))
        .toList();
  }
}
