package dev.expressive.midi.internal.playing;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.performance.MidiSink;
import dev.expressive.core.performance.Performance;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;

/**
 * The outputs of all that a player plays to one receiver. Any thread may open one; the rest is for
 * one thread at a time.
 */
final class MidiOutputs {

  final MidiOutput first;

  private final MidiSink receiver;
  private final BooleanSupplier muted;
  private final SharedChannels channels = new SharedChannels(this::transmit);

  /** Those that have started and are not closed. */
  private final List<MidiOutput> active = new CopyOnWriteArrayList<>();

  /** Once it is muted, only {@link #end} sends anything. */
  MidiOutputs(MidiSink receiver, BooleanSupplier muted) {
    this.receiver = receiver;
    this.muted = muted;
    first = new MidiOutput(channels.new Tenant(true), muted, active);
    active.add(first);
  }

  MidiOutput open(Performance performance) {
    MidiOutput output = new MidiOutput(channels.new Tenant(false), muted, active);
    output.prepare(performance);
    return output;
  }

  /** Sends the points of vibratos and swells that are due by a time. */
  void shapeUntil(double seconds) {
    active.forEach(output -> output.shapeUntil(seconds));
  }

  /** When {@link #shapeUntil} next has something to send, or infinity. */
  double nextShapeSeconds() {
    return active.stream()
        .mapToDouble(MidiOutput::nextShapeSeconds)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Gets ready for a jump in the piece that is playing. */
  void prepare(Performance neutral) {
    active.stream()
        .filter(output -> output.plays(neutral))
        .forEach(output -> output.prepare(neutral));
  }

  /** Leaves the receiver silent, as far as it lets us, and gives its first failure if any. */
  Optional<ExpressiveException> end(boolean cutShort) {
    List<ExpressiveException> failures = new ArrayList<>();
    active.forEach(output -> output.end(cutShort).ifPresent(failures::add));
    try {
      channels.farewell().forEach(this::transmit);
    } catch (ExpressiveException e) {
      failures.add(e);
    }
    return failures.stream().findFirst();
  }

  private void transmit(byte[] bytes) {
    try {
      receiver.send(bytes, 0, bytes.length, System.nanoTime());
    } catch (IOException | RuntimeException e) {
      throw new ExpressiveException(
          "the MIDI receiver failed: " + Objects.requireNonNullElse(e.getMessage(), e.toString()),
          e);
    }
  }
}
