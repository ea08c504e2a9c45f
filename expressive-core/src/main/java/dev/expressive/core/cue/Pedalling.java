package dev.expressive.core.cue;

import dev.expressive.core.performance.Control;
import dev.expressive.core.score.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Where each part's sustaining pedal is down, and the controller messages that make it so. */
final class Pedalling {
  /** The foot follows the hand, so that it catches the new chord and not the old. */
  private static final double DOWN_AFTER_SECONDS = 0.09;

  /** At a change the foot rises just after the new chord, so that there is no gap. */
  private static final double UP_AFTER_SECONDS = 0.01;

  private final Map<Integer, NavigableMap<Double, Double>> upByDown = new TreeMap<>();

  /** A press that overlaps others becomes a change of pedal at each of their starts. */
  void press(int part, double down, double up) {
    if (up > down) {
      upByDown.computeIfAbsent(part, key -> new TreeMap<>()).merge(down, up, Math::max);
    }
  }

  boolean isDown(int part, double quarter) {
    Map.Entry<Double, Double> press =
        upByDown.getOrDefault(part, Collections.emptyNavigableMap()).floorEntry(quarter);
    return press != null && quarter < press.getValue();
  }

  List<Control> toControls(Timeline.Times times) {
    List<Control> controls = new ArrayList<>();
    upByDown.forEach(
        (part, presses) -> {
          double reach = 0;
          double lastUp = 0;
          for (Map.Entry<Double, Double> press : presses.entrySet()) {
            reach = Math.max(reach, press.getValue());
            Double next = presses.higherKey(press.getKey());
            boolean changes = next != null && next <= reach;
            double start = times.played().secondsAt(press.getKey());
            double end =
                next != null && changes
                    ? times.played().secondsAt(next) + UP_AFTER_SECONDS
                    : times.endSeconds(reach);
            double down = Math.max(lastUp, start + Math.min(DOWN_AFTER_SECONDS, (end - start) / 3));
            lastUp = Math.max(down, end);
            controls.add(new Control(down, part, Message.pedal(true)));
            controls.add(new Control(lastUp, part, Message.pedal(false)));
          }
        });
    return controls;
  }
}
