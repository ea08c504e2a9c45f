package dev.expressive.core.musicxml;

import dev.expressive.core.internal.Limits;
import dev.expressive.core.internal.Names;
import java.util.BitSet;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The signs in a bar that steer the playing order. */
final class Signposts {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,4})(?:\\.?\\s*[-–]\\s*(\\d{1,4}))?");

  boolean repeatStart;

  /** How often the passage that ends here is played; 0 if none ends here. */
  int repeatTimes;

  boolean repeatsAfterJump;

  /** The passes on which the ending that starts here is taken; null if none starts. */
  @Nullable BitSet ending;

  boolean endingStops;
  @Nullable String segno;
  @Nullable String coda;
  @Nullable String dalSegno;
  @Nullable String toCoda;
  boolean daCapo;
  boolean fine;

  /** A coda sign with nothing to say whether it is the way out or the goal. */
  boolean codaSign;

  /** Whether that sign stands in the first half of its bar. */
  boolean codaSignLeads;

  void readBarline(Element barline) {
    Element repeat = barline.child("repeat");
    repeatStart |= repeat.is("direction", "forward");
    if (repeat.is("direction", "backward")) {
      repeatTimes = (int) Math.max(1, repeat.attribute("times", 2));
      repeatsAfterJump = repeat.is("after-jump", "yes");
    }
    Element volta = barline.child("ending");
    if (volta.is("type", "start")) {
      ending =
          passes(volta.attribute("number").isEmpty() ? volta.text() : volta.attribute("number"));
    } else if (volta.exists()) {
      endingStops = true;
    }
    readSound(barline);
  }

  /** A sound element's jumps; a barline has the first two as well. */
  void readSound(Element sound) {
    segno = named(sound, "segno", segno);
    coda = named(sound, "coda", coda);
    dalSegno = named(sound, "dalsegno", dalSegno);
    toCoda = named(sound, "tocoda", toCoda);
    daCapo |= sound.is("dacapo", "yes");
    fine |= !sound.attribute("fine").isEmpty();
  }

  void readWords(String text) {
    String words = Names.fold(text) + " ";
    if (words.matches("(d ?c|da capo) .*|.* da capo (al .*)?|.* d c (al .*)?")) {
      daCapo = dalSegno == null;
    } else if (words.matches("(d ?s|dal segno) .*|.* dal segno .*")) {
      dalSegno = Objects.requireNonNullElse(dalSegno, "");
    } else if (words.equals("fine ")) {
      fine = true;
    } else if (words.matches("(to|al|alla|zur) coda |to ")) {
      toCoda = Objects.requireNonNullElse(toCoda, "");
    } else if (words.equals("coda ")) {
      coda = Objects.requireNonNullElse(coda, "");
    }
  }

  private static @Nullable String named(Element sound, String attribute, @Nullable String old) {
    return sound.attribute(attribute).isEmpty() ? old : sound.attribute(attribute);
  }

  /** "1, 2" or "1.-3." as a set. One pass past the limit stands for all later ones. */
  private static BitSet passes(String text) {
    BitSet passes = new BitSet();
    Matcher range = RANGE.matcher(text);
    while (range.find()) {
      int first = passOf(range.group(1));
      int last = range.group(2) == null ? first : passOf(range.group(2));
      passes.set(Math.min(first, last), Math.max(first, last) + 1);
    }
    return passes;
  }

  private static int passOf(String digits) {
    return Math.min(Integer.parseInt(digits), Limits.PASSES + 1);
  }
}
