package dev.expressive.benchmarks;

import static dev.expressive.benchmarks.Processes.LAUNCHER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;

/** How the time of a whole command grows with its score. */
final class CommandGrowth {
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
    Path phrase = study(100);
    for (Path score : List.of(phrase, fewest)) {
      processes.seconds(
          processes.command(LAUNCHER, "render", score, "-o", score.resolveSibling("take.wav")));
    }
    growth(
        "analyze with --score",
        phrase,
        fewest,
        (score, take) ->
            processes.command(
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
        processes.ratio(
            call.apply(many, many.resolveSibling("take.mid")),
            call.apply(few, few.resolveSibling("take.mid")),
            1),
        12);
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
