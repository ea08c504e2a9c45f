package dev.expressive.core.musicxml;

import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Metre;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One bar of all parts. Positions in it count from its own start. */
final class WrittenBar {
  final String number;
  final List<WrittenNote> notes = new ArrayList<>(0);
  final List<Cue> cues = new ArrayList<>(0);
  final List<SpanEdge> edges = new ArrayList<>(0);
  final Signposts signposts = new Signposts();

  /** How far the fullest part reaches; 0 if no part has anything of a known length in it. */
  double filledQuarters;

  @Nullable Metre metre;
  @Nullable Integer fifths;
  boolean doubleBarAtEnd;
  boolean fermataAtEnd;

  WrittenBar(String number) {
    this.number = number;
  }
}
