package dev.expressive.midi;

import dev.expressive.core.internal.Decimals;
import dev.expressive.core.performance.Performance;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.Track;

/** Small MIDI files, written in hexadecimal. A quarter note is 0x60 ticks. */
final class Smf {
  static final String END = " 00 ff 2f 00";

  private Smf() {}

  static String header(int format, int tracks, int division) {
    return "4d546864 00000006 %04x %04x %04x ".formatted(format, tracks, division);
  }

  static String track(String events) {
    return "4d54726b %08x %s ".formatted(bytes(events + END).length, events + END);
  }

  static String file(String... tracks) {
    return header(1, tracks.length, 0x60)
        + Arrays.stream(tracks).map(Smf::track).collect(Collectors.joining());
  }

  static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex.replace(" ", ""));
  }

  static Performance read(String hex) {
    return Midi.read(new ByteArrayInputStream(bytes(hex)));
  }

  static byte[] written(Performance performance) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Midi.write(performance, out);
    return out.toByteArray();
  }

  static Performance again(Performance performance) {
    return Midi.read(new ByteArrayInputStream(written(performance)));
  }

  /** Each note as key@onset+duration, to the millisecond. */
  static String outline(Performance performance) {
    return performance.notes().stream()
        .map(
            note ->
                note.key()
                    + "@"
                    + rounded(note.onsetSeconds())
                    + "+"
                    + rounded(note.durationSeconds()))
        .collect(Collectors.joining(" "));
  }

  static String rounded(double seconds) {
    return Decimals.of(Math.round(seconds * 1000) / 1000.0);
  }

  /**
   * As the JDK's reader sees the written file: each event as its position in quarters and its
   * bytes.
   */
  static List<String> events(Performance performance) {
    try {
      Sequence sequence = MidiSystem.getSequence(new ByteArrayInputStream(written(performance)));
      List<String> events = new ArrayList<>();
      for (Track track : sequence.getTracks()) {
        for (int i = 0; i < track.size(); i++) {
          MidiEvent event = track.get(i);
          events.add(
              rounded((double) event.getTick() / sequence.getResolution())
                  + " "
                  + HexFormat.of().formatHex(event.getMessage().getMessage()));
        }
      }
      return events;
    } catch (IOException | InvalidMidiDataException e) {
      throw new AssertionError(e);
    }
  }
}
