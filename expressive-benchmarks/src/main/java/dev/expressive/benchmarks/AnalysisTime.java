package dev.expressive.benchmarks;

import dev.expressive.core.internal.Maths;
import dev.expressive.sinusoidal.Recording;
import dev.expressive.sinusoidal.Sound;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Prints the median seconds that a warm analysis of a file takes, on whatever cores its process was
 * given.
 */
public final class AnalysisTime {
  private static final int WARM_RUNS = 3;
  private static final int RUNS = 5;

  private AnalysisTime() {}

  /** Takes the file. */
  public static void main(String[] arguments) {
    Sound sound = Sound.read(Path.of(arguments[0]));
    double[] seconds = new double[WARM_RUNS + RUNS];
    for (int i = 0; i < seconds.length; i++) {
      long start = System.nanoTime();
      Recording.analyze(sound);
      seconds[i] = (System.nanoTime() - start) / 1e9;
    }
    System.out.print(Maths.median(Arrays.copyOfRange(seconds, WARM_RUNS, seconds.length)));
  }
}
