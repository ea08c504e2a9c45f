package dev.expressive.examples.cli;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Names;
import dev.expressive.core.performance.Performance;
import dev.expressive.examples.manners.Console;
import dev.expressive.examples.manners.Inputs;
import dev.expressive.examples.manners.Outputs;
import dev.expressive.midi.Midi;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Performs files into files. */
@Command(
    name = "render",
    description = "Performs a score or MIDI file, and writes the result.",
    footer = {
      "  expressive render sonata.musicxml -o natural.mid",
      "  expressive render sonata.mxl --trajectory hard,bright,light,soft -o notes.csv",
      "  expressive render *.mid --intention sad --format mid -o sad/"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields in
final class RenderCommand implements Callable<Integer> {
  private static final List<String> FORMATS = List.of("mid", "csv");

  @Parameters(paramLabel = "INPUT", arity = "1..*", description = "MusicXML or MIDI.")
  private List<Path> inputs;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "A .mid or .csv file; with several inputs, a folder.")
  private Path output;

  @Option(
      names = "--format",
      paramLabel = "mid|csv",
      description = "What goes into the folder (default mid).")
  private @Nullable String format;

  @Mixin private CharacterOptions character;
  @Mixin private ReadingOptions reading;
  @Mixin private Console console;

  @Override
  public Integer call() {
    character.check();
    reading.check();
    String kind = formatOf();
    List<Path> targets = isBatch() ? targetsIn(output, kind) : List.of(output);
    Outputs.check(
        targets,
        Stream.of(inputs, character.files(), reading.files()).flatMap(List::stream).toList());
    if (inputs.size() == 1) {
      render(inputs.get(0), targets.get(0), kind);
      return 0;
    }
    return console.withProgress("render", progress -> renderAll(targets, kind, progress));
  }

  /** One bad file does not keep the others from being rendered. */
  private int renderAll(List<Path> targets, String kind, DoubleConsumer progress) {
    int status = 0;
    for (int i = 0; i < inputs.size(); i++) {
      try {
        render(inputs.get(i), targets.get(i), kind);
      } catch (ExpressiveException e) {
        console.error(String.valueOf(e.getMessage()));
        status = Main.BAD_INPUT;
      }
      progress.accept((i + 1.0) / inputs.size());
    }
    return status;
  }

  private void render(Path input, Path target, String kind) {
    Performance performance =
        Inputs.naming(
            input, () -> character.perform(character.prepare(reading.open(input, console))));
    if (kind.equals("csv")) {
      performance.writeCsv(target);
    } else {
      Midi.write(performance, target);
    }
    console.detail(target + ": " + performance);
  }

  private boolean isBatch() {
    return inputs.size() > 1
        || Files.isDirectory(output)
        || (format != null && Outputs.extensionOf(output).isEmpty());
  }

  private String formatOf() {
    String ending = Outputs.extensionOf(output).replace("midi", "mid");
    String asked = format == null ? null : Names.require("format", format, FORMATS);
    if (isBatch()) {
      if (FORMATS.contains(ending) && !Files.isDirectory(output)) {
        throw new ExpressiveException(
            output + ": several inputs need a folder as their output, with --format");
      }
      return asked == null ? "mid" : asked;
    } else if (!FORMATS.contains(ending)) {
      throw new ExpressiveException(
          output + ": the name must end in ." + String.join(" or .", FORMATS));
    } else if (asked != null && !asked.equals(ending)) {
      throw new ExpressiveException(
          output + ": the name does not end as --format " + asked + " says");
    }
    return ending;
  }

  private List<Path> targetsIn(Path folder, String kind) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new ExpressiveException(folder + ": cannot be made a folder", e);
    }
    return inputs.stream()
        .map(
            input ->
                folder.resolve(
                    String.valueOf(input.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "")
                        + "."
                        + kind))
        .toList();
  }
}
