package dev.expressive.midi.internal.encoding;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.score.Message;
import dev.expressive.midi.internal.bytes.ChannelSlots;
import dev.expressive.midi.internal.bytes.Event;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The controllers, pressure and bend that a part has set, or that a channel has been sent. */
final class PartSettings {
  /** Data entry is kept as it came, since its meaning lies in its order. */
  private static final int COMMANDS_AT_MOST = 64;

  private final Map<Integer, Message> bySlot = new TreeMap<>();
  private final Deque<Message> commands = new ArrayDeque<>();
  private boolean pedalled;

  static boolean isBank(Message message) {
    return message.valueOf(0).isPresent() || message.valueOf(32).isPresent();
  }

  void note(Message message) {
    int slot = ChannelSlots.slotOf(message.toBytes());
    if (slot == ChannelSlots.NONE && message.status() == Event.CONTROLLER) {
      if (message.byteAt(1) == ChannelSlots.RESET) {
        bySlot.keySet().removeIf(ChannelSlots::isReset);
        pedalled = false;
      }
      commands.add(message);
      if (commands.size() > COMMANDS_AT_MOST) {
        commands.remove();
      }
    } else if (slot != ChannelSlots.NONE && slot != ChannelSlots.PROGRAM) {
      bySlot.put(slot, message);
      pedalled = valueOf(Message.SUSTAIN) > 0 || valueOf(Message.SOSTENUTO) > 0;
    }
  }

  boolean isPedalled() {
    return pedalled;
  }

  int volume() {
    return valueOf(ChannelSlots.VOLUME);
  }

  /** Whether a note sounds the same under both, but for their volume. */
  boolean soundsLike(PartSettings other) {
    return Stream.concat(bySlot.keySet().stream(), other.bySlot.keySet().stream())
        .allMatch(
            slot -> slot == ChannelSlots.VOLUME || messageOf(slot).equals(other.messageOf(slot)));
  }

  /** The messages that turn these settings into others. */
  List<Message> changesTo(PartSettings other) {
    Set<Integer> slots = new TreeSet<>(bySlot.keySet());
    slots.addAll(other.bySlot.keySet());
    Stream<Message> changes =
        slots.stream()
            .filter(slot -> !other.messageOf(slot).equals(bySlot.get(slot)))
            .map(other::messageOf);
    return Stream.concat(changes, other.commands.stream()).collect(toList());
  }

  private int valueOf(int controller) {
    return messageOf(controller).valueOf(controller).getAsInt();
  }

  private Message messageOf(int slot) {
    Message set = bySlot.get(slot);
    return set != null ? set : Message.of(ChannelSlots.initial(0, slot));
  }
}
