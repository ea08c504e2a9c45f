package dev.expressive.core.musicxml;

import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Words;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Family;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Technique;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads what a part's note sounds like, once it has its place: pitch, instrument, head and text.
 */
final class NoteReader {
  private static final int RIDE_CYMBAL = 51;

  private final PartEntry entry;
  private final Pitches pitches;
  private final OrnamentSigns ornaments;
  private final Map<String, Integer> namedVoices = new HashMap<>();
  private final BitSet tablatures = new BitSet();
  private final OrnamentWords ornamentWords = new OrnamentWords();
  private final List<WrittenNote> chord = new ArrayList<>();

  /** The program of the last pitched note; -1 for the part's own. */
  private int program = -1;

  private int count;
  private int sung;
  private boolean percussionClef;

  NoteReader(PartEntry entry, Pitches pitches) {
    this.entry = entry;
    this.pitches = pitches;
    ornaments = new OrnamentSigns(pitches, entry.part());
  }

  /** The share of its notes so far that have a syllable. */
  double sungShare() {
    return sung / (count + 1e-9);
  }

  /** Whether its clef is that of unpitched percussion, which has no key. */
  boolean isUnpitched() {
    return percussionClef;
  }

  void readClef(Element clef) {
    percussionClef = clef.text("sign").equals("percussion");
    tablatures.set(
        (int) Maths.clamp(clef.attribute("number", 1), 1, 64),
        clef.text("sign").equalsIgnoreCase("TAB"));
  }

  int voiceOf(Element note) {
    String name = note.text("voice");
    double number = name.isEmpty() ? 4 * note.staff() - 3 : Decimals.parse(name).orElse(0);
    return number >= 1 && number < 1000
        ? (int) number
        : namedVoices.computeIfAbsent(name, key -> 1000 + namedVoices.size());
  }

  void read(Element element, WrittenNote note, Signs signs) {
    if (!element.has("chord")) {
      endChord();
    }
    boolean sounds =
        readPitch(element, element.child("instrument"), note, signs)
            && (note.grace != null || note.quarters > 0);
    note.cueSized = element.has("cue");
    note.small = !note.cueSized && note.grace == null && element.child("type").is("size", "cue");
    Notations.read(element, note, entry.part(), signs);
    ornaments.read(element, note, signs);
    if (!note.cueSized && Lyrics.read(element, note.quarter, signs)) {
      sung++;
    }
    if (sounds) {
      count++;
      note.id = element.attribute("id");
      note.velocity = Directions.velocityOf(element.attribute("dynamics", 0));
      note.passes = Passes.of(element);
      note.onTablature = tablatures.get(note.staff);
      readHead(element, note, signs);
      if (element.attribute("attack", 0) != 0 || element.attribute("release", 0) != 0) {
        signs.warn("a note's own attack and release times are not played");
      }
      takeUpInstrument(element, note, signs);
      add(note, signs);
      addDoublings(element, note, signs);
    }
  }

  /** A doubling instrument has its own volume and pan. Two players on one staff share theirs. */
  private void takeUpInstrument(Element element, WrittenNote note, Signs signs) {
    if (!note.unpitched && !note.cueSized && note.program != program) {
      program = note.program;
      String id = entry.pitchedOf(element.child("instrument").attribute("id"));
      entry.mixer.takeUp(id).forEach(setting -> signs.add(Cue.message(note.quarter, setting)));
    }
  }

  private void endChord() {
    ChordSigns.share(chord);
    chord.clear();
  }

  void endBar(Signs signs) {
    endChord();
    ornamentWords.apply(signs.bar(), entry.part());
    Harmonics.resolve(signs.bar().notes, entry.part());
    ornaments.endBar();
  }

  /** A note for several instruments sounds on each, and a doubled part in both octaves. */
  private void addDoublings(Element element, WrittenNote note, Signs signs) {
    List<Element> instruments = element.children("instrument");
    for (int i = 1; i < instruments.size(); i++) {
      WrittenNote other = note.clone();
      other.id = "";
      if (readPitch(element, instruments.get(i), other, signs)
          && (other.pitch != note.pitch || other.program != note.program)) {
        add(other, signs);
      }
    }
    double doubled = note.pitch + pitches.doubling();
    if (doubled != note.pitch && !note.unpitched && doubled >= 0 && doubled <= 127) {
      WrittenNote other = note.clone();
      other.id = "";
      other.pitch = doubled;
      add(other, signs);
    }
  }

  private void add(WrittenNote note, Signs signs) {
    chord.add(note);
    signs.score().countNote();
    signs.bar().notes.add(note);
  }

  private boolean readPitch(Element element, Element instrument, WrittenNote note, Signs signs) {
    Element unpitched = element.child("unpitched");
    if (unpitched.exists()) {
      note.pitch = entry.drumKeys.keyOf(element, instrument.attribute("id"), signs);
      note.unpitched = true;
    } else if (element.has("pitch")) {
      note.pitch = pitches.sounding(element.child("pitch"), note.staff);
      note.unpitched = entry.isDrumKey(instrument.attribute("id"));
      note.program = note.unpitched ? -1 : entry.programOf(instrument.attribute("id"));
      if (note.pitch < 0 || note.pitch > 127) {
        signs.warn("a note outside MIDI's range of pitch is left out");
        return false;
      }
    }
    return unpitched.exists() || element.has("pitch");
  }

  private void readHead(Element element, WrittenNote note, Signs signs) {
    Element head = element.child("notehead");
    if (!head.exists()) {
      return;
    }
    Family family = entry.part().family();
    boolean stringed = family == Family.PLUCKED || family == Family.BOWED;
    // Elsewhere brackets round a note are an editor's.
    if (head.is("parentheses", "yes") && (note.unpitched || family == Family.PLUCKED)) {
      note.mark(Mark.GHOST);
    }
    if (head.text().equals("slash")) {
      slash(note, entry, signs);
    } else if (head.text().equals("diamond") && stringed) {
      note.harmonic =
          note.harmonic == null || note.harmonic == Harmonics.Role.UNSAID
              ? Harmonics.Role.TOUCHING
              : note.harmonic;
    } else if (head.text().equals("x") && !note.unpitched && stringed) {
      note.technique = Technique.DEAD;
    } else if (head.text().equals("x") && !note.unpitched && family == Family.BLOWN) {
      note.mark(Mark.GHOST);
    } else if (head.text().matches("x|diamond") && !note.unpitched && note.harmonic == null) {
      signs.warn("a note with a cross or a diamond for its head is played as an ordinary one");
    }
  }

  /** A drummer keeps time under slashes, and any other player takes the chord. */
  static void slash(WrittenNote note, PartEntry entry, Signs signs) {
    Words name = Words.of(entry.part().name());
    if (entry.isOnDrumChannel()
        || name.has("drum*", "percussion", "schlagzeug", "batteri*")
        || (note.unpitched
            && entry.part().program().orElse(0) == 0
            && !name.has("piano*", "key*", "chord*", "rhythm"))) {
      note.pitch = RIDE_CYMBAL;
      note.unpitched = true;
      signs.warn("slashes in a drum part are played on the ride cymbal");
    } else {
      note.unpitched = false;
      note.mark(Mark.SLASH);
    }
  }
}
