package dev.expressive.benchmarks;

import dev.expressive.core.internal.Maths;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * Times whole processes. Two that are compared take turns, and the median of the pairs' ratios
 * counts.
 */
final class Processes {
  static final Path ROOT = Path.of(System.getProperty("expressive.root", "."));
  static final String LAUNCHER = ROOT.resolve("expressive").toString();
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final String CLASSES = System.getProperty("java.class.path");

  private final Material material;

  Processes(Material material) {
    this.material = material;
  }

  ProcessBuilder command(Object... words) {
    return new ProcessBuilder(Arrays.stream(words).map(String::valueOf).toList())
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(material.scratch("errors.txt").toFile());
  }

  static ProcessBuilder small(ProcessBuilder command) {
    command.environment().put("JAVA_OPTS", "-Xmx512m");
    return command;
  }

  double ratio(ProcessBuilder one, ProcessBuilder other, int pairs)
      throws IOException, InterruptedException {
    double[] ratios = new double[pairs];
    for (int i = 0; i < pairs; i++) {
      ratios[i] = seconds(one) / seconds(other);
    }
    return Maths.median(ratios);
  }

  double seconds(ProcessBuilder command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    if (command.start().waitFor() != 0) {
      throw new IOException(
          command.command() + " failed: " + Files.readString(material.scratch("errors.txt")));
    }
    return (System.nanoTime() - start) / 1e9;
  }

  /** For a command that goes on: the time until it says these words, when it is stopped. */
  static double secondsUntil(String words, ProcessBuilder command)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = command.redirectError(ProcessBuilder.Redirect.PIPE).start();
    try (BufferedReader said = process.errorReader(StandardCharsets.UTF_8)) {
      if (said.lines().noneMatch(line -> line.contains(words))) {
        throw new IOException(command.command() + " ended without saying: " + words);
      }
      return (System.nanoTime() - start) / 1e9;
    } finally {
      process.destroy();
      process.waitFor();
    }
  }

  static boolean isInstalled(String program) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }
}
