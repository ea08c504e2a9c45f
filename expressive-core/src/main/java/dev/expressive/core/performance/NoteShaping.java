package dev.expressive.core.performance;

import dev.expressive.core.score.Curve;
import dev.expressive.core.score.Technique;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link PlayedNote} has beyond a key press. Key presses share {@link #NONE}. Only a builder
 * changes one, and only a copy that no note has yet.
 */
final class NoteShaping implements Cloneable {
  static final NoteShaping NONE = new NoteShaping();

  int recordedIndex = -1;
  double brightness;
  double attack;
  double envelopeCentroid;
  @Nullable Vibrato vibrato;
  @Nullable Contour contour;
  @Nullable Curve swell;
  @Nullable Curve bend;
  Technique technique = Technique.ORDINARY;
  int program = -1;

  @Override
  public NoteShaping clone() {
    try {
      return (NoteShaping) super.clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
