package dev.expressive.midi;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.function.DoubleSupplier;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;

/** A receiver that keeps what it gets, and knows what a synthesizer would be left with. */
class Tap implements Receiver {
  private final List<Sent> sent = Collections.synchronizedList(new ArrayList<>());
  private long nanos;
  private final DoubleSupplier clock = () -> nanos / 1e9;

  record Sent(double seconds, String hex) {
    int at(int index) {
      return HexFormat.fromHexDigits(hex, 2 * index, 2 * index + 2);
    }

    boolean startsNote() {
      return hex.startsWith("9") && at(2) > 0;
    }

    boolean endsNote() {
      return hex.startsWith("8") || (hex.startsWith("9") && at(2) == 0);
    }
  }

  @Override
  public void send(MidiMessage message, long timeStamp) {
    sent.add(new Sent(clock.getAsDouble(), HexFormat.of().formatHex(message.getMessage())));
  }

  @Override
  public void close() {
    throw new AssertionError("the receiver is the caller's to close");
  }

  /** Drives a player in frames, for a time or until it ends. */
  void run(Player player, double seconds, Duration frame) {
    long until = nanos + Math.round(seconds * 1e9);
    player.advance(Duration.ZERO);
    while (nanos < until && !player.hasEnded()) {
      nanos += frame.toNanos();
      player.advance(frame);
    }
  }

  void run(Player player, double seconds) {
    run(player, seconds, Duration.ofMillis(1));
  }

  List<Sent> sent() {
    return List.copyOf(sent);
  }

  List<Sent> onsets() {
    return sent().stream().filter(Sent::startsNote).toList();
  }

  /** The last data byte of the last message that starts so, or -1. */
  int last(String prefix) {
    return sent().stream()
        .filter(each -> each.hex().startsWith(prefix))
        .reduce((earlier, later) -> later)
        .map(each -> each.at(each.hex().length() / 2 - 1))
        .orElse(-1);
  }

  /** The keys and pedals that are down. */
  List<String> held() {
    List<String> held = new ArrayList<>();
    for (Sent each : sent()) {
      if (each.startsNote()) {
        held.add(each.hex().substring(1, 4));
      } else if (each.endsNote()) {
        held.remove(each.hex().substring(1, 4));
      } else if (each.hex().matches("b.40..")) {
        held.remove("pedal " + each.hex().charAt(1));
        if (each.at(2) > 0) {
          held.add("pedal " + each.hex().charAt(1));
        }
      }
    }
    return held;
  }
}
