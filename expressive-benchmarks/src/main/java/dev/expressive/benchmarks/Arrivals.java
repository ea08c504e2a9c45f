package dev.expressive.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;

/** A receiver that notes when each note-on and note-off arrives. */
final class Arrivals implements Receiver {
  private final List<Arrival> all = Collections.synchronizedList(new ArrayList<>(1 << 15));

  /** A velocity of 0 is a note-off. */
  record Arrival(double seconds, int key, int velocity) {}

  static double now() {
    return System.nanoTime() / 1e9;
  }

  @Override
  public void send(MidiMessage message, long timeStamp) {
    double seconds = now();
    if (message instanceof ShortMessage note && note.getCommand() <= ShortMessage.NOTE_ON) {
      boolean on = note.getCommand() == ShortMessage.NOTE_ON;
      all.add(new Arrival(seconds, note.getData1(), on ? note.getData2() : 0));
    }
  }

  @Override
  public void close() {}

  List<Arrival> toList() {
    return List.copyOf(all);
  }
}
