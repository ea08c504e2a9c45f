package dev.expressive.midi.internal.playing;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.score.Message;
import dev.expressive.midi.internal.bytes.ChannelSlots;
import dev.expressive.midi.internal.bytes.Event;
import dev.expressive.midi.internal.encoding.Channel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/**
 * The way to a receiver. It remembers what it has left sounding and set there, so that it can take
 * exactly that back.
 */
final class OutputState {
  private static final int CHANNELS = 16;
  private static final int KEYS = 128;
  private static final int MODULATION = 1;
  private static final int DATA_ENTRY = 6;

  /** Sustain, sostenuto, soft and second hold. */
  private static final int[] PEDALS = {64, 66, 67, 69};

  private final Consumer<byte[]> receiver;
  private final int[] sounding = new int[CHANNELS * KEYS];

  private final byte[][] controllers = new byte[CHANNELS][KEYS];
  private final BitSet changed = new BitSet();
  private final List<byte[]> liftedPedals = new ArrayList<>();
  private final BitSet used = new BitSet();

  /**
   * The channels on which the parameter being entered is the bend range, and those that have one.
   */
  private final BitSet enteringRange = new BitSet();

  private final BitSet widened = new BitSet();
  private final int[] ownVolumes = new int[CHANNELS];
  private final int[] sentVolumes = new int[CHANNELS];
  private double volume = 1;

  /** What the controls of its part leave of each channel's volume. */
  private final double[] shares = new double[CHANNELS];

  OutputState(Consumer<byte[]> receiver) {
    Arrays.fill(shares, 1);
    this.receiver = receiver;
    Arrays.fill(ownVolumes, ChannelSlots.USUAL_VOLUME);
    Arrays.fill(sentVolumes, ChannelSlots.USUAL_VOLUME);
  }

  /** Meta events belong to files, and go nowhere: on a cable their first byte is a reset. */
  void send(byte[] bytes) {
    Event event = new Event(0, bytes);
    if (event.kind() == Event.META) {
      return;
    } else if (event.kind() >= Event.SYSTEM) {
      transmit(bytes);
      if (volume != 1
          || Arrays.stream(shares).anyMatch(share -> share != 1)) { // it may have been a reset
        Arrays.fill(sentVolumes, -1);
      }
    } else if (event.startsNote()) {
      used.set(event.channel());
      sendVolume(event.channel());
      sounding[event.channel() * KEYS + event.at(1)]++;
      transmit(bytes);
    } else if (event.endsNote()) {
      transmit(bytes);
      sounding[event.slot()] = Math.max(0, sounding[event.slot()] - 1);
    } else {
      set(event.channel(), bytes);
    }
  }

  private void set(int channel, byte[] bytes) {
    int slot = ChannelSlots.slotOf(bytes);
    if (slot != ChannelSlots.NONE) {
      changed.set(
          channel * ChannelSlots.PER_CHANNEL + slot,
          !Arrays.equals(bytes, ChannelSlots.initial(channel, slot)));
    }
    if ((bytes[0] & 0xF0) == Event.CONTROLLER && bytes[1] >= 98 && bytes[1] <= 100) {
      enteringRange.set(channel, bytes[1] == 100 && bytes[2] == 0);
    } else if ((bytes[0] & 0xF0) == Event.CONTROLLER
        && bytes[1] == DATA_ENTRY
        && enteringRange.get(channel)) {
      widened.set(channel, bytes[2] != Channel.USUAL_BEND_RANGE);
    }
    if ((bytes[0] & 0xF0) == Event.CONTROLLER && bytes[1] == ChannelSlots.RESET) {
      transmit(bytes);
      Arrays.fill(controllers[channel], Message.SUSTAIN, Message.SOFT + 1, (byte) 0);
    } else if (slot == ChannelSlots.VOLUME) {
      used.set(channel);
      ownVolumes[channel] = bytes[2];
      sentVolumes[channel] = -1;
      sendVolume(channel);
    } else if (slot != ChannelSlots.NONE && slot < KEYS) {
      // If the receiver fails on this message, a pedal counts as down either way.
      controllers[channel][slot] |= bytes[2];
      transmit(bytes);
      controllers[channel][slot] = bytes[2];
    } else {
      transmit(bytes);
    }
  }

  void setVolume(double share) {
    volume = share;
    used.stream().forEach(this::sendVolume);
  }

  void setShare(int channel, double share) {
    shares[channel] = share;
    if (used.get(channel)) {
      sendVolume(channel);
    }
  }

  private void sendVolume(int channel) {
    int wanted = (int) Math.round(ownVolumes[channel] * volume * shares[channel]);
    if (wanted != sentVolumes[channel]) {
      sentVolumes[channel] = wanted;
      transmit(Event.bytesOf(Event.CONTROLLER | channel, ChannelSlots.VOLUME, wanted));
    }
  }

  /** Lets go of keys and pedals, until {@link #resume}. */
  void pause() {
    for (int channel = 0; channel < CHANNELS; channel++) {
      for (int pedal : PEDALS) {
        if (controllers[channel][pedal] > 0) {
          liftedPedals.add(
              Event.bytesOf(Event.CONTROLLER | channel, pedal, controllers[channel][pedal]));
        }
      }
    }
    releases().forEach(this::send);
  }

  void resume() {
    List<byte[]> pedals = List.copyOf(liftedPedals);
    liftedPedals.clear();
    pedals.forEach(this::send);
  }

  /** Lets go of keys and pedals, to go on somewhere else. */
  void silence() {

    liftedPedals.clear();
    releases().forEach(this::send);
  }

  /** Sends the settings of a new place, after undoing those that it has not made yet. */
  void restore(List<byte[]> settings) {
    BitSet stale = (BitSet) changed.clone();
    for (byte[] bytes : settings) {
      int slot = ChannelSlots.slotOf(bytes);
      if (slot != ChannelSlots.NONE) {
        stale.clear((bytes[0] & 0x0F) * ChannelSlots.PER_CHANNEL + slot);
      }
    }
    stale.stream()
        .forEach(
            i ->
                send(
                    ChannelSlots.initial(
                        i / ChannelSlots.PER_CHANNEL, i % ChannelSlots.PER_CHANNEL)));
    usualBendRanges().forEach(this::send);
    settings.forEach(this::send);
  }

  private List<byte[]> usualBendRanges() {
    return widened.stream()
        .boxed()
        .flatMap(channel -> Channel.bendRange(channel, Channel.USUAL_BEND_RANGE).stream())
        .collect(toList());
  }

  /**
   * The last messages, which leave the receiver fit for the next piece. Each is to be tried even if
   * another fails.
   */
  List<byte[]> farewell(boolean cutShort) {
    List<byte[]> messages = releases();
    for (int channel = 0; channel < CHANNELS; channel++) {
      if (used.get(channel)
          && volume * shares[channel] != 1) { // or the dying notes would come back louder
        messages.add(Event.bytesOf(Event.CONTROLLER | channel, ChannelSlots.SOUND_OFF, 0));
        messages.add(
            Event.bytesOf(Event.CONTROLLER | channel, ChannelSlots.VOLUME, ownVolumes[channel]));
      }
      for (int slot : new int[] {ChannelSlots.BEND, MODULATION, ChannelSlots.EXPRESSION}) {
        if (cutShort && changed.get(channel * ChannelSlots.PER_CHANNEL + slot)) {
          messages.add(ChannelSlots.initial(channel, slot));
        }
      }
    }
    messages.addAll(cutShort ? usualBendRanges() : List.of());
    return messages;
  }

  /** A note-off for each sounding note, then each pedal that is down going up. */
  private List<byte[]> releases() {
    List<byte[]> messages = new ArrayList<>();
    for (int key = 0; key < sounding.length; key++) {
      for (int i = 0; i < sounding[key]; i++) {
        messages.add(Event.bytesOf(Event.NOTE_OFF | key / KEYS, key % KEYS, 64));
      }
    }
    for (int channel = 0; channel < CHANNELS; channel++) {
      for (int pedal : PEDALS) {
        if (controllers[channel][pedal] > 0) {
          messages.add(ChannelSlots.initial(channel, pedal));
        }
      }
    }
    return messages;
  }

  /** Sends a message without taking note of it. */
  void transmit(byte[] bytes) {
    receiver.accept(bytes);
  }
}
