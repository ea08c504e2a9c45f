package dev.expressive.benchmarks;

import static dev.expressive.benchmarks.Processes.CLASSES;
import static dev.expressive.benchmarks.Processes.JAVA;
import static dev.expressive.benchmarks.Processes.LAUNCHER;
import static dev.expressive.benchmarks.Processes.ROOT;
import static dev.expressive.benchmarks.Processes.small;

import dev.expressive.core.internal.Maths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** How soon a command is done, and how soon an app sounds, from a cold JVM. */
final class StartTimes {
  private final Material material;
  private final Figures figures;
  private final Processes processes;

  StartTimes(Material material, Figures figures) {
    this.material = material;
    this.figures = figures;
    processes = new Processes(material);
  }

  void render() throws IOException, InterruptedException {
    Path folder = ROOT.resolve("expressive-benchmarks/target/classes");
    ProcessBuilder nothing = processes.command(JAVA, "-cp", folder, Nothing.class.getName());
    Path out = material.scratch("out.mid");
    ProcessBuilder sample =
        processes.command(
            LAUNCHER,
            "render",
            ROOT.resolve("expressive-examples/samples/mozart-k545.musicxml"),
            "-o",
            out);
    processes.seconds(sample);
    figures.show("a Java program that does nothing, ms", 1e3 * processes.seconds(nothing));
    figures.atMost("render of the sample over that", processes.ratio(sample, nothing, 21), 8);
    ProcessBuilder pianist =
        small(
            processes.command(
                LAUNCHER, "render", material.score(), "--style", "pianist", "-o", out));
    figures.show("render of the score in 512 MB, s", processes.seconds(pianist));
    figures.atMost(
        "pianist over rules",
        processes.ratio(
            pianist,
            small(
                processes.command(
                    LAUNCHER, "render", material.score(), "--style", "rules", "-o", out)),
            5),
        2);
  }

  /** An app's start, in a JVM with no flags. */
  void stream() throws IOException, InterruptedException {
    for (String sample : List.of("mozart-k545.musicxml", "string-trio.musicxml")) {
      Path score = ROOT.resolve("expressive-examples/samples").resolve(sample);
      figures.atMost(sample + ", to the first block, s", coldStream(sample, score), 1);
    }
    figures.show("the score, to the first block, s", coldStream("the score", material.score()));
  }

  /** Reports the heap, and gives the median seconds to the first block. */
  private double coldStream(String name, Path score) throws IOException, InterruptedException {
    Path printed = material.scratch("printed.txt");
    double[] seconds = new double[5];
    double megabytes = 0;
    for (int run = 0; run < seconds.length; run++) {
      long start = System.currentTimeMillis();
      processes.seconds(
          processes
              .command(JAVA, "-cp", CLASSES, ColdStream.class.getName(), score)
              .redirectOutput(printed.toFile()));
      List<String> lines = Files.readAllLines(printed);
      seconds[run] = (Long.parseLong(lines.get(0)) - start) / 1e3;
      megabytes = Math.max(megabytes, Long.parseLong(lines.get(1)) / 1e6);
    }
    figures.atMost(name + ", heap, MB", megabytes, 64);
    return Maths.median(seconds);
  }
}
