package dev.expressive.core.musicxml;

import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Family;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads one part's ornaments, and carries a trill on under its wavy line. */
final class OrnamentSigns {
  /** Some programs export a trill as this glyph. */
  static final String TRILL_GLYPH = "ornamentTrill";

  private static final Map<String, Mark> MARKS =
      Map.ofEntries(
          Map.entry("trill-mark", Mark.TRILL),
          Map.entry("shake", Mark.TRILL),
          Map.entry("mordent", Mark.MORDENT),
          Map.entry("inverted-mordent", Mark.INVERTED_MORDENT),
          Map.entry("turn", Mark.TURN),
          Map.entry("haydn", Mark.TURN),
          Map.entry("vertical-turn", Mark.TURN),
          Map.entry("delayed-turn", Mark.TURN),
          Map.entry("inverted-turn", Mark.INVERTED_TURN),
          Map.entry("inverted-vertical-turn", Mark.INVERTED_TURN),
          Map.entry("delayed-inverted-turn", Mark.INVERTED_TURN));

  private final Pitches pitches;
  private final Part part;
  private final WavyLines lines = new WavyLines();

  OrnamentSigns(Pitches pitches, Part part) {
    this.pitches = pitches;
    this.part = part;
  }

  void endBar() {
    lines.endBar();
  }

  void read(Element element, WrittenNote note, Signs signs) {
    List<Element> ornaments = element.has("notations") ? ornamentsOf(element, note) : List.of();
    boolean underLine =
        element.has("pitch") && !element.has("chord") && note.grace == null && lines.offer(note);
    if (!ornaments.isEmpty() || underLine || note.marks.contains(Mark.TRILL)) {
      read(ornaments, element, note, signs);
    }
  }

  /** Marks a trill that is only a glyph, too. */
  private static List<Element> ornamentsOf(Element element, WrittenNote note) {
    List<Element> ornaments = new ArrayList<>(0);
    for (Element notations : element.children("notations")) {
      notations.children("ornaments").forEach(each -> ornaments.addAll(each.children()));
      if (notations.child("articulations").child("other-articulation").is("smufl", TRILL_GLYPH)) {
        note.mark(Mark.TRILL);
      }
    }
    return ornaments;
  }

  private void read(List<Element> ornaments, Element element, WrittenNote note, Signs signs) {
    for (Element sign : ornaments) {
      readSign(sign, element, note, signs);
    }
    for (Element sign : ornaments) {
      if (sign.name().equals("wavy-line")) {
        readLine(sign, note);
      }
    }
    if (element.has("pitch")) {
      readNeighbours(ornaments, element.child("pitch"), note);
    }
  }

  private static void readSign(Element sign, Element element, WrittenNote note, Signs signs) {
    Mark mark = MARKS.get(sign.name());
    if (mark != null) {
      note.mark(mark);
      readManner(sign, note);
    } else if (sign.name().equals("tremolo")) {
      readTremolo(sign, element, note);
    } else if (!sign.name().equals("wavy-line") && !sign.name().equals("accidental-mark")) {
      signs.passOver(sign);
    }
  }

  private static void readManner(Element sign, WrittenNote note) {
    if (sign.name().startsWith("delayed")) {
      note.mark(Mark.DELAYED);
    }
    if (sign.is("long", "yes")) {
      note.mark(Mark.LONG);
    }
    if (sign.is("start-note", "upper") || sign.is("approach", "above")) {
      note.mark(Mark.FROM_ABOVE);
    } else if (sign.is("start-note", "below") || sign.is("approach", "below")) {
      note.mark(Mark.FROM_BELOW);
    }
    if (sign.is("two-note-turn", "whole")
        || sign.is("two-note-turn", "half")
        || sign.is("departure", "below")) {
      note.mark(Mark.CLOSING_TURN);
    }
  }

  /** Without a trill's sign, a guitarist takes the line for a vibrato. */
  private void readLine(Element line, WrittenNote note) {
    if (line.is("type", "start")) {
      boolean vibrato =
          part.family() == Family.PLUCKED && !part.isKeyboard() && !note.marks.contains(Mark.TRILL);
      Mark mark = vibrato ? Mark.VIBRATO : Mark.TRILL;
      note.mark(mark);
      readManner(line, note);
      lines.start(line, mark, note);
    } else if (line.is("type", "stop")) {
      lines.stop(line, note);
    }
  }

  private void readNeighbours(List<Element> ornaments, Element pitch, WrittenNote note) {
    String above = "";
    String below = "";
    String step = "";
    for (Element sign : ornaments) {
      step = sign.attribute("trill-step").isEmpty() ? step : sign.attribute("trill-step");
      if (sign.name().equals("accidental-mark")) {
        boolean lower =
            sign.is("placement", "below") || note.marks.contains(Mark.MORDENT) || !above.isEmpty();
        boolean upperOnly =
            note.marks.contains(Mark.TRILL) || note.marks.contains(Mark.INVERTED_MORDENT);
        below = lower && !upperOnly ? sign.text() : below;
        above = lower && !upperOnly ? above : sign.text();
      }
    }
    int given = step.equals("whole") ? 2 : step.equals("half") ? 1 : 0;
    note.semitonesAbove = given > 0 ? given : pitches.toNeighbour(pitch, 1, above);
    note.semitonesBelow =
        given > 0 && note.marks.contains(Mark.MORDENT)
            ? given
            : pitches.toNeighbour(pitch, -1, below);
    if (step.equals("unison")) { // a trill on one pitch is a tremolo
      note.tremoloQuarters = 0.125f;
    }
  }

  /** Each stroke halves the value, counting on from the note's own flags. */
  private static void readTremolo(Element tremolo, Element element, WrittenNote note) {
    double strokes =
        tremolo.is("type", "unmeasured") ? 4 : Decimals.parse(tremolo.text()).orElse(3);
    double plain = NoteValues.of(element.text("type"), 0);
    boolean alternating = tremolo.is("type", "start") || tremolo.is("type", "stop");
    double tuplet =
        alternating || plain == 0
            ? 1
            : NoteValues.printed(element)
                / NoteValues.of(element.text("type"), element.children("dot").size());
    if (!tremolo.is("type", "stop")) {
      double unit = plain == 0 ? 1 : Math.min(1, plain);
      note.tremoloQuarters = (float) (tuplet * unit / Math.pow(2, Maths.clamp(strokes, 1, 8)));
      if (alternating) {
        note.mark(Mark.ALTERNATING);
      }
    }
  }
}
