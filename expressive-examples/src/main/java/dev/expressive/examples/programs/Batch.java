package dev.expressive.examples.programs;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.musicxml.MusicXml;
import dev.expressive.core.performer.Performer;
import dev.expressive.midi.Midi;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Renders every score of a folder in every intention, on all cores. A bad file stops no other. */
public final class Batch {
  private Batch() {}

  /**
   * Writes {@code minuet.mxl.sad.mid} and the like.
   *
   * @return what was wrong with each file that failed, in the order of their names
   */
  public static List<String> render(Path scores, Path results) throws IOException {
    List<Path> files;
    try (Stream<Path> entries = Files.list(scores)) {
      files = entries.filter(Files::isRegularFile).sorted().toList();
    }
    Files.createDirectories(results);
    return files.parallelStream()
        .flatMap(file -> faultInRendering(file, results).stream())
        .toList();
  }

  private static Optional<String> faultInRendering(Path file, Path results) {
    try {
      // One performer serves all threads, and works out the neutral performance once.
      Performer performer = Performer.of(MusicXml.read(file));
      performer.space().labels().parallelStream()
          .forEach(
              label ->
                  Midi.write(
                      performer.perform(label),
                      results.resolve(file.getFileName() + "." + label + ".mid")));
      return Optional.empty();
    } catch (ExpressiveException fault) {
      return Optional.of(fault.getMessage());
    }
  }

  /** Takes a folder of scores and a folder for the results. */
  public static void main(String[] arguments) throws IOException {
    List<String> faults = render(Path.of(arguments[0]), Path.of(arguments[1]));
    faults.forEach(System.err::println);
    if (!faults.isEmpty()) {
      System.exit(2);
    }
  }
}
