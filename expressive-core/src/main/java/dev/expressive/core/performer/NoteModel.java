package dev.expressive.core.performer;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Optionals;
import dev.expressive.core.internal.Velocities;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performer.internal.Factors;
import dev.expressive.core.performer.internal.ShiftAndRange;
import dev.expressive.core.score.Part;
import dev.expressive.core.space.Parameter;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The model's effect on each note, all but its timing, with the constraints that follow it. */
final class NoteModel {
  /**
   * How far legato may hold a note into the next: a struck one fades, a bowed or blown one does
   * not.
   */
  private static final double STRUCK_OVERLAP_SECONDS = 0.3;

  private static final double SUSTAINED_OVERLAP_SECONDS = 0.06;
  private static final double SHORTEST_SECONDS = 0.02;
  private static final double KEY_RISE_SECONDS = 0.005;

  private final List<PlayedNote> notes;
  private final List<Part> parts;
  private final ShiftAndRange legato;
  private final ShiftAndRange intensity;
  private final ShiftAndRange brightness;
  private final ShiftAndRange attack;
  private final ShiftAndRange centroid;
  private final BitSet recorded = new BitSet();

  /** For each note, the time until its key is struck again, or the file ends. */
  private final double[] restrikes;

  NoteModel(Performance neutral) {
    notes = neutral.notes();
    parts = neutral.parts();
    legato = ShiftAndRange.of(Parameter.LEGATO, notes);
    intensity = ShiftAndRange.of(Parameter.INTENSITY, notes);
    brightness = ShiftAndRange.of(Parameter.BRIGHTNESS, notes);
    attack = ShiftAndRange.of(Parameter.ATTACK, notes);
    centroid = ShiftAndRange.of(Parameter.ENVELOPE_CENTROID, notes);
    restrikes = new double[notes.size()];
    Map<Integer, Integer> nextByKey = new HashMap<>();
    double end =
        Optionals.stream(neutral.endQuarter())
            .map(neutral.timeMap()::secondsAt)
            .findAny()
            .orElse(Double.POSITIVE_INFINITY);
    for (int i = notes.size() - 1; i >= 0; i--) {
      PlayedNote note = notes.get(i);
      recorded.set(i, note.recordedIndex().isPresent());
      Integer next = nextByKey.put(note.part() * 128 + note.key(), i);
      double apart =
          (next == null ? end + KEY_RISE_SECONDS : notes.get(next).onsetSeconds())
              - note.onsetSeconds();
      restrikes[i] = next != null && apart == 0 ? restrikes[next] : apart;
    }
  }

  /** Fills in the note, with its times still on the neutral clock. */
  void voice(int index, Factors factors, LiveNote live) {
    PlayedNote note = notes.get(index);
    double velocity = note.velocity() * intensity.ratio(index, factors);
    live.neutral = note;
    live.index = index;
    live.pitch = note.pitch();
    live.durationSeconds = duration(index, factors);
    live.velocity = recorded.get(index) ? velocity : Velocities.saturate(note.velocity(), velocity);
    // A key has no measured tone for the range m to widen, so the shift k is all that it gets.
    live.brightnessRatio =
        recorded.get(index) || brightness.value(index) > 0
            ? brightness.ratio(index, factors)
            : factors.shift(Parameter.BRIGHTNESS);
    live.attackRatio =
        recorded.get(index) || attack.value(index) > 0
            ? attack.ratio(index, factors)
            : factors.shift(Parameter.ATTACK);
    live.centroidRatio = centroid.ratio(index, factors);
  }

  private double duration(int index, Factors factors) {
    PlayedNote note = notes.get(index);
    Part part = parts.get(note.part());
    double was = note.durationSeconds();
    double asked = part.isPercussion() ? was : was * legato.ratio(index, factors);
    double free = Math.max(was, note.ioiSeconds());
    if (asked > free) {
      double most =
          part.sustains() || recorded.get(index)
              ? SUSTAINED_OVERLAP_SECONDS
              : STRUCK_OVERLAP_SECONDS;
      asked = free + most * Math.tanh((asked - free) / most);
    }
    return Maths.clamp(
        asked, Math.min(was, SHORTEST_SECONDS), Math.max(was, restrikes[index] - KEY_RISE_SECONDS));
  }
}
