package dev.expressive.core.musicxml;

import dev.expressive.core.internal.Require;
import java.util.List;

/** Turns a file's durations into quarter notes. */
final class NoteValues {
  private static final List<String> TYPES =
      List.of(
          "1024th", "512th", "256th", "128th", "64th", "32nd", "16th", "eighth", "quarter", "half",
          "whole", "breve", "long", "maxima");

  /** To the quarter; 0 until the file gives them or a note gives them away. */
  private double divisions;

  /** The length of a note type with dots; 0 for an unknown one. */
  static double of(String type, int dots) {
    int index = TYPES.indexOf(type);
    return index < 0 ? 0 : Math.scalb(2 - Math.scalb(1.0, -dots), index - TYPES.indexOf("quarter"));
  }

  /** What the note's type, dots and tuplet say; 0 if it has no type. */
  static double printed(Element note) {
    Element tuplet = note.child("time-modification");
    double ratio = tuplet.number("normal-notes", 1) / tuplet.number("actual-notes", 1);
    return of(note.text("type"), note.children("dot").size())
        * (ratio > 0 && ratio < 1000 ? ratio : 1);
  }

  void setDivisions(double value) {
    divisions = Require.positive(value, "<divisions>");
  }

  boolean hasDivisions() {
    return divisions > 0;
  }

  double quarters(double duration) {
    return duration / (hasDivisions() ? divisions : 1);
  }

  /** The element's duration as the file counts it, else its printed value. */
  double counted(Element element) {
    double duration = Require.notNegative(element.number("duration", 0), "<duration>");
    if (!hasDivisions() && duration > 0 && printed(element) > 0 && !isBarRest(element)) {
      divisions = duration / printed(element);
    }
    return duration > 0 ? quarters(duration) : printed(element);
  }

  /** A tuplet's printed value where the counted one is only its rounding. */
  double exact(Element note, double counted) {
    double printed = note.has("time-modification") ? printed(note) : 0;
    return printed > 0 && Math.abs(printed - counted) < Math.min(quarters(1), 0.4 * printed)
        ? printed
        : counted;
  }

  static boolean isBarRest(Element note) {
    Element rest = note.child("rest");
    return rest.is("measure", "yes")
        || (rest.exists() && (!note.has("type") || note.text("type").equals("whole")));
  }
}
