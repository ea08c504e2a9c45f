package dev.expressive.synth.internal.engine;

import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Part;
import dev.expressive.synth.voice.Instrument;
import dev.expressive.synth.voice.Patch;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * Finds the instrument that each note is played on, following the changes of bank and program in
 * their order.
 */
final class Programs {
  private final Set<Patch> available;
  private final Function<Patch, Instrument> instruments;
  private final Set<String> warnings;
  private final Map<ChannelState, Integer> chosenBanks = new HashMap<>();
  private final Map<ChannelState, Patch> chosen = new HashMap<>();
  private final Map<Patch, Patch> standIns = new HashMap<>();

  Programs(Set<Patch> available, Function<Patch, Instrument> instruments, Set<String> warnings) {
    this.available = available;
    this.instruments = instruments;
    this.warnings = warnings;
  }

  /**
   * A bank counts from the next program change. Controller 32, which General MIDI's banks leave at
   * 0, is not read.
   */
  void follow(ChannelState channel, byte[] message) {
    int status = message[0] & 0xFF;
    if (status == 0xB0 && message[1] == 0) {
      chosenBanks.put(channel, (int) message[2]);
    } else if (status == 0xC0) {
      chosen.put(channel, new Patch(chosenBanks.getOrDefault(channel, 0), message[1]));
    }
  }

  /** The patch that sounds, which is one that the bank has. */
  Patch patchOf(PlayedNote note, Part part, ChannelState channel) {
    Patch own =
        chosen.getOrDefault(
            channel, chosen.get(Objects.requireNonNullElse(channel.master, channel)));
    if (own == null) {
      // A part of a MIDI file brings its own program change, and until then is a piano.
      own =
          new Patch(
              chosenBanks.getOrDefault(channel, 0),
              part.channel().isPresent() ? 0 : part.program().orElse(0));
    }
    Patch wanted =
        part.isPercussion()
            ? new Patch(Patch.DRUMS, own.program())
            : note.program().isPresent() ? new Patch(0, note.program().getAsInt()) : own;
    return available.contains(wanted) ? wanted : standIns.computeIfAbsent(wanted, this::standInFor);
  }

  Instrument instrumentOf(Patch patch) {
    return instruments.apply(patch);
  }

  /**
   * Its General MIDI program; failing that, the nearest of the same eight, of the same kind, or
   * any.
   */
  private Patch standInFor(Patch wanted) {
    boolean drums = wanted.bank() == Patch.DRUMS;
    Patch found =
        available.stream()
            .min(
                Comparator.<Patch, Boolean>comparing(each -> (each.bank() == Patch.DRUMS) != drums)
                    .thenComparing(each -> each.program() != wanted.program())
                    .thenComparing(each -> each.program() / 8 != wanted.program() / 8)
                    .thenComparingInt(Patch::bank)
                    .thenComparingInt(Patch::program))
            .get();
    warnings.add("the bank has no " + wanted + ", so " + found + " plays instead");
    return found;
  }
}
