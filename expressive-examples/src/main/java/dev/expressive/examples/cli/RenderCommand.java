package dev.expressive.examples.cli;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Names;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performer.Playhead;
import dev.expressive.examples.live.Piece;
import dev.expressive.examples.manners.Console;
import dev.expressive.examples.manners.Inputs;
import dev.expressive.examples.manners.Outputs;
import dev.expressive.examples.synthesis.Soundfont;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Performs files into files. */
@Command(
    name = "render",
    description = "Performs a score, MIDI file or recording, and writes the result.",
    footer = {
      "  expressive render sonata.musicxml -o natural.wav",
      "  expressive render violin.wav --intention sad -o sad.wav --plot sad.png",
      "  expressive render sonata.mxl --trajectory hard,bright,light,soft -o notes.csv",
      "  expressive render *.mid --intention sad --format mid -o sad/"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields in
final class RenderCommand implements Callable<Integer> {
  @Parameters(paramLabel = "INPUT", arity = "1..*", description = "MusicXML, MIDI or a recording.")
  private List<Path> inputs;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "A .mid, .kar, .csv or .wav file; with several inputs, a folder.")
  private Path output;

  @Option(
      names = "--format",
      paramLabel = "mid|csv|wav",
      description = "What goes into the folder (default mid).")
  private @Nullable String format;

  @Mixin private CharacterOptions character;
  @Mixin private ReadingOptions reading;
  @Mixin private MixOptions mix;
  @Mixin private RealisingOptions realising;
  @Mixin private Console console;

  @Override
  public Integer call() {
    character.check();
    reading.check();
    mix.check();
    String kind = formatOf();
    if (realising.plot != null && inputs.size() > 1) {
      throw new ExpressiveException("--plot draws one input, and there are " + inputs.size());
    }
    if (realising.explanation != null && inputs.size() > 1) {
      throw new ExpressiveException("--explain is for one input, and there are " + inputs.size());
    }
    realising.check();
    Soundfont soundfont = realising.soundfont(console);
    List<Path> targets = isBatch() ? targetsIn(output, kind) : List.of(output);
    Outputs.check(
        Stream.concat(targets.stream(), realising.outputs().stream()).toList(),
        Stream.of(inputs, character.files(), reading.files(), realising.files())
            .flatMap(List::stream)
            .toList());
    if (inputs.size() == 1) {
      render(inputs.get(0), targets.get(0), soundfont);
      return 0;
    }
    return console.withProgress("render", progress -> renderAll(targets, soundfont, progress));
  }

  /** One bad file does not keep the others from being rendered. */
  private int renderAll(List<Path> targets, Soundfont soundfont, DoubleConsumer progress) {
    int status = 0;
    for (int i = 0; i < inputs.size(); i++) {
      try {
        render(inputs.get(i), targets.get(i), soundfont);
      } catch (ExpressiveException e) {
        console.error(String.valueOf(e.getMessage()));
        status = Main.BAD_INPUT;
      }
      progress.accept((i + 1.0) / inputs.size());
    }
    return status;
  }

  private void render(Path input, Path target, Soundfont soundfont) {
    boolean ofNotes = !Piece.formatOf(target).equals("wav");
    Piece opened =
        Inputs.naming(input, () -> reading.open(input, true, ofNotes, character.terms(), console));
    Piece piece = Inputs.naming(input, () -> realising.prepare(character.prepare(opened)));
    Performance performance =
        Inputs.naming(
            input,
            () -> mix.changesAnything() ? mixed(piece) : character.perform(piece.performer()));
    boolean synthesised = piece.recording() == null && !ofNotes;
    realising.noteUse(piece, synthesised, console);
    Function<DoubleConsumer, List<String>> writing =
        progress -> piece.write(performance, target, soundfont, progress);
    console.warn(
        target,
        synthesised && inputs.size() == 1
            ? console.withProgress("synthesise", writing)
            : writing.apply(share -> {}));
    realising.draw(
        piece,
        () -> mix.changesAnything() ? character.perform(piece.performer()) : performance,
        character.describe());
    realising.explain(
        () ->
            mix.changesAnything()
                ? character.explain(opened.performer()).then("mix", performance)
                : character.explain(opened.performer()));
    console.detail(target + ": " + performance);
  }

  private Performance mixed(Piece piece) {
    Playhead playhead = Playhead.of(piece.performer());
    character.steer(playhead);
    mix.apply(piece, playhead);
    return playhead.toPerformance();
  }

  private boolean isBatch() {
    return inputs.size() > 1
        || Files.isDirectory(output)
        || (format != null && Outputs.extensionOf(output).isEmpty());
  }

  private String formatOf() {
    String ending = Outputs.extensionOf(output).replace("midi", "mid").replace("kar", "mid");
    String asked = format == null ? null : Names.require("format", format, Piece.FORMATS);
    if (isBatch()) {
      if (Piece.FORMATS.contains(ending) && !Files.isDirectory(output)) {
        throw new ExpressiveException(
            output + ": several inputs need a folder as their output, with --format");
      }
      return asked == null ? "mid" : asked;
    } else if (!Piece.formatOf(output).equals(asked) && asked != null) {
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
