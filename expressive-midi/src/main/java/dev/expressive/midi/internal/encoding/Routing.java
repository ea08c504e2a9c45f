package dev.expressive.midi.internal.encoding;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Warnings;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Message;
import dev.expressive.core.score.Part;
import dev.expressive.midi.internal.bytes.Event;
import dev.expressive.midi.internal.bytes.Sink;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sends each part's notes and controls to channels, so that no part's program or controller reaches
 * another's notes while a channel can be found. What is lost where none can is warned of.
 */
final class Routing {
  private final Performance performance;
  private final Channel[] channels;
  private final FileChannels fileChannels;
  private final ChannelPool pool;
  private final PartSettings[] settings;
  private final int[] programs;
  private final int[] drummers;

  /** The program to go back to, for each channel of a file that a note has given another. */
  private final Map<Channel, Integer> borrowed = new HashMap<>();

  private final Warnings warnings = new Warnings();

  Routing(Performance performance, FileChannels fileChannels, Sink sink) {
    this.performance = performance;
    this.fileChannels = fileChannels;
    List<Part> parts = performance.parts();
    channels = new Channel[fileChannels.count()];
    Arrays.setAll(channels, number -> new Channel(number, sink));
    settings = Stream.generate(PartSettings::new).limit(parts.size()).toArray(PartSettings[]::new);
    programs = parts.stream().mapToInt(part -> part.program().orElse(0)).toArray();
    drummers =
        IntStream.range(0, parts.size())
            .filter(part -> parts.get(part).isPercussion() && !isFromFile(part))
            .toArray();
    pool =
        new ChannelPool(
            performance,
            fileChannels.unused().stream().map(number -> channels[number]).collect(toList()),
            part -> settings[part],
            this::programOf);
  }

  Channel[] channels() {
    return channels;
  }

  List<String> warnings() {
    return warnings.toList();
  }

  /** Whether a part brings its own channel, and its own program changes. */
  boolean isFromFile(int part) {
    return performance.parts().get(part).channel().isPresent();
  }

  /** Sends the instruments that are known from the start. */
  void start(double seconds) {
    pool.homes()
        .forEach(
            (part, home) -> {
              home.adopt(part, settings[part], seconds);
              home.choose(programs[part], part, seconds);
            });
    // Several drummers share one channel, which then takes the settings of none.
    if (drummers.length == 1) {
      channels[Channel.DRUMS].adopt(drummers[0], settings[drummers[0]], seconds);
    }
  }

  void control(int part, Message message, double seconds) {
    if (isFromFile(part)) {
      for (int number : groupOf(part)) {
        channels[number].control(seconds, part, message);
        if (message.status() == Event.PROGRAM) {
          borrowed.remove(channels[number]);
        }
      }
      return;
    }
    settings[part].note(message);
    if (message.status() == Event.PROGRAM) {
      programs[part] = message.toBytes()[1];
    }
    for (Channel channel : channels) {
      if (channel.owner == part) {
        channel.control(seconds, part, message);
      }
    }
  }

  /** The channel for the performance's note of this index, made ready for it. */
  Channel channelFor(int index, PlayedNote note, @Nullable NoteShape shape) {
    int part = note.part();
    if (isFromFile(part)) {
      return amongSpares(note, shape != null);
    }
    boolean drums = performance.parts().get(part).isPercussion();
    Channel channel = drums ? channels[Channel.DRUMS] : pool.channelFor(index, note, shape);
    if (!drums && channel.isIdle()) {
      channel.adopt(part, settings[part], note.onsetSeconds());
    }
    int program = programOf(note);
    boolean free = channel.owner == part || channel.program == Channel.NOBODY;
    if (free && (!drums || program > 0)) {
      channel.choose(program, part, note.onsetSeconds());
    } else if (program != Math.max(0, channel.program)) {
      warn(note, "with no MIDI channel free, a note is played by another instrument");
    }
    if (channel.owner != part && !channel.settings.soundsLike(settings[part])) {
      warn(note, "a part shares a MIDI channel, and there lacks its own pan or pedal");
    }
    return channel;
  }

  /**
   * Whether a channel is a part's alone. The drum channel never is, since a click or a stinger may
   * join it.
   */
  boolean isAlone(int part, Channel channel) {
    return channel.number % Channel.COUNT != Channel.DRUMS
        && (isFromFile(part) ? !fileChannels.isShared(part) : channel.owner == part);
  }

  /** What makes up for a volume on the channel that is not the note's part's. */
  double velocityFactor(Channel channel, int part) {
    return isFromFile(part) || channel.owner == part
        ? 1
        : settings[part].volume() / Math.max(1.0, channel.settings.volume());
  }

  void warn(PlayedNote note, String what) {
    warnings.add(
        performance
            .score()
            .flatMap(
                score -> note.written().map(written -> score.barAt(written.quarter()).toString()))
            .orElse(Math.round(note.onsetSeconds()) + " s"),
        what);
  }

  private int programOf(PlayedNote note) {
    return note.program().orElse(programs[note.part()]);
  }

  private List<Integer> groupOf(int part) {
    return fileChannels.groupOf(part);
  }

  /**
   * A shaped note takes the channel that has been free longest; a plain one keeps off shaped ones.
   */
  private Channel amongSpares(PlayedNote note, boolean shaped) {
    Channel best = null;
    for (int number : groupOf(note.part())) {
      Channel channel = channels[number];
      if (shaped
          && channel.isFree()
          && (best == null || !best.isFree() || channel.freeSince() < best.freeSince())) {
        best = channel;
      } else if (best == null && channel.shape() == null) {
        best = channel;
      }
    }
    best = best != null ? best : channels[groupOf(note.part()).get(0)];
    // The file's own program changes hold again after a note that had another.
    if (note.program().isPresent() || borrowed.containsKey(best)) {
      int own = borrowed.getOrDefault(best, Math.max(0, best.program));
      best.choose(note.program().orElse(own), note.part(), note.onsetSeconds());
      borrowed.compute(best, (channel, before) -> note.program().isPresent() ? own : null);
    }
    return best;
  }
}
