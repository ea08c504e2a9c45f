package dev.expressive.core.musicxml;

import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Optionals;
import dev.expressive.core.internal.Words;
import dev.expressive.core.score.Family;
import dev.expressive.core.score.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What the part list says of a part: its name and its instruments, and which of them is in hand.
 */
final class PartEntry {
  private static final int UNKNOWN = -1;
  private static final int PIZZICATO_STRINGS = 45;
  private static final int STRINGS = 48;

  /** The General MIDI programs below it are keyboards and mallets. */
  private static final int FIRST_SUSTAINED = 16;

  final DrumKeys drumKeys;
  final Mixer mixer;

  private final Part part;
  private final Element midi;
  private final boolean plugIn;
  private final boolean onDrumChannel;
  private final Map<String, Integer> programs = new HashMap<>();

  /** For the instruments that name a channel, whether it is the drums'. */
  private final Map<String, Boolean> drumChannels = new LinkedHashMap<>();

  /** The instrument of the notes that name none. */
  private String current;

  PartEntry(Element entry) {
    Element first = entry.child("score-instrument");
    midi = entry.child("midi-instrument");
    drumKeys = new DrumKeys(entry);
    plugIn =
        isPlugIn(first.child("virtual-instrument").text("virtual-library"))
            || isPlugIn(entry.text("midi-device"));
    mixer = new Mixer(entry, plugIn);
    String name = entry.text("part-name").replaceAll("\\s+", " ");
    Part named = Part.named(name.equals("MusicXML Part") ? "" : name);
    Map<String, Element> midis = new HashMap<>();
    entry
        .children("midi-instrument")
        .forEach(each -> midis.putIfAbsent(each.attribute("id"), each));
    midis.forEach((id, each) -> programs.put(id, writtenProgram(each)));
    for (Element instrument : entry.children("score-instrument")) {
      String id = instrument.attribute("id");
      programs.put(id, programOf(instrument, programs.getOrDefault(id, UNKNOWN), UNKNOWN));
    }
    current = (first.exists() ? first : midi).attribute("id");
    int program =
        programOf(
            first,
            writtenProgram(midis.getOrDefault(current, midi)),
            named.program().orElse(UNKNOWN));
    programs.put(current, program);
    boolean sung =
        first.text("instrument-sound").startsWith("voice")
            || Words.of(name).has("voice", "vocal*", "singstimme", "gesang", "chant", "canto");
    Part playing = program == UNKNOWN ? named : named.withProgram(program);
    part = sung && playing.sustains() ? playing.withFamily(Family.SUNG) : playing;
    onDrumChannel =
        midi.text("midi-channel").equals("10") && program <= 0 && !named.program().isPresent();
    for (Element instrument : entry.children("score-instrument")) {
      int own = programs.getOrDefault(instrument.attribute("id"), UNKNOWN);
      if (own > 0 && !drumKeys.has(instrument.attribute("id"))) {
        drumChannels.put(instrument.attribute("id"), false);
      }
    }
    entry.children("midi-instrument").forEach(this::readChannel);
  }

  private void readChannel(Element instrument) {
    String id = instrument.attribute("id");
    if (instrument.has("midi-channel")) {
      // Some programs count channels on past 10 for any instrument.
      drumChannels.put(
          id,
          instrument.text("midi-channel").equals("10")
              && (programs.getOrDefault(id, UNKNOWN) <= 0 || instrument.has("midi-unpitched"))
              && part.program().orElse(0) < FIRST_SUSTAINED);
    }
  }

  Part part() {
    return part;
  }

  /** The part as percussion. On the drum channel a program chooses the kit. */
  Part drums() {
    int kit = plugIn || !midi.text("midi-channel").equals("10") ? UNKNOWN : writtenProgram(midi);
    return kit > 0 ? part.asPercussion().withProgram(kit) : part.asPercussion();
  }

  /** Whether its pitched notes are really drum keys, as in a file converted from MIDI. */
  boolean isOnDrumChannel() {
    return onDrumChannel;
  }

  /** The same of a pitched note of one instrument: a glockenspiel among the drums is no drum. */
  boolean isDrumKey(String instrumentId) {
    return programs.size() > 1
        ? drumChannels.getOrDefault(pitchedOf(instrumentId), onDrumChannel)
        : onDrumChannel;
  }

  /**
   * The instrument of a pitched note: the one it names, or the one in hand, unless that is a drum.
   */
  String pitchedOf(String instrumentId) {
    if (programs.containsKey(instrumentId)) {
      return instrumentId;
    }
    return drumChannels.getOrDefault(current, false) || drumKeys.has(current)
        ? drumChannels.keySet().stream()
            .filter(id -> !drumChannels.getOrDefault(id, true) && !drumKeys.has(id))
            .findFirst()
            .orElse(current)
        : current;
  }

  /** "Arco" ends a pizzicato that a program has begun. */
  void takeBow() {
    if (programs.getOrDefault(current, UNKNOWN) == PIZZICATO_STRINGS) {
      int bowed =
          Stream.of(part, Part.named(part.name()))
              .filter(each -> each.family() == Family.BOWED)
              .mapToInt(each -> each.program().orElse(STRINGS))
              .findFirst()
              .orElse(STRINGS);
      Optionals.ifPresentOrElse(
          programs.entrySet().stream().filter(each -> each.getValue() == bowed).findFirst(),
          each -> current = each.getKey(),
          () -> programs.put(current, bowed));
    }
  }

  /** What a listener might not expect of the part, if it has pitched notes. */
  List<String> doubts(Part played) {
    List<String> doubts = new ArrayList<>();
    if (!played.program().isPresent() && !played.isKeyboard() && !played.name().isEmpty()) {
      doubts.add("the instrument is not known, and is played as a piano");
    }
    if (mixer.startsSilent()) {
      doubts.add("the volume is 0, so the part is not heard");
    }
    return doubts;
  }

  /** The program of a note that names this instrument or none; -1 if it is the part's own. */
  int programOf(String instrumentId) {
    int program = programs.getOrDefault(pitchedOf(instrumentId), UNKNOWN);
    return program == part.program().orElse(0) ? UNKNOWN : program;
  }

  /** Takes the changes of instrument in a sound element. */
  void change(Element sound) {
    Map<String, Element> changes = new HashMap<>();
    for (Element change : sound.children("instrument-change")) {
      changes.put(change.attribute("id"), change);
      take(change.attribute("id"), programOf(change, UNKNOWN, UNKNOWN));
    }
    for (Element instrument : sound.children("midi-instrument")) {
      String id = instrument.attribute("id");
      Element described = changes.get(id);
      int written = writtenProgram(instrument);
      take(
          id,
          described != null ? programOf(described, written, UNKNOWN) : plugIn ? UNKNOWN : written);
      drumKeys.read(instrument);
      readChannel(instrument);
    }
  }

  private void take(String id, int program) {
    if (program != UNKNOWN) {
      programs.put(id, program);
    }
    current = programs.containsKey(id) ? id : current;
  }

  /**
   * A written program holds, unless it is a placeholder: the piano that a notation program writes
   * by default, or the slot of a plug-in. Then the instrument's description or name says better.
   */
  private int programOf(Element instrument, int written, int byPartName) {
    int bySound = Part.named(instrument.text("instrument-sound")).program().orElse(UNKNOWN);
    int byName = Part.named(instrument.text("instrument-name")).program().orElse(UNKNOWN);
    int described =
        bySound != UNKNOWN ? bySound : byName == 0 || byPartName == UNKNOWN ? byName : byPartName;
    if (written == UNKNOWN || described == UNKNOWN) {
      return written == UNKNOWN ? described : written;
    }
    boolean kindred = written / 8 == described / 8;
    boolean slot = plugIn || (written < 16 && bySound >= 16);
    return written == 0 || (slot && !kindred) ? described : written;
  }

  private static int writtenProgram(Element instrument) {
    int program = (int) Decimals.parse(instrument.text("midi-program")).orElse(0) - 1;
    return program < 0 || program > 127 ? UNKNOWN : program;
  }

  private static boolean isPlugIn(String library) {
    return !library.isEmpty()
        && !Words.of(library).has("general midi", "gm", "gs", "xg", "softsynth*", "smartmusic*");
  }
}
