package dev.expressive.midi.internal.encoding;

import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Part;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a channel for each note of the parts that bring none of their own. While there are enough,
 * each part keeps a home channel, and the rest are lent to notes that move by themselves. With more
 * parts than channels, any idle channel is used again; then parts of one instrument share.
 *
 * <p>Each channel is given a cost for the note, by how much of it would be heard, and the cheapest
 * is taken.
 */
final class ChannelPool {
  // An idle channel: the more must be sent to it, the dearer.
  private static final double OWN = 1;
  private static final double UNUSED = 2;
  private static final double OTHER_PROGRAM = 3;
  private static final double OTHER_PART = 4;

  /** At most, for moving the level or pitch of a note that is still dying away. */
  private static final double DISTURBED_TAIL = 4;

  private static final double TAIL_SECONDS = 0.3;

  // A busy channel.
  private static final double HANDOVER = 6;
  private static final double LOST_VIBRATO = 12;
  private static final double LOST_WRITTEN_SHAPE = 20;
  private static final double SHARED = 40;
  private static final double SHARED_SETTINGS = 6;
  private static final double LOST_UNISON = 30;
  private static final double PROGRAM_UNDER_OWN_NOTES = 60;
  private static final double LOST_INSTRUMENT = 200;

  // An idle channel that others will need before the note ends.
  private static final double LAST_SPARE = 13;
  private static final double WANTED_BY_A_PART = 42;
  private static final double WANTED_BY_AN_INSTRUMENT = 100;

  private static final int LOOKAHEAD_NOTES = 400;

  private final Performance performance;
  private final List<Channel> channels;
  private final Map<Integer, Channel> homes = new LinkedHashMap<>();
  private final BitSet isHome = new BitSet();
  private final IntFunction<PartSettings> settings;
  private final ToIntFunction<PlayedNote> programs;

  /** A note that asks for a channel. It is prominent if it is melody or has a written shape. */
  private record Request(
      PlayedNote note, int program, @Nullable NoteShape shape, boolean prominent) {}

  ChannelPool(
      Performance performance,
      List<Channel> channels,
      IntFunction<PartSettings> settings,
      ToIntFunction<PlayedNote> programs) {
    this.performance = performance;
    this.channels = new ArrayList<>(channels); // whose iterator the JIT does away with
    this.settings = settings;
    this.programs = programs;
    List<Part> parts = performance.parts();
    int[] own =
        IntStream.range(0, parts.size())
            .filter(
                part -> !parts.get(part).channel().isPresent() && !parts.get(part).isPercussion())
            .toArray();
    for (int i = 0; own.length <= channels.size() && i < own.length; i++) {
      homes.put(own[i], channels.get(i));
      isHome.set(channels.get(i).number);
    }
  }

  /** By part; empty where there are more parts than channels. */
  Map<Integer, Channel> homes() {
    return homes;
  }

  List<Channel> channels() {
    return Collections.unmodifiableList(channels);
  }

  /** For the performance's note of this index, as it is to be played. */
  Channel channelFor(int index, PlayedNote note, @Nullable NoteShape shape) {
    boolean prominent = (shape != null && shape.isWritten()) || (shape != null && isMelody(note));
    Request request = new Request(note, programs.applyAsInt(note), shape, prominent);
    double scarcity = scarcity(index, request);
    Channel best = channels.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (Channel channel : channels) {
      boolean home = isHome.get(channel.number);
      if (!home || channel.owner == note.part()) {
        double cost =
            channel.isIdle()
                ? idleCost(channel, request) + (home ? 0 : scarcity + 0.1)
                : busyCost(channel, request);
        best = cost < least ? channel : best;
        least = Math.min(least, cost);
      }
    }
    return best;
  }

  private boolean isMelody(PlayedNote note) {
    return performance.score().flatMap(score -> note.written().map(score::isMelody)).orElse(false);
  }

  private static double idleCost(Channel channel, Request request) {
    boolean own = channel.owner == request.note().part();
    boolean ready =
        own && (channel.program == request.program() || channel.program == Channel.NOBODY);
    double cost =
        ready ? OWN : own ? OTHER_PROGRAM : channel.owner == Channel.NOBODY ? UNUSED : OTHER_PART;
    double tail =
        Math.max(0, 1 - (request.note().onsetSeconds() - channel.freeSince()) / TAIL_SECONDS);
    boolean disturbs = !own || request.shape() != null || channel.isDisplaced();
    return cost + (disturbs ? tail * (DISTURBED_TAIL + channel.bentSemitones()) : 0);
  }

  private double busyCost(Channel channel, Request request) {
    PlayedNote note = request.note();
    boolean own = channel.owner == note.part();
    if (channel.program != request.program() && channel.program != Channel.NOBODY) {
      // General MIDI numbers kindred instruments next to each other.
      return own
          ? PROGRAM_UNDER_OWN_NOTES
          : LOST_INSTRUMENT + Math.abs(channel.program - request.program());
    } else if (own) {
      return shapeCost(channel, request);
    }
    return SHARED
        + shapeCost(channel, request) / 2
        + (channel.settings.soundsLike(settings.apply(note.part())) ? 0 : SHARED_SETTINGS)
        + (channel.holdersOf(note.key()) > 0 || channel.settings.isPedalled() ? LOST_UNISON : 0);
  }

  private static double shapeCost(Channel channel, Request request) {
    NoteShape wanted = request.shape();
    NoteShape followed = channel.shape();
    if (wanted == null
        ? followed == null && !channel.isDisplaced()
        : followed != null && wanted.movesWith(followed)) {
      return 0;
    } else if (channel.yieldsAt(request.note().onsetSeconds())) {
      return HANDOVER + channel.bentSemitones();
    }
    return request.prominent() || (followed != null && followed.isWritten())
        ? LOST_WRITTEN_SHAPE
        : LOST_VIBRATO;
  }

  /** What it costs the others if the note takes an idle channel that is no part's home. */
  private double scarcity(int index, Request request) {
    int idle = 0;
    for (Channel channel : channels) {
      idle += !isHome.get(channel.number) && channel.isIdle() ? 1 : 0;
    }
    if (!homes.isEmpty()) {
      return idle == 1 && !request.prominent() ? LAST_SPARE : 0;
    }
    BitSet servedParts = new BitSet();
    BitSet servedPrograms = new BitSet();
    for (Channel channel : channels) {
      if (!channel.isIdle()) {
        servedParts.set(channel.owner);
        servedPrograms.set(Math.max(0, channel.program));
      }
    }
    servedParts.set(request.note().part());
    servedPrograms.set(request.program());
    int parts = -servedParts.cardinality();
    int instruments = -servedPrograms.cardinality();
    List<PlayedNote> notes = performance.notes();
    int last = Math.min(notes.size(), index + LOOKAHEAD_NOTES);
    for (int i = index + 1; i < last && startsDuring(notes.get(i), notes.get(index)); i++) {
      if (!performance.parts().get(notes.get(i).part()).isPercussion()) {
        servedParts.set(notes.get(i).part());
        servedPrograms.set(programs.applyAsInt(notes.get(i)));
      }
    }
    if (idle <= instruments + servedPrograms.cardinality()) {
      return WANTED_BY_AN_INSTRUMENT;
    }
    return idle > parts + servedParts.cardinality()
        ? 0
        : request.prominent() ? LAST_SPARE : WANTED_BY_A_PART;
  }

  /** By the score where there is one, so that every intention gets the same channels. */
  private static boolean startsDuring(PlayedNote later, PlayedNote note) {
    boolean written = later.written().isPresent() && note.written().isPresent();
    return written
        ? later.written().get().quarter() <= note.written().get().endQuarter()
        : later.onsetSeconds() <= note.endSeconds();
  }
}
