package dev.expressive.core.cue;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Part;
import dev.expressive.core.score.Score;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Expression;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * All that has been asked of one score. Each weighted view of the deviations writes to the same.
 */
final class Ledger {
  final Score score;
  final ControlSpace space;
  final boolean tempoIsFixed;
  final Timeline timeline;
  final Map<Integer, Pedalling> pedals = new TreeMap<>();
  final NavigableMap<Double, Expression> intentions = new TreeMap<>();

  /** The notes of the parts that modifiers have added. */
  final Map<Part, List<Note>> accompaniments = new LinkedHashMap<>();

  private final Touch[] touches;

  Ledger(Score score, ControlSpace space, OptionalDouble tempo) {
    this.score = score;
    this.space = Objects.requireNonNull(space);
    tempoIsFixed = tempo.isPresent();
    timeline = new Timeline(score, tempo.orElse(score.tempoAt(0)));
    touches = score.notes().stream().map(Touch::new).toArray(Touch[]::new);
  }

  @SuppressWarnings("ReferenceEquality") // an equal-looking note of another score is another note
  Touch touchOf(Note note) {
    int index = note.index();
    if (index < 0 || index >= touches.length || touches[index].note != note) {
      throw new ExpressiveException("the " + note + " is not one of this score's notes()");
    }
    return touches[index];
  }

  Pedalling pedalOf(int part, int controller) {
    return pedals.computeIfAbsent(128 * part + controller, key -> new Pedalling(part, controller));
  }
}
