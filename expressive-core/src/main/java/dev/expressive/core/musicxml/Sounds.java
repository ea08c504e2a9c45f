package dev.expressive.core.musicxml;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Meaning;
import dev.expressive.core.internal.Words;
import dev.expressive.core.score.Cue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads a sound element, which says what a direction means for playback. */
final class Sounds {
  /** What the direction around a sound element has said already, and need not be said twice. */
  record Beside(boolean dynamic, boolean pedal, boolean metronome, Words words, int staff) {
    static final Beside NOTHING = new Beside(false, false, false, Words.of(""), 0);

    /** Words on the direction's staff, or on all if it names none. */
    Cue cueOf(double quarter, String text) {
      return staff == 0 ? Cue.words(quarter, text) : Cue.words(quarter, text).onStaff(staff);
    }
  }

  private Sounds() {}

  static void read(Element sound, double quarter, Signs signs, Beside beside) {
    Signposts signposts = new Signposts(quarter);
    signposts.readSound(sound);
    signs.add(signposts);
    Consumer<Cue> cues = cue -> signs.add(cue, Passes.of(sound), 0);
    if (!sound.attribute("tempo").isEmpty()) {
      Metronomes.tempo(sound.attribute("tempo", 0), quarter, signs)
          .map(mark -> beside.metronome() ? mark : Cue.playbackTempo(quarter, mark.value()))
          .ifPresent(cues);
    }
    double velocity = Directions.velocityOf(sound.attribute("dynamics", 0));
    if (!beside.dynamic() && velocity > 0) {
      cues.accept(Cue.dynamic(quarter, velocity));
    }
    Element swing = sound.child("swing");
    if (swing.exists()) {
      double ratio =
          swing.has("straight") ? 1 : swing.number("first", 2) / swing.number("second", 1);
      cues.accept(
          Cue.swing(
              quarter,
              ratio >= 0.1 && ratio <= 10 ? ratio : 1,
              swing.text("swing-type").equals("16th")));
    }
    techniquesOf(sound, beside.words()).forEach(words -> cues.accept(beside.cueOf(quarter, words)));
    readPedals(sound, quarter, signs, beside.pedal());
    warnOfUnplayed(sound.child("play"), signs);
  }

  static void warnOfUnplayed(Element play, Signs signs) {
    for (Element sign : play.children()) {
      if (!sign.name().equals("mute")) {
        signs.passOver(sign);
      }
    }
  }

  /** The words that would say the same, unless the printed ones do. */
  private static List<String> techniquesOf(Element sound, Words printed) {
    List<String> words = new ArrayList<>(0);
    if (sound.is("pizzicato", "yes") && !printed.means(Meaning.PIZZICATO)) {
      words.add("pizz.");
    } else if (sound.is("pizzicato", "no") && !printed.means(Meaning.ARCO)) {
      words.add("arco");
    }
    String mute = sound.child("play").text("mute");
    if (mute.equals("off") ? !printed.unmutes() : !mute.isEmpty() && !printed.means(Meaning.MUTE)) {
      words.add(mute.equals("off") ? "senza sord." : "con sord.");
    }
    return words;
  }

  private static void readPedals(Element sound, double quarter, Signs signs, boolean printed) {
    double damper = depthOf(sound, "damper-pedal");
    if (!printed || (damper > 0 && damper < 1)) {
      press(
          SpanEdge.Line.PEDAL,
          damper,
          sound,
          signs,
          Cue.pedal(quarter, quarter, Math.max(0, damper)));
    }
    if (!printed) {
      press(
          SpanEdge.Line.SOSTENUTO,
          depthOf(sound, "sostenuto-pedal"),
          sound,
          signs,
          Cue.sostenutoPedal(quarter, quarter));
    }
    press(
        SpanEdge.Line.SOFT_PEDAL,
        depthOf(sound, "soft-pedal"),
        sound,
        signs,
        Cue.softPedal(quarter, quarter));
  }

  private static void press(
      SpanEdge.Line pedal, double depth, Element sound, Signs signs, Cue cue) {
    if (depth >= 0) {
      signs.stop(pedal, sound, 1, 0, 0, cue.quarter());
    }
    if (depth > 0) {
      signs.start(pedal, sound, 1, 0, 0, cue);
    }
  }

  /** From 0 for "no" to 1 for "yes"; -1 if the pedal is not named. */
  private static double depthOf(Element sound, String pedal) {
    if (sound.attribute(pedal).isEmpty()) {
      return -1;
    }
    return sound.is(pedal, "yes") ? 1 : Maths.clamp(sound.attribute(pedal, 0) / 100, 0, 1);
  }
}
