package dev.expressive.core.musicxml;

import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Words;
import dev.expressive.core.score.Part;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** What the part list says of a part: its name, its instrument, and the keys of its drums. */
final class PartEntry {
  private static final int SNARE = 38;

  /** General MIDI's key, then the names that mean it. */
  private static final List<String> DRUMS =
      List.of(
          "36 bass drum,kick,gran cassa",
          "38 snare,side drum",
          "42 hi hat",
          "51 ride",
          "49 crash,cymbal*,piatti",
          "54 tambourine",
          "56 cowbell",
          "81 triangle",
          "76 wood*",
          "75 claves",
          "45 tom*",
          "63 conga*",
          "60 bongo*");

  /** The usual drum-set notation, by the step of the staff from D4 to A5. */
  private static final int[] KIT = {44, 35, 36, 41, 43, 45, 38, 47, 48, 51, 42, 49};

  private static final int KIT_LOWEST_STEP = 4 * 7 + 1;

  private final Part part;
  private final Map<String, Integer> drumKeys = new LinkedHashMap<>();
  private final boolean onDrumChannel;

  PartEntry(Element entry) {
    Element sound = entry.child("score-instrument");
    Element midi = entry.child("midi-instrument");
    String name = entry.text("part-name").replaceAll("\\s+", " ");
    Part named = Part.named(name.equals("MusicXML Part") ? "" : name);
    int program = (int) Decimals.parse(midi.text("midi-program")).orElse(0) - 1;
    if (program < 0 || program > 127) {
      Part described =
          Part.named(sound.text("instrument-sound") + " " + sound.text("instrument-name"));
      program = named.program().orElse(described.program().orElse(-1));
    }
    part = program < 0 ? named : named.withProgram(program);
    onDrumChannel =
        midi.text("midi-channel").equals("10") && program <= 0 && named.program().isEmpty();
    for (Element instrument : entry.children("score-instrument")) {
      drumNamed(instrument.text("instrument-name"))
          .ifPresent(key -> drumKeys.put(instrument.attribute("id"), key));
    }
    for (Element instrument : entry.children("midi-instrument")) {
      double key = Decimals.parse(instrument.text("midi-unpitched")).orElse(0) - 1;
      if (key >= 0 && key <= 127) {
        drumKeys.put(instrument.attribute("id"), (int) key);
      }
    }
  }

  Part part() {
    return part;
  }

  /** Whether its pitched notes are really drum keys, as in a file converted from MIDI. */
  boolean isOnDrumChannel() {
    return onDrumChannel;
  }

  /** The key of an unpitched note: by its instrument, else the part's name, else its line. */
  int drumKey(String instrumentId, int staffStep) {
    Integer key =
        drumKeys.size() == 1 ? drumKeys.values().iterator().next() : drumKeys.get(instrumentId);
    int line = staffStep - KIT_LOWEST_STEP;
    return key != null
        ? key
        : drumNamed(part.name()).orElse(line >= 0 && line < KIT.length ? KIT[line] : SNARE);
  }

  private static OptionalInt drumNamed(String name) {
    Words words = Words.of(name);
    return DRUMS.stream()
        .filter(line -> words.has(line.substring(3).split(",", -1)))
        .mapToInt(line -> Integer.parseInt(line.substring(0, 2)))
        .findFirst();
  }
}
