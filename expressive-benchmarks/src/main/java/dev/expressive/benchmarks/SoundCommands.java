package dev.expressive.benchmarks;

import static dev.expressive.benchmarks.Processes.CLASSES;
import static dev.expressive.benchmarks.Processes.JAVA;
import static dev.expressive.benchmarks.Processes.LAUNCHER;
import static dev.expressive.benchmarks.Processes.isInstalled;
import static dev.expressive.benchmarks.Processes.small;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Whole commands on recordings: beside their peers, on two cores, and at length. */
final class SoundCommands {
  private final Material material;
  private final Figures figures;
  private final Processes processes;

  SoundCommands(Material material, Figures figures) {
    this.material = material;
    this.figures = figures;
    processes = new Processes(material);
  }

  void transform() throws IOException, InterruptedException {
    Path source = material.sound(300, 1);
    Path out = material.scratch("out.wav");
    if (isInstalled("rubberband")) {
      ProcessBuilder second =
          processes.command("rubberband", "-q", "-2", "-F", "-t", 1.25, "-p", 3, source, out);
      figures.show("five minutes by Rubber Band R2, s", processes.seconds(second));
      figures.atMost(
          "sinusoidal engine over R2",
          processes.ratio(transforming(source, "sinusoidal"), second, 5),
          0.28);
      figures.atMost(
          "vocoder over R2", processes.ratio(transforming(source, "vocoder"), second, 5), 1);
      figures.show(
          "Rubber Band R3 over R2",
          processes.ratio(
              processes.command("rubberband", "-q", "-3", "-F", "-t", 1.25, "-p", 3, source, out),
              second,
              1));
      if (isInstalled("soundstretch")) {
        figures.show(
            "SoundTouch, which keeps no formants, over R2",
            processes.ratio(
                processes.command("soundstretch", source, out, "-tempo=-20", "-pitch=3"),
                second,
                1));
      }
    } else {
      figures.skip("beside Rubber Band", "rubberband is not installed");
    }
    if (isInstalled("aubiopitch")) {
      figures.show(
          "analyze over aubiopitch's yinfast",
          processes.ratio(
              processes.command(
                  LAUNCHER, "analyze", source, "--frames", material.scratch("frames.csv")),
              processes.command("aubiopitch", "-i", source, "-p", "yinfast", "-H", 256),
              3));
    } else {
      figures.skip("beside aubio", "aubiopitch is not installed");
    }
  }

  void cores() throws IOException, InterruptedException {
    if (!isInstalled("taskset") || Runtime.getRuntime().availableProcessors() < 2) {
      figures.skip("analysis on two cores", "it needs two cores and taskset");
      return;
    }
    double one = Double.POSITIVE_INFINITY;
    double two = Double.POSITIVE_INFINITY;
    for (int round = 0; round < WarmTimes.ROUNDS; round++) {
      one = Math.min(one, analysisSeconds("0"));
      two = Math.min(two, analysisSeconds("0,1"));
    }
    figures.show("analysis on one core, times real time", 300 / one);
    figures.atLeast("on two cores, times as fast", one / two, 1.7);
  }

  void length() throws IOException, InterruptedException {
    double tenth = processes.seconds(small(transforming(material.sound(360, 2), "sinusoidal")));
    double hour = processes.seconds(small(transforming(material.sound(3600, 2), "sinusoidal")));
    figures.show("an hour of stereo in 512 MB, s", hour);
    figures.atMost("over six minutes", hour / tenth, 12);
  }

  private double analysisSeconds(String cores) throws IOException, InterruptedException {
    Path printed = material.scratch("seconds.txt");
    // One core would otherwise get another collector than two, and a growing heap waits for pages.
    processes.seconds(
        processes
            .command(
                "taskset",
                "-c",
                cores,
                JAVA,
                "-XX:+UseG1GC",
                "-Xms2g",
                "-XX:+AlwaysPreTouch",
                "-cp",
                CLASSES,
                AnalysisTime.class.getName(),
                material.sound(300, 1))
            .redirectOutput(printed.toFile()));
    return Double.parseDouble(Files.readString(printed));
  }

  private ProcessBuilder transforming(Path source, String engine) {
    return processes.command(
        LAUNCHER,
        "transform",
        source,
        "--stretch",
        1.25,
        "--pitch",
        3,
        "--engine",
        engine,
        "-o",
        material.scratch("out.wav"));
  }
}
