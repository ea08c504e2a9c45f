package dev.expressive.examples.learn;

import dev.expressive.core.learning.LearnedSpace;
import dev.expressive.core.learning.Ratings;
import dev.expressive.core.learning.Take;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Intention;
import dev.expressive.core.space.Mapping;
import dev.expressive.core.space.Parameter;
import dev.expressive.examples.manners.Console;
import dev.expressive.examples.manners.Inputs;
import dev.expressive.examples.manners.Outputs;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Learns a control space from takes. */
@Command(
    name = "space",
    description =
        "Learns an intention for each label from a musician's takes, and places them in a space.",
    footer = {
      "  expressive learn space takes.csv -o mine.json",
      "  expressive learn space takes.csv --ratings ratings.csv --mapping linear --plot space.png -o mine.json"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields in
final class LearnSpaceCommand implements Runnable {
  @Parameters(
      paramLabel = "TAKES.csv",
      description =
          "file,label,performer and optionally piece,score. The label neutral marks the references.")
  private Path table;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "JSON",
      description = "The space file.")
  private Path output;

  @Option(
      names = "--ratings",
      paramLabel = "CSV",
      description =
          "Listeners' ratings, which then place the intentions: a row for each listener and take, a column for each adjective.")
  private @Nullable Path ratings;

  @Option(
      names = "--mapping",
      paramLabel = "inverse-square|linear",
      description = "How the plane between the intentions is filled.")
  private String mapping = Mapping.INVERSE_SQUARE.key();

  @Option(names = "--plot", paramLabel = "PNG", description = "Draws the space.")
  private @Nullable Path plot;

  @Mixin private Console console;

  @Override
  public void run() {
    Mapping chosen = Mapping.named(mapping);
    TakeTable takes = TakeTable.read(table);
    Outputs.requireExtension(plot, "png");
    Outputs.check(
        Arrays.asList(output, plot),
        Stream.concat(takes.files().stream(), Stream.ofNullable(ratings)).toList());
    Ratings rated = ratings == null ? null : Ratings.read(ratings);
    List<Take> loaded = takes.load(console);
    LearnedSpace learned =
        Inputs.naming(
            table, () -> rated == null ? LearnedSpace.of(loaded) : LearnedSpace.of(loaded, rated));
    ControlSpace space = learned.space().with(chosen);
    if (plot != null) {
      SpacePlot.write(space, learned.varianceExplained(), plot);
    }
    space.write(output);
    report(learned, console.out());
  }

  private void report(LearnedSpace learned, PrintWriter out) {
    out.printf(
        Locale.ROOT,
        "%-14s %6s %6s  %-18s %6s %6s %5s %6s%n",
        "intention",
        "x",
        "y",
        "parameter",
        "k",
        "m",
        "r2",
        "notes");
    for (Intention intention : learned.space().intentions()) {
      learned
          .fitsOf(intention.label())
          .forEach(
              (parameter, fit) ->
                  out.printf(
                      Locale.ROOT,
                      "%-14s %6.2f %6.2f  %-18s %6.3f %6.3f %5s %6d%n",
                      intention.label(),
                      intention.point().x(),
                      intention.point().y(),
                      parameter.key(),
                      fit.shift(),
                      fit.range(),
                      share(fit.rSquared()),
                      fit.notes()));
    }
    out.printf(
        Locale.ROOT,
        "%nThe two axes explain %.0f%% of the variance in the %s.%n",
        100 * learned.varianceExplained(),
        ratings == null ? "k and m" : "ratings");
    out.println(
        "r2 of the linear mapping's planes for k: "
            + Arrays.stream(Parameter.values())
                .map(parameter -> parameter.key() + " " + share(learned.planeRSquared(parameter)))
                .collect(Collectors.joining(", ")));
  }

  private static String share(OptionalDouble value) {
    return value.isPresent() ? String.format(Locale.ROOT, "%.2f", value.getAsDouble()) : "-";
  }
}
