package dev.expressive.midi.internal.file;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Limits;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.score.Part;
import dev.expressive.midi.internal.bytes.Event;
import dev.expressive.midi.internal.bytes.TrackWriter;
import dev.expressive.midi.internal.encoding.Encoder;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Lays a performance out as a Standard MIDI File: the tempo map in the first track, and each part
 * in its own or the one it came from.
 */
public final class MidiFileWriter {
  private static final int MOST_TRACKS = 65_535;

  private MidiFileWriter() {}

  public static void write(Performance performance, OutputStream stream, Consumer<String> warnings)
      throws IOException {
    Limits.checkQuarters(performance.timeMap().quarterAt(performance.seconds()) / 2);
    TempoTrack tempo = new TempoTrack(performance.timeMap(), performance.seconds());
    List<Part> parts = performance.parts();
    List<List<Event>> tracks = new ArrayList<>();
    int tied = 1 + parts.stream().mapToInt(part -> part.track().orElse(0)).max().orElse(0);
    IntStream.range(0, tied).forEach(track -> tracks.add(new ArrayList<>()));
    int[] trackByPart = new int[parts.size()];
    for (int i = 0; i < parts.size(); i++) {
      trackByPart[i] = parts.get(i).track().orElse(Math.min(tracks.size(), MOST_TRACKS - 1));
      if (trackByPart[i] == tracks.size()) {
        tracks.add(named(parts.get(i).name()));
      }
    }
    if (parts.stream().allMatch(part -> !part.track().isPresent())
        && performance.score().isPresent()) {
      tracks.get(0).addAll(named(performance.score().get().title()));
      tracks
          .get(0)
          .addAll(Signatures.of(performance.score().get(), semitonesOf(performance), tempo));
    }
    tracks.get(0).addAll(tempo.events());
    Handovers handovers = new Handovers(tracks);
    Encoder.encode(
            performance,
            (seconds, part, bytes) -> {
              // Sequencers look for markers in the first track.
              boolean marker =
                  Event.isMeta(bytes, Event.MARKER, 0) && !parts.get(part).track().isPresent();
              int track = marker ? 0 : trackByPart[part];
              tracks.get(track).add(new Event(tempo.tickAt(seconds), bytes));
              if (Encoder.isGuarded(performance, part)) {
                handovers.checkLastOf(track);
              }
            })
        .forEach(warnings);
    performance
        .endQuarter()
        .ifPresent(
            end ->
                tracks
                    .get(0)
                    .add(
                        new Event(
                            tempo.tickOfQuarter(end),
                            Event.bytesOf(Event.META, Event.END_OF_TRACK))));
    write(tracks, tempo.ticksPerQuarter, stream);
  }

  public static void write(List<List<Event>> tracks, int ticksPerQuarter, OutputStream stream)
      throws IOException {
    DataOutputStream out = new DataOutputStream(stream);
    out.writeBytes("MThd");
    out.writeInt(6);
    out.writeShort(tracks.size() == 1 ? 0 : 1);
    out.writeShort(tracks.size());
    out.writeShort(ticksPerQuarter);
    for (byte[] chunk : tracks.parallelStream().map(TrackWriter::chunkOf).collect(toList())) {
      out.write(chunk);
    }
  }

  /** How far most notes are played from where they are written. */
  private static int semitonesOf(Performance performance) {
    double[] intervals =
        performance.notes().stream()
            .filter(
                note ->
                    note.written().isPresent()
                        && !performance.parts().get(note.part()).isPercussion())
            .mapToDouble(note -> note.key() - note.written().get().key())
            .toArray();
    return intervals.length == 0 ? 0 : (int) Maths.median(intervals);
  }

  private static List<Event> named(String name) {
    return new ArrayList<>(
        name.isEmpty()
            ? List.of()
            : List.of(new Event(0, Event.meta(Event.NAME, name.getBytes(StandardCharsets.UTF_8)))));
  }
}
