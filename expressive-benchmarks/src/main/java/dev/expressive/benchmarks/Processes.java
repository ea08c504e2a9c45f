package dev.expressive.benchmarks;

import dev.expressive.core.internal.Maths;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/**
 * Times whole processes. Two that are compared take turns, and the median of the pairs' ratios
 * counts.
 */
final class Processes {
  private static final Path ROOT = Path.of(System.getProperty("expressive.root", "."));
  private static final String LAUNCHER = ROOT.resolve("expressive").toString();
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String CLASSES = System.getProperty("java.class.path");

  private final Material material;
  private final Figures figures;

  Processes(Material material, Figures figures) {
    this.material = material;
    this.figures = figures;
  }

  void transform() throws IOException, InterruptedException {
    Path source = material.sound(300, 1);
    Path out = material.scratch("out.wav");
    if (isInstalled("rubberband")) {
      ProcessBuilder second =
          command("rubberband", "-q", "-2", "-F", "-t", 1.25, "-p", 3, source, out);
      figures.show("five minutes by Rubber Band R2, s", seconds(second));
      figures.atMost(
          "sinusoidal engine over R2", ratio(transforming(source, "sinusoidal"), second, 5), 0.28);
      figures.atMost("vocoder over R2", ratio(transforming(source, "vocoder"), second, 5), 1);
      figures.show(
          "Rubber Band R3 over R2",
          ratio(
              command("rubberband", "-q", "-3", "-F", "-t", 1.25, "-p", 3, source, out),
              second,
              1));
      if (isInstalled("soundstretch")) {
        figures.show(
            "SoundTouch, which keeps no formants, over R2",
            ratio(command("soundstretch", source, out, "-tempo=-20", "-pitch=3"), second, 1));
      }
    } else {
      figures.skip("beside Rubber Band", "rubberband is not installed");
    }
    if (isInstalled("aubiopitch")) {
      figures.show(
          "analyze over aubiopitch's yinfast",
          ratio(
              command(LAUNCHER, "analyze", source, "--frames", material.scratch("frames.csv")),
              command("aubiopitch", "-i", source, "-p", "yinfast", "-H", 256),
              3));
    } else {
      figures.skip("beside aubio", "aubiopitch is not installed");
    }
  }

  void start() throws IOException, InterruptedException {
    Path folder = ROOT.resolve("expressive-benchmarks/target/classes");
    ProcessBuilder nothing = command(JAVA, "-cp", folder, Nothing.class.getName());
    Path out = material.scratch("out.mid");
    ProcessBuilder sample =
        command(
            LAUNCHER,
            "render",
            ROOT.resolve("expressive-examples/samples/mozart-k545.musicxml"),
            "-o",
            out);
    seconds(sample);
    figures.show("a Java program that does nothing, ms", 1e3 * seconds(nothing));
    figures.atMost("render of the sample over that", ratio(sample, nothing, 21), 8);
    ProcessBuilder pianist =
        small(command(LAUNCHER, "render", material.score(), "--style", "pianist", "-o", out));
    figures.show("render of the score in 512 MB, s", seconds(pianist));
    figures.atMost(
        "pianist over rules",
        ratio(
            pianist,
            small(command(LAUNCHER, "render", material.score(), "--style", "rules", "-o", out)),
            5),
        2);
  }

  /** An app's start, in a JVM with no flags. */
  void cold() throws IOException, InterruptedException {
    for (String sample : List.of("mozart-k545.musicxml", "string-trio.musicxml")) {
      Path score = ROOT.resolve("expressive-examples/samples").resolve(sample);
      figures.atMost(sample + ", to the first block, s", coldStream(sample, score), 1);
    }
    figures.show("the score, to the first block, s", coldStream("the score", material.score()));
  }

  /** Each command that takes a score, with ten times the notes. */
  void growth() throws IOException, InterruptedException {
    Path few = study(10_000);
    Path many = study(100_000);
    Path table = material.scratch("out.csv");
    Path midi = material.scratch("out.mid");
    growth(
        "render to MIDI",
        few,
        many,
        (score, take) -> command(LAUNCHER, "render", score, "-o", midi));
    growth(
        "render with --explain",
        few,
        many,
        (score, take) -> command(LAUNCHER, "render", score, "--explain", table, "-o", midi));
    growth(
        "align", few, many, (score, take) -> command(LAUNCHER, "align", score, take, "-o", table));
    growth(
        "follow",
        few,
        many,
        (score, take) -> command(LAUNCHER, "follow", score, take, "--notes", table));
    growth(
        "follow with --conduct",
        few,
        many,
        (score, take) -> command(LAUNCHER, "follow", score, take, "--conduct", "-o", midi));
    Path fewest = study(1_000);
    Path sound = material.scratch("out.wav");
    growth(
        "render to sound",
        fewest,
        few,
        (score, take) -> command(LAUNCHER, "render", score, "-o", sound));
    growth(
        "learn style",
        fewest,
        few,
        (score, take) ->
            command(
                LAUNCHER,
                "learn",
                "style",
                score.resolveSibling(".."),
                "-o",
                material.scratch("style.json")));
    Path phrase = study(100);
    for (Path score : List.of(phrase, fewest)) {
      seconds(command(LAUNCHER, "render", score, "-o", score.resolveSibling("take.wav")));
    }
    growth(
        "analyze with --score",
        phrase,
        fewest,
        (score, take) ->
            command(
                LAUNCHER,
                "analyze",
                score.resolveSibling("take.wav"),
                "--score",
                score,
                "--notes",
                table));
  }

  private void growth(String name, Path few, Path many, BiFunction<Path, Path, ProcessBuilder> call)
      throws IOException, InterruptedException {
    figures.atMost(
        name,
        ratio(
            call.apply(many, many.resolveSibling("take.mid")),
            call.apply(few, few.resolveSibling("take.mid")),
            1),
        12);
  }

  /** A score of so many notes, in a folder of its own with a take of it. */
  private Path study(int notes) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(material.scratch(notes + "-notes").resolve("study"));
    Path score = Files.write(folder.resolve("score.musicxml"), GrowthBenchmark.study(notes));
    seconds(command(LAUNCHER, "render", score, "--seed", 1, "-o", folder.resolve("take.mid")));
    return score;
  }

  /** Reports the heap, and gives the median seconds to the first block. */
  private double coldStream(String name, Path score) throws IOException, InterruptedException {
    Path printed = material.scratch("printed.txt");
    double[] seconds = new double[5];
    double megabytes = 0;
    for (int run = 0; run < seconds.length; run++) {
      long start = System.currentTimeMillis();
      seconds(
          command(JAVA, "-cp", CLASSES, ColdStream.class.getName(), score)
              .redirectOutput(printed.toFile()));
      List<String> lines = Files.readAllLines(printed);
      seconds[run] = (Long.parseLong(lines.get(0)) - start) / 1e3;
      megabytes = Math.max(megabytes, Long.parseLong(lines.get(1)) / 1e6);
    }
    figures.atMost(name + ", heap, MB", megabytes, 64);
    return Maths.median(seconds);
  }

  void cores() throws IOException, InterruptedException {
    if (!isInstalled("taskset") || Runtime.getRuntime().availableProcessors() < 2) {
      figures.skip("analysis on two cores", "it needs two cores and taskset");
      return;
    }
    double one = Double.POSITIVE_INFINITY;
    double two = Double.POSITIVE_INFINITY;
    for (int round = 0; round < Report.ROUNDS; round++) {
      one = Math.min(one, analysisSeconds("0"));
      two = Math.min(two, analysisSeconds("0,1"));
    }
    figures.show("analysis on one core, times real time", 300 / one);
    figures.atLeast("on two cores, times as fast", one / two, 1.7);
  }

  void length() throws IOException, InterruptedException {
    double tenth = seconds(small(transforming(material.sound(360, 2), "sinusoidal")));
    double hour = seconds(small(transforming(material.sound(3600, 2), "sinusoidal")));
    figures.show("an hour of stereo in 512 MB, s", hour);
    figures.atMost("over six minutes", hour / tenth, 12);
  }

  private double analysisSeconds(String cores) throws IOException, InterruptedException {
    Path printed = material.scratch("seconds.txt");
    // One core would otherwise get another collector than two, and a growing heap waits for pages.
    seconds(
        command(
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
    return command(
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

  private ProcessBuilder command(Object... words) {
    return new ProcessBuilder(Arrays.stream(words).map(String::valueOf).toList())
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(material.scratch("errors.txt").toFile());
  }

  private static ProcessBuilder small(ProcessBuilder command) {
    command.environment().put("JAVA_OPTS", "-Xmx512m");
    return command;
  }

  private double ratio(ProcessBuilder one, ProcessBuilder other, int pairs)
      throws IOException, InterruptedException {
    double[] ratios = new double[pairs];
    for (int i = 0; i < pairs; i++) {
      ratios[i] = seconds(one) / seconds(other);
    }
    return Maths.median(ratios);
  }

  private double seconds(ProcessBuilder command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    if (command.start().waitFor() != 0) {
      throw new IOException(
          command.command() + " failed: " + Files.readString(material.scratch("errors.txt")));
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static boolean isInstalled(String program) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }
}
