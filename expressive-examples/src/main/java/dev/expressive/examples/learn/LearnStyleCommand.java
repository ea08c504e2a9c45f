package dev.expressive.examples.learn;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.style.Style;
import dev.expressive.examples.manners.Console;
import dev.expressive.examples.manners.Inputs;
import dev.expressive.examples.manners.Outputs;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fits a style to scores with performances. */
@Command(
    name = "style",
    description = "Fits a style to performances of scores.",
    footer = {
      "  expressive learn style pieces/ -o mine.json",
      "  expressive render sonata.mxl --style mine.json -o sonata.mid"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields in
final class LearnStyleCommand implements Runnable {
  @Parameters(
      paramLabel = "FOLDER",
      description =
          "Each subfolder has a score and performances of it: .match or .match.gz files, or else MIDI files.")
  private Path corpus;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "JSON",
      description = "The style file.")
  private Path output;

  @Option(
      names = "--notice",
      paramLabel = "TEXT",
      description = "The credit and licence of the data, kept in the file.")
  private String notice = "";

  @Mixin private Console console;

  @Override
  public void run() {
    List<PieceFolder> folders = PieceFolder.allIn(corpus);
    Outputs.check(
        List.of(output),
        folders.stream()
            .flatMap(folder -> folder.files().stream())
            .filter(file -> !Outputs.extensionOf(file).equals("json"))
            .toList());
    NavigableSet<String> skipped = Collections.synchronizedNavigableSet(new TreeSet<>());
    AtomicInteger read = new AtomicInteger();
    List<Performance> performances =
        console.withProgress(
            "reading",
            progress ->
                folders.parallelStream()
                    .flatMap(
                        folder -> {
                          progress.accept((double) read.getAndIncrement() / folders.size());
                          return folder.load(skipped::add).stream();
                        })
                    .toList());
    if (performances.isEmpty()) {
      throw new ExpressiveException(corpus + ": has nothing to learn from; " + skipped.first());
    }
    skipped.forEach(cause -> console.tell("warning: left out: " + cause));
    Inputs.naming(
            corpus,
            () -> console.withProgress("fitting", progress -> Style.learn(performances, progress)))
        .withNotice(notice)
        .write(output);
    console
        .out()
        .printf(
            Locale.ROOT,
            "Learned from %d performances of %d pieces.%n",
            performances.size(),
            performances.stream().map(Performance::score).distinct().count());
  }
}
