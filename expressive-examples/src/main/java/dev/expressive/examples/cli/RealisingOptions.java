package dev.expressive.examples.cli;

import dev.expressive.core.performance.Performance;
import dev.expressive.core.performer.Explanation;
import dev.expressive.examples.live.Piece;
import dev.expressive.examples.manners.Console;
import dev.expressive.examples.manners.Outputs;
import dev.expressive.examples.plot.PerformancePlot;
import dev.expressive.examples.synthesis.Soundfont;
import dev.expressive.rbfn.Timbre;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code render} and {@code play} that say how a performance is heard and seen. */
final class RealisingOptions {
  @Option(
      names = "--soundfont",
      paramLabel = "FILE",
      description =
          "The instruments: .sf2, .sf3, .dls or built-in (default: the system's, else built-in).")
  private @Nullable Path soundfont;

  @Option(
      names = "--timbre",
      paramLabel = "FILE",
      description =
          "From 'learn timbre': a recording's level and brightness change as the instrument's do.")
  private @Nullable Path timbreFile;

  @Option(
      names = "--plot",
      paramLabel = "PNG",
      description = "Draws the notes with their tempo, loudness and articulation.")
  @Nullable Path plot;

  @Option(
      names = "--explain",
      paramLabel = "CSV",
      description = "Writes what each modifier did to each note.")
  @Nullable Path explanation;

  private @Nullable Timbre timbre;

  /** Refuses a wrong call before any input is read. */
  void check() {
    Outputs.requireExtension(plot, "png");
    Outputs.requireExtension(explanation, "csv");
    timbre = timbreFile == null ? null : Timbre.read(timbreFile);
  }

  /** What is written beside the performance. */
  List<Path> outputs() {
    return Stream.of(plot, explanation).filter(Objects::nonNull).toList();
  }

  void explain(Supplier<Explanation> why) {
    if (explanation != null) {
      why.get().writeCsv(explanation);
    }
  }

  List<Path> files() {
    return Stream.of(soundfont, timbreFile).filter(Objects::nonNull).toList();
  }

  /** With the timbre, if one was named and the piece is a recording. */
  Piece prepare(Piece piece) {
    return timbre == null || piece.recording() == null
        ? piece
        : new Piece(
            piece.file(), piece.performer(), piece.recording(), piece.rendering().with(timbre));
  }

  Soundfont soundfont(Console console) {
    if (soundfont == null) {
      return Soundfont.installed(console::tell);
    }
    // A file of that name, which the word has always meant, still comes first.
    return soundfont.toString().equals(Soundfont.BUILT_IN) && !Files.isRegularFile(soundfont)
        ? Soundfont.builtIn()
        : Soundfont.of(soundfont);
  }

  /** Warns if a SoundFont or a timbre was named and will not be heard. */
  void noteUse(Piece piece, boolean synthesised, Console console) {
    if (timbre != null && piece.recording() == null) {
      console.warn(piece.file(), List.of("is not a recording, so --timbre does not apply"));
    }
    if (soundfont != null && piece.recording() != null) {
      console.warn(piece.file(), List.of("is a recording, so --soundfont does not apply"));
    } else if (soundfont != null && !synthesised) {
      console.warn(piece.file(), List.of("is not synthesised here, so --soundfont does not apply"));
    }
  }

  void draw(Piece piece, Supplier<Performance> performance, String character) {
    if (plot != null) {
      String title = piece.title() + (character.isEmpty() ? "" : " \u2013 " + character);
      PerformancePlot.write(performance.get(), piece.performer().neutral(), title, plot);
    }
  }
}
