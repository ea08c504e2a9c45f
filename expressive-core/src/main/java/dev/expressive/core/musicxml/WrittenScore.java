package dev.expressive.core.musicxml;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Limits;
import dev.expressive.core.internal.Warnings;
import java.util.ArrayList;
import java.util.List;

/** A score as it stands on the page: the bars of all parts together, with repeats still folded. */
final class WrittenScore {
  final List<PartReader> parts = new ArrayList<>();
  final List<WrittenBar> bars = new ArrayList<>();
  final Warnings warnings = new Warnings();
  String title = "";
  private int notes;
  private int signs;

  /** The bar at an index, which is at most one past the last so far. */
  WrittenBar bar(int index, String number) {
    if (index == bars.size()) {
      countSign();
      bars.add(new WrittenBar(number.isEmpty() ? Integer.toString(index + 1) : number));
    }
    return bars.get(index);
  }

  void countNote() {
    Limits.checkNotes(++notes);
  }

  void countSign() {
    if (++signs > Limits.NOTES / 2) {
      throw new ExpressiveException("has more than the limit of 1,000,000 written bars and signs");
    }
  }
}
