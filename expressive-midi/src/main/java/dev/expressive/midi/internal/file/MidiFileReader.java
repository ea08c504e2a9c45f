package dev.expressive.midi.internal.file;

import dev.expressive.core.internal.Limits;
import dev.expressive.core.internal.Strings;
import dev.expressive.core.internal.Text;
import dev.expressive.core.internal.Warnings;
import dev.expressive.core.performance.Control;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Message;
import dev.expressive.core.score.Part;
import dev.expressive.midi.internal.bytes.Chunks;
import dev.expressive.midi.internal.bytes.Event;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * Gathers what a file would sound like: a part for each channel of each track, with its notes and
 * controls.
 */
public final class MidiFileReader {
  /** Puts a program change after the note that the file has before it on the same tick. */
  private static final double JUST_AFTER_SECONDS = 1e-6;

  private static final int LONGEST_NAME = 1024;

  private final FileClock clock;
  private final Warnings warnings;
  private final ChannelRoles roles;

  /** The channels and ticks on which a note has started, in the tracks so far. */
  private final Set<Long> struck = new HashSet<>();

  private final List<Part> parts = new ArrayList<>();
  private final List<PlayedNote> notes = new ArrayList<>();
  private final List<Control> controls = new ArrayList<>();

  private MidiFileReader(Chunks file, Warnings warnings) {
    this.warnings = warnings;
    clock = FileClock.of(file, warnings);
    roles = new ChannelRoles(file.tracks());
  }

  public static Performance read(InputStream in) throws IOException {
    Warnings warnings = new Warnings();
    Chunks file = Chunks.read(in, warnings);
    MidiFileReader reader = new MidiFileReader(file, warnings);
    for (int track = 0; track < file.tracks().size(); track++) {
      reader.add(track, file.tracks().get(track));
    }
    long end =
        file.tracks().stream()
            .filter(track -> !track.isEmpty())
            .mapToLong(track -> track.get(track.size() - 1).tick())
            .max()
            .orElse(0);
    return Performance.builder()
        .endQuarter(Math.min(Limits.QUARTERS, end / reader.clock.ticksPerQuarter()))
        .parts(reader.parts)
        .notes(reader.notes)
        .controls(reader.controls)
        .timeMap(reader.clock.map())
        .warnings(warnings.toList())
        .build();
  }

  private void add(int track, List<Event> events) {
    int firstPart = parts.size();
    int[] channels =
        events.stream()
            .filter(event -> event.kind() < Event.SYSTEM)
            .mapToInt(Event::channel)
            .distinct()
            .sorted()
            .toArray();
    String name =
        events.stream()
            .filter(event -> Event.isMeta(event.bytes(), Event.NAME, 0))
            .map(event -> nameOf(event.bytes()))
            .findFirst()
            .orElse("");
    Part named = Part.named(name);
    int port = ChannelRoles.portOf(events);
    Arrays.stream(channels.length == 0 ? new int[1] : channels)
        .forEach(channel -> parts.add(roles.cast(named.onTrack(track, channel).onPort(port))));
    Limits.checkParts(parts.size());
    ToIntFunction<Event> partOf =
        event ->
            firstPart
                + (event.kind() < Event.SYSTEM
                    ? Arrays.binarySearch(channels, event.channel())
                    : 0);
    KeyPairing pairing = new KeyPairing(events, warnings, "track " + (track + 1));
    for (int i = 0; i < events.size(); i++) {
      Event event = events.get(i);
      long place = event.tick() << 11 | port << 4 | event.channel();
      if (event.startsNote()) {
        struck.add(place);
        notes.add(noteOf(event, pairing.endOf(i)).part(partOf.applyAsInt(event)).build());
      } else if (!pairing.isPaired(i)
          && !Event.isMeta(event.bytes(), Event.TEMPO, 0)
          && !Event.isMeta(event.bytes(), Event.END_OF_TRACK, 0)) {
        controls.add(
            new Control(
                clock.secondsAt(event.tick())
                    + (event.kind() == Event.PROGRAM && event.tick() > 0 && struck.contains(place)
                        ? JUST_AFTER_SECONDS
                        : 0),
                partOf.applyAsInt(event),
                Message.of(event.bytes())));
      }
    }
  }

  private static String nameOf(byte[] meta) {
    String name = Strings.strip(Text.narrow(Arrays.copyOfRange(meta, 2, meta.length)));
    return name.substring(0, Math.min(name.length(), LONGEST_NAME));
  }

  private PlayedNote.Builder noteOf(Event start, Event end) {
    double onset = clock.secondsAt(start.tick());
    return PlayedNote.builder(start.at(1), onset, clock.secondsAt(end.tick()) - onset)
        .velocity(start.at(2))
        .releaseVelocity(end.kind() == Event.NOTE_OFF ? end.at(2) : 64);
  }
}
