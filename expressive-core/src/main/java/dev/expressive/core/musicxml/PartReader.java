package dev.expressive.core.musicxml;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Limits;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Quarters;
import dev.expressive.core.score.Grace;
import dev.expressive.core.score.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads one part's bars, and keeps what carries from bar to bar: divisions, key, transposition. */
final class PartReader {
  private final WrittenScore score;
  private final PartEntry entry;
  private final int index;
  private final NoteValues values = new NoteValues();
  private final Pitches pitches = new Pitches();
  private final Map<String, Integer> namedVoices = new HashMap<>();
  private int staves = 1;
  private boolean hasBars;

  PartReader(WrittenScore score, PartEntry entry) {
    this.score = score;
    this.entry = entry;
    this.index = score.parts.size();
  }

  Part part() {
    return entry.part().withStaves(staves);
  }

  boolean hasBars() {
    return hasBars;
  }

  void readBar(XmlCursor xml, WrittenBar bar) {
    hasBars = true;
    pitches.newBar();
    BarContent content = new BarContent(bar, new Signs(score, bar, index));
    while (xml.nextChild()) {
      int line = xml.line();
      Element element = xml.element();
      try {
        content.read(element);
      } catch (ExpressiveException e) {
        throw e.at("line " + line + ", bar " + bar.number);
      }
    }
    content.endGraces();
  }

  private int voiceOf(Element note) {
    String name = note.text("voice");
    double number = name.isEmpty() ? 4 * note.staff() - 3 : Decimals.parse(name).orElse(0);
    return number >= 1 && number < 1000
        ? (int) number
        : namedVoices.computeIfAbsent(name, key -> 1000 + namedVoices.size());
  }

  /** The reading of one bar of this part. */
  private final class BarContent {
    private final WrittenBar bar;
    private final Signs signs;
    private final BarClock clock = new BarClock();
    private final List<WrittenNote> graces = new ArrayList<>();
    private double chordStart;
    private int chordVoice = 1;
    private int graceOrder;

    BarContent(WrittenBar bar, Signs signs) {
      this.bar = bar;
      this.signs = signs;
    }

    void read(Element element) {
      switch (element.name()) {
        case "note" -> readNote(element);
        case "backup" -> {
          endGraces();
          clock.jump(-values.counted(element));
        }
        case "forward" -> {
          clock.jump(values.counted(element));
          bar.filledQuarters = Math.max(bar.filledQuarters, clock.now());
        }
        case "attributes" -> readAttributes(element);
        case "direction" -> Directions.read(element, placeOf(element), signs);
        case "sound" -> Directions.readSound(element, placeOf(element), signs, true);
        case "barline" -> Directions.readBarline(element, signs);
        default -> {}
      }
    }

    private double placeOf(Element direction) {
      return Quarters.snap(
          Math.max(0, clock.now() + values.quarters(direction.number("offset", 0))));
    }

    private void readAttributes(Element attributes) {
      if (attributes.has("divisions")) {
        values.setDivisions(attributes.number("divisions", 0));
      }
      staves = Math.max(staves, (int) Maths.clamp(attributes.number("staves", 1), 1, 64));
      attributes.children("transpose").forEach(pitches::readTranspose);
      if (attributes.has("key")) {
        pitches.readKey(attributes.child("key"));
        bar.fifths = bar.fifths == null ? Integer.valueOf(pitches.soundingFifths()) : bar.fifths;
      }
      if (bar.metre == null) {
        bar.metre = TimeSignatures.read(attributes.child("time"));
      }
    }

    private void readNote(Element element) {
      boolean inChord = element.has("chord");
      boolean grace = element.has("grace");
      WrittenNote note = new WrittenNote();
      note.part = index;
      note.staff = element.staff();
      note.voice = inChord && !element.has("voice") ? chordVoice : voiceOf(element);
      if (grace) {
        placeGrace(element, note, inChord);
      } else {
        place(element, note, inChord);
      }
      chordVoice = note.voice;
      boolean sounds = readPitch(element, note) && (grace || note.quarters > 0);
      Notations.read(element, note, pitches, signs);
      if (sounds) {
        note.id = element.attribute("id");
        note.cueSized = element.has("cue");
        note.velocity = Directions.velocityOf(element.attribute("dynamics", 0));
        score.countNote();
        bar.notes.add(note);
      }
    }

    private void place(Element element, WrittenNote note, boolean inChord) {
      double counted = values.counted(element);
      note.quarters = Quarters.snap(values.exact(element, counted));
      Limits.checkQuarters(note.quarters);
      if (!inChord) {
        markAppoggiatura();
        chordStart = clock.now();
        clock.advance(counted, note.quarters);
        if (values.hasDivisions() || !NoteValues.isBarRest(element)) {
          bar.filledQuarters = Math.max(bar.filledQuarters, clock.now());
        }
      }
      note.quarter = chordStart;
    }

    private void placeGrace(Element element, WrittenNote note, boolean inChord) {
      Element grace = element.child("grace");
      graceOrder += inChord ? 0 : 1;
      note.graceOrder = graceOrder;
      note.quarter = clock.now();
      note.quarters = Maths.clamp(NoteValues.printed(element), 1.0 / 16, 4);
      boolean onBeat = !grace.attribute("steal-time-following").isEmpty();
      note.grace = onBeat ? Grace.ON_BEAT : Grace.BEFORE_BEAT;
      if (!grace.is("slash", "yes") && grace.attribute("steal-time-previous").isEmpty()) {
        graces.add(note);
      }
    }

    /** A lone grace note or chord without a slash leans on the main note that follows. */
    private void markAppoggiatura() {
      if (graceOrder == 1) {
        graces.forEach(grace -> grace.grace = Grace.ON_BEAT);
      }
      endGraces();
    }

    void endGraces() {
      graces.clear();
      graceOrder = 0;
    }

    private boolean readPitch(Element element, WrittenNote note) {
      Element unpitched = element.child("unpitched");
      if (unpitched.exists()) {
        int step = unpitched.has("display-step") ? Pitches.stepOf(unpitched, "display-") : 0;
        note.pitch = entry.drumKey(element.child("instrument").attribute("id"), step);
        note.unpitched = true;
      } else if (element.has("pitch")) {
        note.pitch = pitches.sounding(element.child("pitch"), note.staff);
        note.unpitched = entry.isOnDrumChannel();
        if (note.pitch < 0 || note.pitch > 127) {
          signs.warn("a note outside MIDI's range of pitch is left out");
          return false;
        }
      }
      return unpitched.exists() || element.has("pitch");
    }
  }
}
