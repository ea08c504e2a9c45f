package dev.expressive.benchmarks;

import be.tarsos.dsp.pitch.FastYin;
import dev.expressive.sinusoidal.Sound;
import dev.expressive.sinusoidal.internal.analysis.PitchTracker;
import dev.expressive.sinusoidal.internal.signal.Grid;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Pitch tracking on one thread, at the same hop as TarsosDSP's fastest YIN. */
@State(Scope.Benchmark)
public class PitchBenchmark {
  @Param("")
  public String file = "";

  private float[] samples = new float[0];
  private Grid grid = new Grid(44_100, 1);

  /** Reads the sound. */
  @Setup
  public void read() {
    Sound sound = Sound.read(Path.of(file));
    samples = sound.samples(0);
    grid = new Grid(sound.sampleRate(), 1);
  }

  /** Down to 30 Hz. */
  @Benchmark
  public double expressive() {
    PitchTracker tracker = new PitchTracker(new float[][] {samples}, grid);
    return IntStream.range(0, samples.length / grid.hop()).mapToDouble(tracker::hertz).sum();
  }

  /** Its default window, which at 44.1 kHz reaches down to 43 Hz. */
  @Benchmark
  public double fastYin() {
    return yin(FastYin.DEFAULT_BUFFER_SIZE);
  }

  /** Down to 86 Hz. */
  @Benchmark
  public double fastYinShort() {
    return yin(FastYin.DEFAULT_BUFFER_SIZE / 2);
  }

  private double yin(int size) {
    FastYin yin = new FastYin(grid.rate(), size);
    float[] window = new float[size];
    double sum = 0;
    for (int from = 0; from + size <= samples.length; from += grid.hop()) {
      System.arraycopy(samples, from, window, 0, size);
      sum += yin.getPitch(window).getPitch();
    }
    return sum;
  }
}
