package dev.expressive.core.cue;

import dev.expressive.core.internal.DynamicSign;
import dev.expressive.core.performance.Contour;
import dev.expressive.core.performance.Vibrato;
import dev.expressive.core.score.Curve;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Technique;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** What the modifiers have asked of one note. */
final class Touch {
  final Note note;
  double velocity;
  double durationFactor = 1;
  double addedSeconds;
  double delaySeconds;
  @Nullable Vibrato vibrato;
  @Nullable Contour contour;
  @Nullable Curve swell;
  @Nullable Curve bend;
  Technique technique = Technique.ORDINARY;
  OptionalInt program;
  @Nullable DoubleFunction<List<Stroke>> figure;

  Touch(Note note) {
    this.note = note;
    velocity = note.velocity().orElse(DynamicSign.UNMARKED_VELOCITY);
    program = note.program();
  }

  /** Whether it asks for more than a key press. */
  boolean isShaped() {
    return vibrato != null
        || contour != null
        || swell != null
        || bend != null
        || technique != Technique.ORDINARY
        || program.isPresent();
  }
}
