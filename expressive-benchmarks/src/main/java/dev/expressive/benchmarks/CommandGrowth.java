package dev.expressive.benchmarks;

import static dev.expressive.benchmarks.Processes.LAUNCHER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;

/** How the time of a whole command grows with its score. */
final class CommandGrowth {
  /** The most that ten times the notes may cost. */
  private static final double BOUND = 12;

  private final Material material;
  private final Figures figures;
  private final Processes processes;

  CommandGrowth(Material material, Figures figures) {
    this.material = material;
    this.figures = figures;
    processes = new Processes(material);
  }

  /** Each command that takes a score, with ten times the notes. */
  void measure() throws IOException, InterruptedException {
    Path few = study(10_000);
    Path many = study(100_000);
    Path table = material.scratch("out.csv");
    Path midi = material.scratch("out.mid");
    growth(
        "render to MIDI",
        few,
        many,
        (score, take) -> processes.command(LAUNCHER, "render", score, "-o", midi));
    growth(
        "render with --explain",
        few,
        many,
        (score, take) ->
            processes.command(LAUNCHER, "render", score, "--explain", table, "-o", midi));
    growth(
        "align",
        few,
        many,
        (score, take) -> processes.command(LAUNCHER, "align", score, take, "-o", table));
    growth(
        "follow",
        few,
        many,
        (score, take) -> processes.command(LAUNCHER, "follow", score, take, "--notes", table));
    growth(
        "follow with --conduct",
        few,
        many,
        (score, take) ->
            processes.command(LAUNCHER, "follow", score, take, "--conduct", "-o", midi));
    figures.atMost("play, until it begins", secondsToPlay(many) / secondsToPlay(few), BOUND);
    Path fewest = study(1_000);
    Path sound = material.scratch("out.wav");
    growth(
        "render to sound",
        fewest,
        few,
        (score, take) -> processes.command(LAUNCHER, "render", score, "-o", sound));
    growth(
        "learn style",
        fewest,
        few,
        (score, take) ->
            processes.command(
                LAUNCHER,
                "learn",
                "style",
                score.resolveSibling(".."),
                "-o",
                material.scratch("style.json")));
    recordings(study(100), fewest);
  }

  /** The commands that align recordings with a score. */
  private void recordings(Path few, Path many) throws IOException, InterruptedException {
    for (Path score : List.of(few, many)) {
      for (int seed = 1; seed <= 2; seed++) {
        processes.seconds(
            processes.command(LAUNCHER, "render", score, "--seed", seed, "-o", sound(score, seed)));
      }
    }
    Path table = material.scratch("out.csv");
    growth(
        "analyze with --score",
        few,
        many,
        (score, take) ->
            processes.command(
                LAUNCHER, "analyze", sound(score, 1), "--score", score, "--notes", table));
    growth(
        "compare with --score",
        few,
        many,
        (score, take) ->
            processes.command(
                LAUNCHER, "compare", sound(score, 1), sound(score, 2), "--score", score));
  }

  private static Path sound(Path score, int seed) {
    return score.resolveSibling("take" + seed + ".wav");
  }

  private void growth(String name, Path few, Path many, BiFunction<Path, Path, ProcessBuilder> call)
      throws IOException, InterruptedException {
    figures.atMost(
        name,
        processes.ratio(
            call.apply(many, many.resolveSibling("take.mid")),
            call.apply(few, few.resolveSibling("take.mid")),
            1),
        BOUND);
  }

  /** The command opens its OSC port as the last step before it plays. */
  private double secondsToPlay(Path score) throws IOException, InterruptedException {
    return Processes.secondsUntil(
        "listening for OSC",
        processes.command(LAUNCHER, "play", score, "--device", "none", "--osc", 0));
  }

  /** A score of so many notes, in a folder of its own with a take of it. */
  private Path study(int notes) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(material.scratch(notes + "-notes").resolve("study"));
    Path score = Files.write(folder.resolve("score.musicxml"), GrowthBenchmark.study(notes));
    processes.seconds(
        processes.command(
            LAUNCHER, "render", score, "--seed", 1, "-o", folder.resolve("take.mid")));
    return score;
  }
}
