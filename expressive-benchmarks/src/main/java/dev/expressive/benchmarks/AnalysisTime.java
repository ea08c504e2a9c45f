package dev.expressive.benchmarks;

import dev.expressive.sinusoidal.Recording;
import dev.expressive.sinusoidal.Sound;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Prints the least seconds that an analysis of a file takes, on whatever cores its process was
 * given.
 */
public final class AnalysisTime {
  private static final int RUNS = 6;

  private AnalysisTime() {}

  /** Takes the file. */
  public static void main(String[] arguments) {
    Sound sound = Sound.read(Path.of(arguments[0]));
    double[] seconds = new double[RUNS];
    for (int i = 0; i < seconds.length; i++) {
      long start = System.nanoTime();
      Recording.analyze(sound);
      seconds[i] = (System.nanoTime() - start) / 1e9;
    }
    System.out.print(Arrays.stream(seconds).min().orElseThrow());
  }
}
