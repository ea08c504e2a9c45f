package dev.expressive.core.performer;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that has been asked of a {@link Transport}. A change is made on a copy, which then
 * takes this one's place, so the playing thread reads it without a lock.
 */
final class Controls implements Cloneable {
  Steering steering;
  @Nullable Glide glide;

  /** Played in place of the piece of an entry, until that is steered again. */
  @Nullable Expressivizer followed;

  @Nullable Entry followedIn;

  /** For the piece that the latest change of piece led to. */
  @Nullable Pass pass;

  double tempoFactor = 1;
  double volume = 1;
  boolean playing = true;

  /** It holds only for the entry that it was set in. */
  LoopPlan loop = LoopPlan.NONE;

  @Nullable Entry loopIn;

  /** The latest seek, and how many there have been. */
  double seekQuarter;

  long seeks;
  List<Strip> strips = List.of();
  int transposition;
  boolean click;
  int countInBars;

  /** Made when a click or a count-in is first asked for. */
  Playhead.@Nullable Output clicks;

  @Nullable Entry queued;
  List<Entry> stingers = List.of();
  @Nullable Accompaniment accompaniment;

  List<NoteListener> listeners = List.of();

  /** For {@link Steering#read}, on the playing thread alone. */
  double[] scratch;

  Controls(Steering steering) {
    this.steering = steering;
    scratch = steering.newScratch();
  }

  Controls copy() {
    try {
      return (Controls) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  void steer(Steering next) {
    steering = next;
    glide = null;
    scratch = next.newScratch();
    followed = next.isChosen() ? null : followed;
  }

  boolean needsBeats() {
    return click
        || countInBars > 0
        || glide != null
        || queued != null
        || !stingers.isEmpty()
        || !listeners.isEmpty();
  }

  /** Whether a queued piece or a stinger has yet to come in. */
  boolean awaitsEntry() {
    boolean waits = queued != null && !queued.taken;
    for (int i = 0; i < stingers.size(); i++) {
      waits |= !stingers.get(i).taken;
    }
    return waits;
  }
}
