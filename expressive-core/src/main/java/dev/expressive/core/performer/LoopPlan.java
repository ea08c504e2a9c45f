package dev.expressive.core.performer;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.GeneralMidi;
import dev.expressive.core.internal.Optionals;
import dev.expressive.core.performance.Control;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.score.Message;
import dev.expressive.core.score.Part;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A loop that is asked for, with the messages that bring its channels from how they end to how they
 * start.
 */
final class LoopPlan {
  static final LoopPlan NONE = new LoopPlan(0, Double.POSITIVE_INFINITY, null, List.of());

  final double from;
  final double to;
  final List<Control> restoring;
  private final @Nullable Performance performance;

  private LoopPlan(
      double from, double to, @Nullable Performance performance, List<Control> restoring) {
    this.from = from;
    this.to = to;
    this.performance = performance;
    this.restoring = restoring;
  }

  static LoopPlan of(double from, double to, Performance performance) {
    double start = performance.timeMap().secondsAt(from);
    double end = performance.timeMap().secondsAt(to);
    Map<List<Integer>, Message> atStart = new HashMap<>();
    Map<List<Integer>, Optional<Control>> changed = new LinkedHashMap<>();
    for (Control control : performance.controls()) {
      Message message = control.message();
      int status = message.status();
      int controller = status == 0xB0 ? message.byteAt(1) : 0;
      if (status >= 0xB0
          && status < 0xF0
          && !GeneralMidi.isCommand(controller)
          && control.seconds() < end) {
        Part part = performance.parts().get(control.part());
        List<Integer> slot =
            List.of(part.port(), part.channel().orElse(~control.part()), status, controller);
        if (control.seconds() < start - Steps.SAME_TIME_SECONDS) {
          atStart.put(slot, message);
        } else if (control.seconds() <= start + Steps.SAME_TIME_SECONDS) {
          changed.putIfAbsent(slot, Optional.empty()); // each lap sets it anyway
        } else {
          changed.computeIfAbsent(
              slot,
              any ->
                  Optional.of(
                      new Control(
                          Math.max(0, start),
                          control.part(),
                          atStart.getOrDefault(slot, initial(part, status, controller)))));
        }
      }
    }
    return new LoopPlan(
        from,
        to,
        performance,
        changed.values().stream().flatMap(Optionals::stream).collect(toList()));
  }

  private static Message initial(Part part, int status, int controller) {
    return status == 0xC0
        ? Message.of((byte) status, (byte) part.program().orElse(0))
        : Message.of(GeneralMidi.initial(status, controller));
  }

  boolean isOn() {
    return to < Double.POSITIVE_INFINITY;
  }

  /** The same positions in a performance. */
  LoopPlan in(Performance other) {
    return !isOn() || other.equals(performance) ? this : of(from, to, other);
  }
}
