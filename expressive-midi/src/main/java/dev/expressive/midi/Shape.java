package dev.expressive.midi;

import dev.expressive.core.internal.Velocities;
import dev.expressive.core.performance.Contour;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performance.Vibrato;
import dev.expressive.core.score.Part;
import org.jspecify.annotations.Nullable;

/** What happens inside one note, as a bend and a level over time. */
final class Shape {
  /** Some sixteen points in each swing of a vibrato. */
  static final double STEP_SECONDS = 0.01;

  /** Keeps the start of a note that swells from nothing audible. */
  private static final double LEAST_LEVEL = 0.08;

  private static final double VIBRATO_ONSET_SECONDS = 0.1;

  private final double onset;
  private final double duration;
  private final double detune;
  private final @Nullable Vibrato vibrato;
  private final @Nullable Contour contour;

  Shape(PlayedNote note, Part part) {
    onset = note.onsetSeconds();
    duration = note.durationSeconds();
    detune = detuneOf(note, part);
    vibrato = part.sustains() ? note.vibrato().orElse(null) : null;
    contour = part.sustains() ? note.contour().orElse(null) : null;
  }

  static boolean isNeeded(PlayedNote note, Part part) {
    return detuneOf(note, part) != 0
        || (part.sustains() && (note.vibrato().isPresent() || note.contour().isPresent()));
  }

  /** A written microtone is meant; a recorded note that lies between keys is only out of tune. */
  private static double detuneOf(PlayedNote note, Part part) {
    return part.isPercussion() || note.recordedIndex().isPresent() ? 0 : note.pitch() - note.key();
  }

  /** The time of a step, or infinity if nothing moves by then. */
  double secondsAt(int step) {
    boolean moves = (vibrato != null || contour != null) && (step + 0.5) * STEP_SECONDS < duration;
    return moves ? onset + step * STEP_SECONDS : Double.POSITIVE_INFINITY;
  }

  double semitonesAt(int step) {
    double seconds = step * STEP_SECONDS;
    return vibrato == null
        ? detune
        : detune
            + vibrato.extentSemitones()
                * Math.min(1, seconds / VIBRATO_ONSET_SECONDS)
                * Math.sin(2 * Math.PI * vibrato.rateHz() * seconds);
  }

  /** As a share of controller 11's value, whose square the amplitude follows. */
  double expressionAt(int step) {
    return contour == null
        ? 1
        : Math.sqrt(
            Math.max(LEAST_LEVEL, contour.at(step == 0 ? 0 : step * STEP_SECONDS / duration)));
  }

  /** A note's velocity stands for its mean level, and the contour only takes away from its peak. */
  int peakVelocity(int velocity) {
    return contour == null
        ? velocity
        : Velocities.toMidi(Velocities.saturate(velocity, velocity / Math.sqrt(contour.rms())));
  }
}
