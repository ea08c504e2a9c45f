package dev.expressive.examples.programs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;

/** A receiver that keeps the velocity of each note, and knows which keys are down. */
final class Strikes implements Receiver {
  final List<Integer> velocities = new ArrayList<>();
  final Set<Integer> keysDown = new HashSet<>();

  @Override
  public void send(MidiMessage message, long timeStamp) {
    if (message instanceof ShortMessage key) {
      if (key.getCommand() == ShortMessage.NOTE_ON) {
        velocities.add(key.getData2());
        keysDown.add(key.getData1());
      } else if (key.getCommand() == ShortMessage.NOTE_OFF) {
        keysDown.remove(key.getData1());
      }
    }
  }

  @Override
  public void close() {}

  static double mean(List<Integer> values) {
    return values.stream().mapToInt(Integer::intValue).average().orElseThrow();
  }
}
