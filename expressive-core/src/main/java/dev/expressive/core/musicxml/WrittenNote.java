package dev.expressive.core.musicxml;

import dev.expressive.core.score.Grace;
import dev.expressive.core.score.Mark;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A notehead, of which a tie makes several one note. */
final class WrittenNote {
  String id = "";
  int part;
  int staff;
  int voice;
  double pitch;
  double quarter;
  double quarters;
  double velocity;
  Set<Mark> marks = Set.of();
  boolean tiedOn;
  boolean tiedBack;
  boolean cueSized;
  boolean unpitched;
  @Nullable Grace grace;
  int graceOrder;
  float tremoloQuarters;
  float semitonesAbove;
  float semitonesBelow;

  void mark(Mark mark) {
    if (marks.isEmpty()) {
      marks = EnumSet.noneOf(Mark.class);
    }
    marks.add(mark);
  }
}
