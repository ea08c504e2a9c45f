package dev.expressive.core.musicxml;

import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.DynamicSign;
import dev.expressive.core.internal.Words;
import dev.expressive.core.score.Cue;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what stands above and below the staff: words, dynamics, lines, tempos and signposts. */
final class Directions {
  private static final Pattern FIGURES =
      Pattern.compile("(\\d+(?:[.,]\\d+)?)(?:\\s*[-–]\\s*(\\d+))?");

  /** MusicXML gives dynamics as a percentage of this velocity. */
  private static final double FORTE_VELOCITY = 90;

  private final Element direction;
  private final double quarter;
  private final int staff;
  private final Signs signs;
  private final StringJoiner words = new StringJoiner(" ");
  private Optional<Element> dashes = Optional.empty();
  private boolean hasDynamic;

  private Directions(Element direction, double quarter, Signs signs) {
    this.direction = direction;
    this.quarter = quarter;
    this.staff = direction.staff();
    this.signs = signs;
  }

  static void read(Element direction, double quarter, Signs signs) {
    Directions reading = new Directions(direction, quarter, signs);
    for (Element type : direction.children("direction-type")) {
      type.children().forEach(reading::readSign);
    }
    reading.addWords();
    readSound(direction.child("sound"), quarter, signs, !reading.hasDynamic);
  }

  /**
   * A percentage as a velocity; 0 for none. A printed note that a program muted is still played.
   */
  static double velocityOf(double percent) {
    return percent > 2 ? Math.min(127, percent / 100 * FORTE_VELOCITY) : 0;
  }

  static void readSound(Element sound, double quarter, Signs signs, boolean withDynamics) {
    signs.bar().signposts.readSound(sound);
    if (!sound.attribute("tempo").isEmpty()) {
      addTempo(sound.attribute("tempo", 0), quarter, signs);
    }
    double velocity = velocityOf(sound.attribute("dynamics", 0));
    if (withDynamics && velocity > 0) {
      signs.add(Cue.dynamic(quarter, velocity));
    }
    Element swing = sound.child("swing");
    if (swing.exists()) {
      double ratio =
          swing.has("straight") ? 1 : swing.number("first", 2) / swing.number("second", 1);
      signs.add(
          Cue.swing(
              quarter,
              ratio >= 0.1 && ratio <= 10 ? ratio : 1,
              swing.text("swing-type").equals("16th")));
    }
    String damper = sound.attribute("damper-pedal");
    if (!damper.isEmpty()) {
      signs.stop(SpanEdge.Line.PEDAL, sound, 1, 0, 0, quarter);
      if (damper.equals("yes") || sound.attribute("damper-pedal", 0) >= 50) {
        signs.start(SpanEdge.Line.PEDAL, sound, 1, 0, 0, Cue.pedal(quarter, quarter));
      }
    }
  }

  static void readBarline(Element barline, Signs signs) {
    WrittenBar bar = signs.bar();
    bar.signposts.readBarline(barline);
    if (!barline.is("location", "left") && !barline.is("location", "middle")) {
      bar.doubleBarAtEnd |= barline.text("bar-style").matches("(light|heavy)-(light|heavy)");
      bar.fermataAtEnd |= barline.has("fermata");
    }
  }

  static void readDynamics(Element dynamics, double quarter, int staff, Signs signs) {
    for (Element sign : dynamics.children()) {
      addText(
          sign.name().equals("other-dynamics") ? sign.text() : sign.name(), quarter, staff, signs);
    }
  }

  private static void addText(String text, double quarter, int staff, Signs signs) {
    if (!addSignsIn(text, quarter, staff, signs) && !text.isBlank()) {
      signs.add(Cue.words(quarter, text).onStaff(staff));
    }
  }

  /**
   * Adds the dynamic signs among words, as in "sempre pp", and tells whether they are all there is.
   */
  private static boolean addSignsIn(String text, double quarter, int staff, Signs signs) {
    List<String> each = Words.of(text).each();
    boolean onlySigns = true;
    for (String word : each) {
      String sign =
          word.equals("forte") ? "f" : word.equals("piano") && each.size() > 1 ? "p" : word;
      boolean leadsOrEnds = word.equals(each.get(0)) || word.equals(each.get(each.size() - 1));
      boolean isSign =
          DynamicSign.isSign(sign)
              && leadsOrEnds
              && each.size() <= 4
              && !text.matches("(?s).*\\b[PFN]\\b.*");
      if (isSign) {
        signs.add(Cue.dynamic(quarter, sign).onStaff(staff));
      }
      onlySigns &= isSign;
    }
    return onlySigns;
  }

  private static void addTempo(double tempo, double quarter, Signs signs) {
    if (tempo >= 1 && tempo <= 10_000) {
      signs.add(Cue.tempo(quarter, tempo));
    } else {
      signs.warn("a tempo outside 1 to 10,000 is passed over");
    }
  }

  private void readSign(Element sign) {
    Signposts signposts = signs.bar().signposts;
    switch (sign.name()) {
      case "words" -> words.add(sign.text());
      case "dynamics" -> {
        hasDynamic = true;
        readDynamics(sign, quarter, staff, signs);
      }
      case "wedge" -> readWedge(sign);
      case "pedal" -> readPedal(sign);
      case "dashes" -> {
        dashes = sign.is("type", "start") ? Optional.of(sign) : dashes;
        if (sign.is("type", "stop")) {
          signs.stop(SpanEdge.Line.DASHES, sign, staff, 0, 0, quarter);
        }
      }
      case "metronome" -> readMetronome(sign);
      case "segno" -> signposts.segno = Objects.requireNonNullElse(signposts.segno, "");
      case "coda" -> {
        signposts.codaSign = true;
        signposts.codaSignLeads = quarter == 0;
      }
      default -> {}
    }
  }

  private void addWords() {
    String text = XmlCursor.shortened(words.toString().strip());
    if (text.isEmpty()) {
      return;
    }
    signs.bar().signposts.readWords(text);
    if (dashes.isPresent()) {
      addSignsIn(text, quarter, staff, signs);
      signs.start(
          SpanEdge.Line.DASHES, dashes.get(), staff, 0, 0, Cue.words(quarter, text).onStaff(staff));
    } else {
      addText(text, quarter, staff, signs);
    }
  }

  private void readWedge(Element wedge) {
    switch (wedge.attribute("type")) {
      case "crescendo" ->
          signs.start(
              SpanEdge.Line.WEDGE,
              wedge,
              staff,
              0,
              0,
              Cue.crescendo(quarter, quarter).onStaff(staff));
      case "diminuendo" ->
          signs.start(
              SpanEdge.Line.WEDGE,
              wedge,
              staff,
              0,
              0,
              Cue.diminuendo(quarter, quarter).onStaff(staff));
      case "stop" -> signs.stop(SpanEdge.Line.WEDGE, wedge, staff, 0, 0, quarter);
      default -> {}
    }
  }

  private void readPedal(Element pedal) {
    String type = pedal.attribute("type");
    if (type.equals("stop") || type.equals("change")) {
      signs.stop(SpanEdge.Line.PEDAL, pedal, 1, 0, 0, quarter);
    }
    if (type.equals("start") || type.equals("change")) {
      signs.start(SpanEdge.Line.PEDAL, pedal, 1, 0, 0, Cue.pedal(quarter, quarter));
    }
  }

  /** A sound element beside the mark outranks it. A range, "60-72", means its middle. */
  private void readMetronome(Element metronome) {
    Matcher figures = FIGURES.matcher(metronome.text("per-minute"));
    double beat =
        NoteValues.of(metronome.text("beat-unit"), metronome.children("beat-unit-dot").size());
    if (beat > 0 && figures.find() && direction.child("sound").attribute("tempo", 0) <= 0) {
      double low = Decimals.parse(figures.group(1)).orElse(0);
      double high = figures.group(2) == null ? low : Decimals.parse(figures.group(2)).orElse(0);
      addTempo(beat * (low + high) / 2, quarter, signs);
    }
  }
}
