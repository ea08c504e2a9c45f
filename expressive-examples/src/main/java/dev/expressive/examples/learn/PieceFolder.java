package dev.expressive.examples.learn;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.alignment.Alignment;
import dev.expressive.core.alignment.MatchFile;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.score.Score;
import dev.expressive.examples.manners.Inputs;
import dev.expressive.midi.Midi;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A folder with one score and performances of it: match files, or where there are none, MIDI files.
 */
final class PieceFolder {
  private static final List<String> SCORE_ENDINGS =
      List.of(".mxl", ".musicxml", ".xml", "score.mid");

  private final Path folder;
  private final List<Path> files;

  private PieceFolder(Path folder) {
    this.folder = folder;
    files = entriesOf(folder).stream().filter(Files::isRegularFile).toList();
  }

  /** The subfolders, or the folder itself if it has none. */
  static List<PieceFolder> allIn(Path corpus) {
    List<Path> folders = entriesOf(corpus).stream().filter(Files::isDirectory).toList();
    return (folders.isEmpty() ? List.of(corpus) : folders).stream().map(PieceFolder::new).toList();
  }

  List<Path> files() {
    return files;
  }

  /** Each performance, tied to the score. What cannot be used is named and left out. */
  List<Performance> load(Consumer<String> skipped) {
    List<Performance> performances = new ArrayList<>();
    try {
      Path scoreFile =
          SCORE_ENDINGS.stream()
              .flatMap(ending -> ending(ending).stream())
              .findFirst()
              .orElseThrow(() -> new ExpressiveException(folder + ": has no score"));
      List<Path> matches = ending(".match", ".match.gz");
      List<Path> takes =
          matches.isEmpty()
              ? ending(".mid", ".midi").stream()
                  .filter(file -> !nameOf(file).endsWith("score.mid"))
                  .toList()
              : matches;
      if (takes.isEmpty()) {
        throw new ExpressiveException(folder + ": has no match or MIDI file of a performance");
      }
      Score score = Inputs.score(scoreFile);
      for (Path take : takes) {
        try {
          performances.add(
              matches.isEmpty()
                  ? Inputs.naming(take, () -> Alignment.of(score, Midi.read(take)))
                  : MatchFile.read(take, score));
        } catch (ExpressiveException e) {
          skipped.accept(String.valueOf(e.getMessage()));
        }
      }
    } catch (ExpressiveException e) {
      skipped.accept(String.valueOf(e.getMessage()));
    }
    return performances;
  }

  private List<Path> ending(String... endings) {
    return files.stream()
        .filter(file -> Arrays.stream(endings).anyMatch(nameOf(file)::endsWith))
        .toList();
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
  }

  /** In order, so that the same folder gives the same style; without hidden files. */
  private static List<Path> entriesOf(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(entry -> !nameOf(entry).startsWith(".")).sorted().toList();
    } catch (IOException e) {
      throw new ExpressiveException(
          folder + (Files.isDirectory(folder) ? ": cannot be read" : ": no such folder"), e);
    }
  }
}
