package dev.expressive.benchmarks;

import dev.expressive.sinusoidal.Rendering;
import dev.expressive.sinusoidal.Sound;
import dev.expressive.sinusoidal.Transformation;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A shift with a stretch, formants kept, in a warm JVM. */
@State(Scope.Benchmark)
public class EngineBenchmark {
  @Param("")
  public String file = "";

  private Sound sound = Sound.of(44_100, new float[0]);

  static Sound transform(Sound sound, Rendering.Engine engine) {
    return Transformation.none()
        .withStretch(1.25)
        .withPitch(3)
        .with(Rendering.standard().with(engine))
        .apply(sound);
  }

  /** Reads the sound. */
  @Setup
  public void read() {
    sound = Sound.read(Path.of(file));
  }

  /** With its analysis. */
  @Benchmark
  public Sound sinusoidal() {
    return transform(sound, Rendering.Engine.SINUSOIDAL);
  }

  /** With the analysis that its envelope needs. */
  @Benchmark
  public Sound vocoder() {
    return transform(sound, Rendering.Engine.VOCODER);
  }
}
