package dev.expressive.core.musicxml;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Limits;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Meaning;
import dev.expressive.core.internal.Quarters;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Family;
import dev.expressive.core.score.Grace;
import dev.expressive.core.score.Part;
import java.util.ArrayList;
import java.util.List;

/** Reads one part's bars, and keeps what carries from bar to bar: divisions, key, transposition. */
final class PartReader {
  /** A part is sung if it has a syllable for at least this share of its notes. */
  private static final double SUNG_SHARE = 0.25;

  private final WrittenScore score;
  private final PartEntry entry;
  private final int index;
  private final List<WrittenBar> bars = new ArrayList<>();
  private final NoteValues values = new NoteValues();
  private final Pitches pitches = new Pitches();
  private final MeasureStyles styles = new MeasureStyles();
  private final NoteReader notes;
  private int staves = 1;

  PartReader(WrittenScore score, PartEntry entry) {
    this.score = score;
    this.entry = entry;
    this.index = score.parts.size();
    notes = new NoteReader(entry, pitches);
  }

  /** As the part list has it; but a line with a text is a singer's, whatever plays it. */
  Part part() {
    Part part = entry.part().withStaves(staves);
    if (!isSung() || staves > 1) {
      return part;
    }
    boolean unknown = !part.program().isPresent();
    return unknown
        ? part.withProgram(Part.named("voice").program().getAsInt())
        : part.sustains() ? part.withFamily(Family.SUNG) : part;
  }

  boolean isSung() {
    return notes.sungShare() >= SUNG_SHARE;
  }

  PartEntry entry() {
    return entry;
  }

  List<WrittenBar> bars() {
    return bars;
  }

  boolean hasBars() {
    return !bars.isEmpty();
  }

  /** Gives what reads the bar's content. */
  XmlVisitor startBar(String number) {
    score.countSign();
    WrittenBar bar = new WrittenBar(number.isEmpty() ? Integer.toString(bars.size() + 1) : number);
    bars.add(bar);
    pitches.newBar();
    KeySignature opening = pitches.signature(notes.isUnpitched());
    Signs signs = new Signs(score, bar, index);
    BarContent content = new BarContent(bar, signs);
    return new XmlVisitor() {
      @Override
      public void child(XmlTag tag) {
        int line = tag.line();
        tag.hold(
            element -> {
              try {
                content.read(element);
              } catch (ExpressiveException e) {
                throw e.at("line " + line + ", bar " + bar.number);
              }
            });
      }

      @Override
      public void end() {
        bar.key = bar.key == null ? opening : bar.key;
        PassDynamics.settle(bar);
        notes.endBar(signs);
        styles.apply(bars, signs, entry);
      }
    };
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
        case "direction" -> readDirection(element);
        case "sound" -> readSound(element, clock.now(), Sounds.Beside.NOTHING);
        case "barline" -> Directions.readBarline(element, clock.now(), signs);
        case "harmony" -> ChordSymbols.read(element, offsetOf(element), pitches, signs);
        case "figured-bass" -> signs.passOver(element);
        default -> {}
      }
    }

    private void readDirection(Element direction) {
      double printed = offsetOf(direction);
      double heard = direction.child("offset").is("sound", "yes") ? printed : clock.now();
      Sounds.Beside beside = Directions.read(direction, heard, printed, signs);
      readSound(direction.child("sound"), heard, beside);
    }

    private void readSound(Element sound, double quarter, Sounds.Beside beside) {
      if (beside.words().means(Meaning.ARCO) || sound.is("pizzicato", "no")) {
        entry.takeBow();
      }
      if (sound.exists()) {
        double place = sound.has("offset") ? offsetOf(sound) : quarter;
        Sounds.read(sound, place, signs, beside);
        entry.change(sound);
        entry
            .mixer
            .change(sound)
            .forEach(setting -> signs.add(Cue.message(place, setting), Passes.of(sound), 0));
      }
    }

    private double offsetOf(Element element) {
      return Quarters.snap(Math.max(0, clock.now() + values.quarters(element.number("offset", 0))));
    }

    private void readAttributes(Element attributes) {
      if (attributes.has("divisions")) {
        values.setDivisions(attributes.number("divisions", 0));
      }
      staves = Math.max(staves, (int) Maths.clamp(attributes.number("staves", 1), 1, 64));
      attributes.children("transpose").forEach(pitches::readTranspose);
      attributes.children("clef").forEach(notes::readClef);
      attributes.children("measure-style").forEach(styles::read);
      if (attributes.has("key")) {
        pitches.readKey(attributes.child("key"));
        bar.key =
            bar.key == null || clock.now() == 0 ? pitches.signature(notes.isUnpitched()) : bar.key;
      } else if (attributes.has("transpose") && clock.now() == 0) {
        bar.key = pitches.signature(notes.isUnpitched());
      }
      if (bar.metre == null) {
        bar.metre = TimeSignatures.read(attributes.child("time"));
      }
      for (Element directive : attributes.children("directive")) {
        DirectionWords.add(Glyphs.spelled(directive.text()), clock.now(), 1, signs);
      }
    }

    private void readNote(Element element) {
      boolean inChord = element.has("chord");
      WrittenNote note = new WrittenNote();
      note.part = index;
      note.staff = element.staff();
      note.voice = inChord && !element.has("voice") ? chordVoice : notes.voiceOf(element);
      if (element.has("grace")) {
        placeGrace(element, note, inChord);
      } else {
        place(element, note, inChord);
      }
      chordVoice = note.voice;
      notes.read(element, note, signs);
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
      double percent = grace.attribute(onBeat ? "steal-time-following" : "steal-time-previous", 0);
      note.stolenShare = (float) Maths.clamp(percent / 100, 0, 1);
      if (!grace.is("slash", "yes") && grace.attribute("steal-time-previous").isEmpty()) {
        graces.add(note);
      }
      if (grace.attribute("make-time", 0) > 0) {
        signs.warn("a grace note's make-time is not played");
      }
    }

    /** A lone grace note or chord without a slash leans on the main note that follows. */
    private void markAppoggiatura() {
      if (graceOrder == 1) {
        graces.forEach(grace -> grace.grace = Grace.ON_BEAT);
      }
      endGraces();
    }

    private void endGraces() {
      graces.clear();
      graceOrder = 0;
    }
  }
}
