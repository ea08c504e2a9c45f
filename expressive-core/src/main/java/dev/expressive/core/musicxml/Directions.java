package dev.expressive.core.musicxml;

import dev.expressive.core.internal.Meaning;
import dev.expressive.core.internal.Optionals;
import dev.expressive.core.internal.Strings;
import dev.expressive.core.internal.Words;
import dev.expressive.core.score.Cue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Reads what stands above and below the staff: words, dynamics, lines, tempos and signposts. */
final class Directions {
  /** MusicXML gives dynamics as a percentage of this velocity. */
  private static final double FORTE_VELOCITY = 90;

  /** A dynamic that is printed this much later than it is attached lies inside a held note. */
  private static final double LATE_QUARTERS = 0.5;

  // General MIDI programs.
  private static final int FIRST_ORGAN = 16;
  private static final int FIRST_SYNTHESIZER = 80;

  /** Signs that change the sound, in a way that General MIDI has nothing for. */
  private static final Set<String> UNPLAYED =
      Set.of("harp-pedals", "damp", "damp-all", "accordion-registration", "percussion");

  private final Element direction;
  private final double quarter;
  private final double printedQuarter;
  private final int staff;
  private final Signs signs;
  private final Signposts signposts;
  private final StringJoiner words = new StringJoiner(" ");

  /** The words with the segno and the coda sign among them. */
  private final StringJoiner withTargets = new StringJoiner(" ");

  /** The words with the dynamics among them. */
  private final StringJoiner withDynamics = new StringJoiner(" ");

  private final List<String> dynamics = new ArrayList<>(0);
  private Optional<Element> dashes = Optional.empty();

  private boolean hasPedal;
  private boolean hasMetronome;

  private Directions(Element direction, double quarter, double printedQuarter, Signs signs) {
    this.direction = direction;
    this.quarter = quarter;
    this.printedQuarter = printedQuarter;
    this.staff = direction.staff();
    this.signs = signs;
    signposts = new Signposts(quarter);
  }

  /**
   * Reads a direction that is heard at one place and may be printed at another. Lines go by their
   * print, for that alone says how far a hairpin reaches inside a held note.
   */
  static Sounds.Beside read(Element direction, double quarter, double printedQuarter, Signs signs) {
    Directions reading = new Directions(direction, quarter, printedQuarter, signs);
    for (Element type : direction.children("direction-type")) {
      type.children().forEach(reading::readSign);
      reading.hasMetronome |= type.has("metronome");
    }
    String text = textOf(reading.words);
    reading.addText(text);
    if (reading.withTargets.length() > 0) {
      JumpWords.read(textOf(reading.withTargets), reading.signposts);
    }
    signs.add(reading.signposts);
    return new Sounds.Beside(
        !reading.dynamics.isEmpty(),
        reading.hasPedal,
        reading.hasMetronome,
        Words.of(text),
        direction.has("staff") ? reading.staff : 0);
  }

  /**
   * A percentage as a velocity; 0 for none. A printed note that a program muted is still played.
   */
  static double velocityOf(double percent) {
    return percent > 2 ? Math.min(127, percent / 100 * FORTE_VELOCITY) : 0;
  }

  static void readBarline(Element barline, double quarter, Signs signs) {
    WrittenBar bar = signs.bar();
    boolean middle = barline.is("location", "middle");
    Signposts read = new Signposts(quarter);
    read.readBarline(barline);
    Signposts opening = new Signposts(middle ? quarter : 0);
    opening.takeOpening(read);
    opening.divides = middle;
    Signposts closing = new Signposts(middle ? quarter : Double.POSITIVE_INFINITY);
    closing.takeClosing(read);
    signs.add(opening);
    signs.add(closing);
    if (!barline.is("location", "left") && !middle) {
      bar.doubleBarAtEnd |= barline.text("bar-style").matches("(light|heavy)-(light|heavy)");
      bar.finalBarAtEnd |= barline.text("bar-style").equals("light-heavy");
      bar.fermataAtEnd |= barline.has("fermata");
    }
  }

  static void readDynamics(Element dynamics, double quarter, int staff, Signs signs) {
    List<String> each = signsOf(dynamics);
    if (!PassDynamics.read(String.join(" ", each), quarter, staff, signs)) {
      each.forEach(sign -> DirectionWords.add(sign, quarter, staff, signs));
    }
  }

  /** An "f" and a "p" in one element are "fp". */
  private static List<String> signsOf(Element dynamics) {
    List<String> each = new ArrayList<>();
    for (Element sign : dynamics.children()) {
      each.add(sign.name().equals("other-dynamics") ? otherSignOf(sign) : sign.name());
    }
    String joined = String.join("", each);
    return each.size() > 1 && joined.matches("f{1,3}p{1,3}") ? List.of(joined) : each;
  }

  private static String otherSignOf(Element sign) {
    return sign.text().isEmpty()
        ? Glyphs.named(sign.attribute("smufl")).orElse("")
        : Glyphs.spelled(sign.text());
  }

  private static String textOf(StringJoiner pieces) {
    return Element.shortened(Strings.strip(pieces.toString()));
  }

  private void say(String text) {
    words.add(text);
    withTargets.add(text);
    withDynamics.add(text);
  }

  private void readSign(Element sign) {
    switch (sign.name()) {
      case "words" -> say(Glyphs.spelled(sign.text()));
      case "symbol" ->
          Optionals.ifPresentOrElse(
              Glyphs.named(sign.text()), this::say, () -> signs.passOver(sign));
      case "dynamics" -> {
        for (String each : signsOf(sign)) {
          dynamics.add(each);
          withDynamics.add(each);
        }
      }
      case "wedge" -> readWedge(sign);
      case "pedal" -> readPedal(sign);
      case "dashes", "bracket" -> {
        dashes = sign.is("type", "start") ? Optional.of(sign) : dashes;
        if (sign.is("type", "stop")) {
          signs.stop(SpanEdge.Line.DASHES, sign, staff, 0, 0, printedQuarter);
        }
      }
      case "metronome" -> // a sound element beside the mark outranks it
          Metronomes.read(sign, quarter, signs)
              .filter(
                  cue ->
                      cue.kind() == Cue.Kind.SWING
                          || direction.child("sound").attribute("tempo", 0) <= 0)
              .ifPresent(signs::add);
      case "rehearsal" -> signs.add(Cue.rehearsal(quarter, sign.text()));
      case "string-mute" -> say(sign.is("type", "off") ? "senza sord." : "con sord.");
      case "principal-voice" ->
          say(sign.is("type", "start") && !sign.is("symbol", "Nebenstimme") ? "Hauptstimme" : "");
      case "segno" -> withTargets.add(Glyphs.SEGNO);
      case "coda" -> withTargets.add(Glyphs.CODA);
      default -> {
        if (UNPLAYED.contains(sign.name())) {
          signs.passOver(sign);
        }
      }
    }
  }

  private void addText(String text) {
    if (!dynamics.isEmpty() && PassDynamics.read(textOf(withDynamics), quarter, staff, signs)) {
      return;
    }
    double place = isInsideHeldNote() ? printedQuarter : quarter;
    dynamics.forEach(sign -> DirectionWords.add(sign, place, staff, signs));
    if (text.isEmpty()) {
      return;
    }
    if (hasDamper()) {
      addPedalInWords(text);
    }
    Optionals.ifPresentOrElse(
        dashes,
        line -> DirectionWords.start(text, line, quarter, staff, signs),
        () -> DirectionWords.add(text, quarter, staff, signs));
  }

  /** Whether its dynamic is the goal of a hairpin or a sign that starts where it is attached. */
  private boolean isInsideHeldNote() {
    WrittenBar bar = signs.bar();
    return printedQuarter - quarter >= LATE_QUARTERS
        && signs.instrument().sustains()
        && Stream.concat(
                bar.cues.stream()
                    .map(WrittenCue::cue)
                    .filter(cue -> cue.kind() == Cue.Kind.DYNAMIC)
                    .map(Cue::quarter),
                bar.edges.stream()
                    .filter(edge -> edge.line() == SpanEdge.Line.WEDGE)
                    .map(SpanEdge::quarter))
            .anyMatch(place -> place >= quarter && place <= printedQuarter);
  }

  /** Pianos, the celesta, the vibraphone and bells. To others "Ped." names keys or low notes. */
  private boolean hasDamper() {
    return signs.instrument().program().orElse(0) < FIRST_ORGAN;
  }

  /** "Ped." and its star, typed as text. "Con Ped." leaves the pedalling to the player. */
  private void addPedalInWords(String text) {
    Words said = Words.of(text);
    double depth = said.figureOf(Meaning.PEDAL).orElse(0);
    if (text.equals("*")) {
      signs.stop(SpanEdge.Line.ANY_PEDAL, direction, 1, 0, 0, printedQuarter);
    } else if (!hasPedal && said.means(Meaning.SOSTENUTO_PEDAL)) {
      signs.start(
          SpanEdge.Line.SOSTENUTO, direction, 1, 0, 0, Cue.sostenutoPedal(quarter, quarter));
    } else if ((depth > 0 && depth < 1) || (!hasPedal && said.each().equals(List.of("ped")))) {
      signs.start(SpanEdge.Line.PEDAL, direction, 1, 0, 0, Cue.pedal(quarter, quarter, depth));
    }
  }

  private void readWedge(Element wedge) {
    double place = printedQuarter;
    boolean niente = wedge.is("niente", "yes");
    boolean opens = wedge.is("type", "crescendo");
    if (opens || wedge.is("type", "diminuendo")) {
      Cue cue =
          niente
              ? Cue.niente(place, place, opens)
              : opens ? Cue.crescendo(place, place) : Cue.diminuendo(place, place);
      signs.start(SpanEdge.Line.WEDGE, wedge, staff, 0, 0, cue.onStaff(staff));
    } else if (wedge.is("type", "stop")) {
      signs.stop(
          niente ? SpanEdge.Line.WEDGE_TO_NIENTE : SpanEdge.Line.WEDGE, wedge, staff, 0, 0, place);
    }
  }

  private void readPedal(Element pedal) {
    hasPedal = true;
    if (signs.instrument().sustains()
        && signs.instrument().program().orElse(0) < FIRST_SYNTHESIZER) {
      signs.warn("a pedal mark is not played on an instrument that has no sustaining pedal");
      return;
    }
    switch (pedal.attribute("type")) {
      case "start" -> signs.start(SpanEdge.Line.PEDAL, pedal, 1, 0, 0, Cue.pedal(quarter, quarter));
      case "sostenuto" ->
          signs.start(
              SpanEdge.Line.SOSTENUTO, pedal, 1, 0, 0, Cue.sostenutoPedal(quarter, quarter));
      case "stop" -> signs.stop(SpanEdge.Line.ANY_PEDAL, pedal, 1, 0, 0, printedQuarter);
      case "change" -> {
        signs.stop(SpanEdge.Line.PEDAL, pedal, 1, 0, 0, quarter);
        signs.start(SpanEdge.Line.PEDAL, pedal, 1, 0, 0, Cue.pedal(quarter, quarter));
      }
      default -> {}
    }
  }
}
