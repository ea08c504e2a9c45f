package dev.expressive.core.musicxml;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Strings;
import dev.expressive.core.internal.Words;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/** The General MIDI keys of a part's unpitched notes. */
final class DrumKeys {
  private static final int SNARE = 38;
  private static final int CLOSED_HI_HAT = 42;
  static final int OPEN_HI_HAT = 46;

  /** General MIDI's key, then the names that mean it. The first match wins. */
  private static final List<String> DRUMS =
      Strings.lines(
              """
      36 bass drum*,kick,gran cassa,grancassa,cassa,grosse caisse,grosse trommel,gr trommel,bombo
      37 side stick,cross stick,rim*
      54 tambourin*,tamburin*,tamburell*,tambour de basque,schellentrommel
      38 snare*,side drum,caisse claire,kleine trommel,kl trommel,tamburo,tambour,rullante,field drum,militar*
      44 pedal hi*,hi hat pedal,hi hat foot,foot hi*,hihat pedal
      46 open hi*,hi hat open,hihat open,hi hat offen,open hh,charleston ouvert*
      42 hi hat*,hihat*,high hat,hh,charleston
      53 ride bell
      51 ride
      52 tam tam*,tamtam*,gong*,china,chinese cymbal
      55 splash
      49 crash,cymbal*,piatt*,becken,cinelli,platillos
      56 cowbell*,cow bell*,kuhglocke*,campanaccio
      81 triang*
      76 wood*,holzblock,temple block*
      75 claves,castanet*,castagnet*,kastagnette*,nacchere
      45 tom*,tenor drum,caisse roulante,ruhrtrommel
      63 conga*
      60 bongo*
      65 timbales
      67 agogo*
      69 cabasa
      70 maraca*,shaker*
      73 guiro
      58 vibraslap
      39 clap*,handclap*,whip,peitsche,fouet,frusta
      83 sleigh*,jingle*,schellen,grelots,sonagli
      """)
          .collect(toList());

  /** Names of a whole set, whose instruments are told by their lines. */
  private static final List<String> SETS =
      List.of("drum*", "perc*", "kit", "set", "batteri*", "schlag*", "dr");

  /** The usual drum-set notation, by the step of the staff from D4 to A5. */
  private static final int[] KIT = {44, 35, 36, 41, 43, 45, 38, 47, 48, 51, 42, 49};

  private static final int KIT_LOWEST_STEP = 4 * 7 + 1;

  private final Map<String, Integer> keys = new LinkedHashMap<>();

  private final Set<String> unknown = new HashSet<>();
  private final OptionalInt byPartName;
  private final boolean unknownPart;

  DrumKeys(Element entry) {
    byPartName = named(entry.text("part-name"));
    unknownPart = isUnknown(entry.text("part-name"));
    for (Element instrument : entry.children("score-instrument")) {
      String id = instrument.attribute("id");
      String name = instrument.text("instrument-name");
      OptionalInt key =
          named(name).isPresent() ? named(name) : named(instrument.text("instrument-sound"));
      key.ifPresent(found -> keys.put(id, found));
      if (isUnknown(name)) {
        unknown.add(id);
      }
    }
    entry.children("midi-instrument").forEach(this::read);
  }

  void read(Element midiInstrument) {
    double key = Decimals.parse(midiInstrument.text("midi-unpitched")).orElse(0) - 1;
    if (key >= 0 && key <= 127) {
      keys.put(midiInstrument.attribute("id"), (int) key);
    }
  }

  boolean has(String instrumentId) {
    return keys.containsKey(instrumentId);
  }

  /** By the note's instrument, else the part's name, else its line. */
  int keyOf(Element note, String instrumentId, Signs signs) {
    Element unpitched = note.child("unpitched");
    int line =
        (unpitched.has("display-step") ? Pitches.stepOf(unpitched, "display-") : 0)
            - KIT_LOWEST_STEP;
    boolean sole = keys.size() == 1 && !unknown.contains(instrumentId);
    Integer own = sole ? keys.values().iterator().next() : keys.get(instrumentId);
    if (own == null && !byPartName.isPresent() && (unknown.contains(instrumentId) || unknownPart)) {
      signs.warn("a percussion instrument is not known, and is played as the drum of its line");
    }
    int key =
        own != null ? own : byPartName.orElse(line >= 0 && line < KIT.length ? KIT[line] : SNARE);
    return key == CLOSED_HI_HAT && isOpen(note) ? OPEN_HI_HAT : key;
  }

  /** A small circle over the note or round its head opens the hi-hat. */
  private static boolean isOpen(Element note) {
    return note.text("notehead").equals("circle-x")
        || note.children("notations").stream()
            .flatMap(notations -> notations.children("technical").stream())
            .flatMap(technical -> technical.children().stream())
            .anyMatch(sign -> sign.name().matches("open|open-string|half-muted|harmonic"));
  }

  private static boolean isUnknown(String name) {
    return !Strings.isBlank(name)
        && !name.equals("MusicXML Part")
        && !named(name).isPresent()
        && !Words.of(name).has(SETS);
  }

  private static OptionalInt named(String name) {
    Words words = Words.of(name.replace("ß", "ss"));
    return DRUMS.stream()
        .filter(line -> words.has(line.substring(3).split(",", -1)))
        .mapToInt(line -> Integer.parseInt(line.substring(0, 2)))
        .findFirst();
  }
}
