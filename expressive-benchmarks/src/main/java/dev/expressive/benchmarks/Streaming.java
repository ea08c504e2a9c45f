package dev.expressive.benchmarks;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.performer.Performer;
import dev.expressive.rbfn.Dynamic;
import dev.expressive.rbfn.Timbre;
import dev.expressive.rbfn.Tone;
import dev.expressive.sinusoidal.Recording;
import dev.expressive.sinusoidal.RecordingStream;
import dev.expressive.sinusoidal.Rendering;
import dev.expressive.sinusoidal.Sound;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A recording read in blocks on one thread and steered between them, as in a game. */
final class Streaming {
  private static final int BLOCK = 512;
  private static final int BLOCKS_BETWEEN_MOVES = 10;
  private static final int WARM_PASSES = 4;
  private static final int PASSES = 7;

  private Streaming() {}

  /** Of the reading alone, since steering is another thread's work. */
  private record Pass(double seconds, double soundSeconds, double worstBlockSeconds, long bytes) {}

  static void measure(Path file, Figures figures) {
    Recording recording = Recording.analyze(Sound.read(file));
    Rendering converting = Rendering.standard().with(timbre());
    List<Pass> converted = new ArrayList<>();
    double[] ratios = new double[PASSES];
    for (int i = -WARM_PASSES; i < PASSES; i++) {
      Pass with = pass(recording, converting);
      Pass without = pass(recording, Rendering.standard());
      if (i >= 0) {
        converted.add(with);
        ratios[i] = with.seconds() / without.seconds();
      }
    }
    figures.atLeast(
        "with a timbre, times real time",
        Maths.median(
            converted.stream().mapToDouble(pass -> pass.soundSeconds() / pass.seconds()).toArray()),
        100);
    figures.atMost("over the time without one", Maths.median(ratios), 1.1);
    figures.atMost(
        "bytes allocated in a pass",
        Maths.median(converted.stream().mapToDouble(pass -> (double) pass.bytes()).toArray()),
        0);
    figures.show("a block's deadline, ms", 1e3 * BLOCK / recording.sound().sampleRate());
    figures.show(
        "the worst block of all passes, ms",
        1e3 * converted.stream().mapToDouble(Pass::worstBlockSeconds).max().orElseThrow());
  }

  private static Pass pass(Recording recording, Rendering rendering) {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    RecordingStream stream = recording.stream(Performer.of(recording.performance()), rendering);
    float[] block = new float[BLOCK * stream.channels()];
    long nanos = 0;
    long worst = 0;
    long bytes = 0;
    long samples = 0;
    for (int i = 0, got = BLOCK; got == BLOCK; i++, samples += got) {
      if (i % BLOCKS_BETWEEN_MOVES == 0) {
        stream.moveTo(Math.cos(i / 100.0), Math.sin(i / 100.0));
      }
      long allocated = threads.getCurrentThreadAllocatedBytes();
      long start = System.nanoTime();
      got = stream.read(block, BLOCK);
      long took = System.nanoTime() - start;
      bytes += threads.getCurrentThreadAllocatedBytes() - allocated;
      nanos += took;
      worst = Math.max(worst, took);
    }
    return new Pass(nanos / 1e9, samples / (double) stream.sampleRate(), worst / 1e9, bytes);
  }

  /** What conversion costs does not depend on the instrument, so this one is made up. */
  private static Timbre timbre() {
    List<Tone> tones = new ArrayList<>();
    for (int pitch = 36; pitch <= 84; pitch += 3) {
      double reach = 100.0 / pitch;
      tones.add(
          Tone.of(
              pitch,
              Dynamic.P,
              IntStream.rangeClosed(1, 30)
                  .mapToDouble(h -> 0.05 * Math.exp(-h / reach / 2))
                  .toArray()));
      tones.add(
          Tone.of(
              pitch,
              Dynamic.F,
              IntStream.rangeClosed(1, 30)
                  .mapToDouble(h -> 0.2 * Math.exp(-h / reach / 4))
                  .toArray()));
    }
    return Timbre.learn(tones);
  }
}
