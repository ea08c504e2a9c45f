package dev.expressive.core.musicxml;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Family;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Part;
import dev.expressive.core.score.Technique;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the signs on one note but its ornaments: ties, slurs, articulations and techniques. */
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
          Map.entry("scoop", Mark.SCOOP),
          Map.entry("plop", Mark.PLOP),
          Map.entry("doit", Mark.DOIT),
          Map.entry("falloff", Mark.FALL));

  /** Technical signs that say how to get the written sound, and do not change it. */
  private static final Set<String> FINGERINGS =
      Set.of(
          "up-bow",
          "down-bow",
          "open-string",
          "thumb-position",
          "fingering",
          "pluck",
          "double-tongue",
          "triple-tongue",
          "fret",
          "string",
          "heel",
          "toe",
          "hole",
          "arrow");

  private Notations() {}

  static void read(Element element, WrittenNote note, Part part, Signs signs) {
    for (Element tie : element.children("tie")) {
      readTie(tie, note, signs);
    }
    if (!element.attribute("pizzicato").isEmpty()) {
      note.technique = element.is("pizzicato", "yes") ? Technique.PIZZICATO : Technique.ORDINARY;
    }
    Element play = element.child("play");
    if (play.has("mute")) {
      note.technique = play.text("mute").equals("off") ? Technique.ORDINARY : Technique.MUTED;
    }
    Sounds.warnOfUnplayed(play, signs);
    for (Element notations : element.children("notations")) {
      for (Element sign : notations.children()) {
        switch (sign.name()) {
          case "tied" -> readTie(sign, note, signs);
          case "slur" -> readSlur(sign, note, signs);
          case "articulations" ->
              sign.children().forEach(child -> readArticulation(child, note, signs));
          case "technical" ->
              sign.children().forEach(child -> readTechnical(child, note, part, signs));
          case "arpeggiate" ->
              note.mark(sign.is("direction", "down") ? Mark.ARPEGGIO_DOWN : Mark.ARPEGGIO);
          case "glissando", "slide" -> {
            if (sign.is("type", "start")) {
              note.mark(sign.name().equals("slide") ? Mark.SLIDE : Mark.GLISSANDO);
              note.lineFrom = (byte) Maths.clamp(sign.attribute("number", 1), 1, 16);
            } else if (sign.is("type", "stop")) {
              note.lineTo = (byte) Maths.clamp(sign.attribute("number", 1), 1, 16);
            }
          }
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

  private static void readTie(Element tie, WrittenNote note, Signs signs) {
    note.tiedOn |= tie.is("type", "start");
    note.tiedBack |= tie.is("type", "stop");
    if (tie.is("type", "let-ring")) {
      note.mark(Mark.LET_RING);
    }
    if (!Passes.of(tie).isAll()) {
      signs.warn("a tie for some passes only is played on all");
    }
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

  private static void readArticulation(Element sign, WrittenNote note, Signs signs) {
    Mark mark = MARKS.get(sign.name());
    if (mark != null) {
      note.mark(mark);
    } else if (sign.name().equals("soft-accent")) { // a small <>
      double middle = note.quarter + note.quarters / 2;
      signs.add(Cue.crescendo(note.quarter, middle).onStaff(note.staff).inVoice(note.voice));
      signs.add(
          Cue.diminuendo(middle, note.quarter + note.quarters)
              .onStaff(note.staff)
              .inVoice(note.voice));
    } else if (!sign.is("smufl", OrnamentSigns.TRILL_GLYPH)) {
      signs.passOver(sign);
    }
  }

  private static void readTechnical(Element sign, WrittenNote note, Part part, Signs signs) {
    if (note.unpitched && note.pitch == DrumKeys.OPEN_HI_HAT) {
      return; // the sign has chosen the key
    }
    switch (sign.name()) {
      case "harmonic" ->
          note.harmonic =
              sign.has("base-pitch")
                  ? Harmonics.Role.BASE
                  : sign.has("touching-pitch")
                      ? Harmonics.Role.TOUCHING
                      : sign.has("sounding-pitch")
                          ? Harmonics.Role.SOUNDING
                          : Harmonics.Role.UNSAID;
      case "bend" ->
          note.bends =
              Stream.concat(note.bends.stream(), Stream.of(sign)).limit(16).collect(toList());
      case "snap-pizzicato" -> note.technique = Technique.PIZZICATO;
      // A plus is the left hand's pizzicato on strings, and the hand in the bell on brass.
      case "stopped" ->
          note.technique = part.family() == Family.BOWED ? Technique.PIZZICATO : Technique.MUTED;
      case "half-muted", "harmon-mute" -> note.technique = Technique.MUTED;
      case "open" ->
          note.technique = part.family() == Family.BLOWN ? Technique.ORDINARY : note.technique;
      case "hammer-on", "pull-off" -> readSlur(sign, note, signs);
      case "smear", "brass-bend" -> note.mark(Mark.SCOOP);
      default -> {
        if (!FINGERINGS.contains(sign.name())) {
          signs.passOver(sign);
        }
      }
    }
  }
}
