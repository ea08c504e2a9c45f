package dev.expressive.midi.internal.encoding;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.performance.Performance;
import dev.expressive.core.score.Message;
import dev.expressive.core.score.Part;
import dev.expressive.midi.internal.bytes.Event;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The channels of parts that were read from a MIDI file, numbered on through its ports. Each keeps
 * its own, and one with shaped notes gets spare ones too, since a bend or a swell moves everything
 * on its channel.
 */
public final class FileChannels {
  private static final int MOST_PER_PART = 4;

  private final List<Part> parts;
  private final int[] ports;

  /** By the channel in the file. */
  private final Map<Integer, List<Integer>> groups = new HashMap<>();

  private final List<Integer> free = new ArrayList<>();

  /** By channel, how many parts have notes on it. */
  private final Map<Integer, Integer> users = new HashMap<>();

  /** For a file, in which each port has its channels. */
  public static FileChannels ofFile(Performance performance) {
    return new FileChannels(performance, false);
  }

  /**
   * For one receiver: the parts of later ports move to channels that are free, as far as there are
   * any.
   */
  public static FileChannels ofOnePort(Performance performance) {
    return new FileChannels(performance, true);
  }

  private FileChannels(Performance performance, boolean folded) {
    parts = performance.parts();
    ports =
        IntStream.concat(IntStream.of(0), parts.stream().mapToInt(Part::port))
            .distinct()
            .sorted()
            .toArray();
    IntStream.range(0, Channel.COUNT * (folded ? 1 : ports.length))
        .filter(channel -> channel % Channel.COUNT != Channel.DRUMS)
        .forEach(free::add);
    BitSet sounding = new BitSet();
    performance.notes().forEach(note -> sounding.set(note.part()));
    IntStream.range(0, parts.size())
        .filter(part -> parts.get(part).channel().isPresent())
        .boxed()
        .sorted(
            Comparator.<Integer, Boolean>comparing(
                    part -> parts.get(part).port() > 0 && !sounding.get(part))
                .thenComparingInt(this::inFile))
        .forEach(
            part ->
                groups.computeIfAbsent(
                    inFile(part),
                    channel -> new ArrayList<>(List.of(take(channel, parts.get(part), folded)))));
    sounding.stream()
        .filter(part -> parts.get(part).channel().isPresent())
        .forEach(part -> users.merge(groupOf(part).get(0), 1, Integer::sum));
    if (performance.controls().stream().noneMatch(control -> isZoneSetting(control.message()))) {
      addSpares(performance);
    }
  }

  /** Registered parameter 6, by which MPE claims the other channels. */
  private static boolean isZoneSetting(Message message) {
    return message.status() == Event.CONTROLLER
        && message.byteAt(1) == 100
        && message.byteAt(2) == 6;
  }

  private int inFile(int part) {
    return Channel.COUNT * Arrays.binarySearch(ports, parts.get(part).port())
        + parts.get(part).channel().getAsInt();
  }

  private int take(int channel, Part part, boolean folded) {
    int taken = channel;
    if (folded && channel >= Channel.COUNT) {
      taken =
          part.isPercussion()
              ? Channel.DRUMS
              : free.isEmpty() ? channel % Channel.COUNT : free.get(0);
    }
    free.remove(Integer.valueOf(taken));
    return taken;
  }

  private void addSpares(Performance performance) {
    long others =
        parts.stream().filter(part -> !part.channel().isPresent() && !part.isPercussion()).count();
    List<List<Integer>> shaped =
        performance.notes().stream()
            .filter(
                note ->
                    parts.get(note.part()).channel().isPresent()
                        && NoteShape.isNeeded(note, parts.get(note.part())))
            .map(note -> groupOf(note.part()))
            .distinct()
            .collect(toList());
    for (int round = 1; round < MOST_PER_PART; round++) {
      for (List<Integer> group : shaped) {
        int port = group.get(0) / Channel.COUNT;
        int[] spares =
            free.stream()
                .mapToInt(channel -> channel)
                .filter(channel -> channel / Channel.COUNT == port)
                .toArray();
        if (spares.length > (port == 0 ? others : 0)) {
          group.add(spares[0]);
          free.remove(Integer.valueOf(spares[0]));
        }
      }
    }
  }

  /** How many channels all ports have. */
  int count() {
    return Channel.COUNT
        * (1
            + groups.values().stream()
                .mapToInt(group -> group.get(0) / Channel.COUNT)
                .max()
                .orElse(0));
  }

  boolean isShared(int part) {
    return users.getOrDefault(groupOf(part).get(0), 0) > 1;
  }

  /** A part's channel, and its spares. */
  List<Integer> groupOf(int part) {
    return Objects.requireNonNull(groups.get(inFile(part)));
  }

  /** The channels of the first port that are left for other parts; the first one if none is. */
  List<Integer> unused() {
    List<Integer> left = free.stream().filter(channel -> channel < Channel.COUNT).collect(toList());
    return left.isEmpty() ? List.of(0) : left;
  }
}
