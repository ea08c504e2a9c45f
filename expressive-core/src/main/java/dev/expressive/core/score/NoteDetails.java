package dev.expressive.core.score;

import org.jspecify.annotations.Nullable;

/**
 * What few {@link Note}s have. All the others share {@link #NONE}, so that more notes fit in the
 * cache. Only a builder changes one, and only a copy that no note has yet.
 */
final class NoteDetails implements Cloneable {
  static final NoteDetails NONE = new NoteDetails();

  @Nullable Grace grace;
  int graceOrder;
  double graceQuarters;
  double tremoloQuarters;
  double above;
  double below;
  double plainQuarters;
  double stolenShare;
  float glissandoGoal = -1;
  int program = -1;
  @Nullable Technique technique;
  @Nullable Curve bend;

  @Override
  public NoteDetails clone() {
    try {
      return (NoteDetails) super.clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
