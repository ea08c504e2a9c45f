package dev.expressive.midi.internal.file;

import dev.expressive.core.internal.GeneralMidi;
import dev.expressive.core.score.Part;
import dev.expressive.midi.internal.bytes.Event;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a file's messages make of each channel of each port: its first program, and whether it has
 * drums.
 */
final class ChannelRoles {
  private static final int PORT = 0x21;
  private static final int USUAL_DRUMS = 9;
  private static final int XG_DRUM_BANK = 127;
  private static final int GM2_DRUM_BANK = 120;
  private static final int GM2_MELODY_BANK = 121;

  private final Map<Integer, Integer> programs = new HashMap<>();
  private final Map<Integer, Boolean> drums = new HashMap<>();
  private final Set<Integer> begun = new HashSet<>();
  private boolean xg;

  private record Placed(int port, Event event) {}

  ChannelRoles(List<List<Event>> tracks) {
    List<Placed> all = new ArrayList<>();
    for (List<Event> track : tracks) {
      int port = portOf(track);
      BitSet sounded = new BitSet();
      for (Event event : track) {
        boolean first = event.startsNote() && !sounded.get(event.channel());
        if (first) {
          sounded.set(event.channel());
        }
        if (first
            || event.kind() == Event.PROGRAM
            || event.kind() == Event.SYSTEM
            || (event.kind() == Event.CONTROLLER && event.at(1) == 0)) {
          all.add(new Placed(port, event));
        }
      }
    }
    all.sort(Comparator.comparingLong(placed -> placed.event.tick()));
    all.forEach(placed -> note(placed.port, placed.event));
  }

  static int portOf(List<Event> track) {
    return track.stream()
        .filter(event -> Event.isMeta(event.bytes(), PORT, 1))
        .findFirst()
        .map(event -> event.at(2) & 127)
        .orElse(0);
  }

  private void note(int port, Event event) {
    int channel = 16 * port + event.channel();
    if (event.startsNote()) {
      begun.add(channel);
    } else if (event.kind() == Event.PROGRAM) {
      programs.putIfAbsent(channel, event.at(1));
    } else if (event.kind() == Event.SYSTEM) {
      noteExclusive(port, event);
    } else if (event.at(2) == GM2_DRUM_BANK
        || event.at(2) == GM2_MELODY_BANK
        || (xg && event.at(2) == XG_DRUM_BANK)) {
      setDrums(channel, event.at(2) != GM2_MELODY_BANK);
    }
  }

  private void noteExclusive(int port, Event event) {
    if (has(event, 0xF0, 0x41, -1, 0x42, 0x12, 0x40, -1, 0x15, -1) && event.at(6) >> 4 == 1) {
      // GS counts the usual drum channel first.
      int block = event.at(6) & 15;
      setDrums(
          16 * port + (block == 0 ? USUAL_DRUMS : block <= USUAL_DRUMS ? block - 1 : block),
          event.at(8) > 0);
    } else if (has(event, 0xF0, 0x43, -1, 0x4C, 0x08, -1, 0x07, -1)) {
      setDrums(16 * port + (event.at(5) & 15), event.at(7) > 0);
    }
    xg |= has(event, 0xF0, 0x43, -1, 0x4C);
  }

  private static boolean has(Event event, int... head) {
    return GeneralMidi.startsWith(event.bytes(), head);
  }

  /** A channel stays what it is at its first note. */
  private void setDrums(int channel, boolean has) {
    if (!begun.contains(channel)) {
      drums.put(channel, has);
    }
  }

  Part cast(Part part) {
    int number = part.channel().getAsInt();
    int channel = 16 * part.port() + number;
    return drums.getOrDefault(channel, number == USUAL_DRUMS)
        ? part.asPercussion()
        : part.withProgram(programs.getOrDefault(channel, part.program().orElse(0)));
  }
}
