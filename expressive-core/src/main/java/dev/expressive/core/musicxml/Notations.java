package dev.expressive.core.musicxml;

import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Mark;
import java.util.Map;

/** Reads the signs on one note: ties, slurs, articulations, ornaments and fermatas. */
final class Notations {
  private static final Map<String, Mark> MARKS =
      Map.ofEntries(
          Map.entry("staccato", Mark.STACCATO),
          Map.entry("staccatissimo", Mark.STACCATISSIMO),
          Map.entry("spiccato", Mark.STACCATISSIMO),
          Map.entry("tenuto", Mark.TENUTO),
          Map.entry("detached-legato", Mark.PORTATO),
          Map.entry("accent", Mark.ACCENT),
          Map.entry("stress", Mark.ACCENT),
          Map.entry("strong-accent", Mark.MARCATO),
          Map.entry("breath-mark", Mark.BREATH),
          Map.entry("caesura", Mark.CAESURA),
          Map.entry("trill-mark", Mark.TRILL),
          Map.entry("shake", Mark.TRILL),
          Map.entry("mordent", Mark.MORDENT),
          Map.entry("inverted-mordent", Mark.INVERTED_MORDENT),
          Map.entry("turn", Mark.TURN),
          Map.entry("vertical-turn", Mark.TURN),
          Map.entry("delayed-turn", Mark.TURN),
          Map.entry("inverted-turn", Mark.INVERTED_TURN),
          Map.entry("delayed-inverted-turn", Mark.INVERTED_TURN));

  private Notations() {}

  static void read(Element element, WrittenNote note, Pitches pitches, Signs signs) {
    element.children("tie").forEach(tie -> readTie(tie, note));
    for (Element notations : element.children("notations")) {
      for (Element sign : notations.children()) {
        switch (sign.name()) {
          case "tied" -> readTie(sign, note);
          case "slur" -> readSlur(sign, note, signs);
          case "articulations" -> sign.children().forEach(child -> readMark(child, note));
          case "ornaments" -> readOrnaments(sign, element, note, pitches);
          case "arpeggiate" ->
              note.mark(sign.is("direction", "down") ? Mark.ARPEGGIO_DOWN : Mark.ARPEGGIO);
          case "fermata" ->
              signs.add(
                  Cue.fermata(
                      note.quarter, note.quarter + (note.grace == null ? note.quarters : 0)));
          case "dynamics" -> Directions.readDynamics(sign, note.quarter, note.staff, signs);
          default -> {}
        }
      }
    }
  }

  private static void readTie(Element tie, WrittenNote note) {
    note.tiedOn |= tie.is("type", "start");
    note.tiedBack |= tie.is("type", "stop");
  }

  private static void readSlur(Element slur, WrittenNote note, Signs signs) {
    int order = note.grace == null ? Integer.MAX_VALUE : note.graceOrder;
    if (slur.is("type", "start")) {
      signs.start(
          SpanEdge.Line.SLUR,
          slur,
          note.staff,
          note.voice,
          order,
          Cue.slur(note.quarter, note.quarter).inVoice(note.voice));
    } else if (slur.is("type", "stop")) {
      signs.stop(SpanEdge.Line.SLUR, slur, note.staff, note.voice, order, note.quarter);
    }
  }

  private static void readMark(Element sign, WrittenNote note) {
    Mark mark = MARKS.get(sign.name());
    if (mark != null) {
      note.mark(mark);
    }
    if (sign.name().startsWith("delayed")) {
      note.mark(Mark.DELAYED);
    }
  }

  private static void readOrnaments(
      Element ornaments, Element element, WrittenNote note, Pitches pitches) {
    String above = "";
    String below = "";
    for (Element sign : ornaments.children()) {
      readMark(sign, note);
      if (sign.name().equals("accidental-mark")) {
        boolean lower =
            sign.is("placement", "below") || note.marks.contains(Mark.MORDENT) || !above.isEmpty();
        boolean upperOnly =
            note.marks.contains(Mark.TRILL) || note.marks.contains(Mark.INVERTED_MORDENT);
        below = lower && !upperOnly ? sign.text() : below;
        above = lower && !upperOnly ? above : sign.text();
      } else if (sign.name().equals("tremolo")) {
        readTremolo(sign, element, note);
      }
    }
    if (element.has("pitch")) {
      note.semitonesAbove = pitches.toNeighbour(element.child("pitch"), 1, above);
      note.semitonesBelow = pitches.toNeighbour(element.child("pitch"), -1, below);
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
