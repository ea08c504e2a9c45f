package dev.expressive.examples.cli;

import dev.expressive.core.performance.Performance;
import dev.expressive.examples.live.Piece;
import dev.expressive.examples.manners.Console;
import dev.expressive.examples.plot.PerformancePlot;
import dev.expressive.examples.synthesis.Soundfont;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code render} and {@code play} that say how a performance is heard and seen. */
final class RealisingOptions {
  @Option(
      names = "--soundfont",
      paramLabel = "FILE",
      description = "The instruments, as .sf2 or .dls (default: the system's).")
  private @Nullable Path soundfont;

  @Option(
      names = "--plot",
      paramLabel = "PNG",
      description = "Draws the notes with their tempo, loudness and articulation.")
  @Nullable Path plot;

  List<Path> files() {
    return Stream.ofNullable(soundfont).toList();
  }

  Soundfont soundfont(Console console) {
    return soundfont == null ? Soundfont.installed(console::tell) : Soundfont.of(soundfont);
  }

  /** Warns if a SoundFont was named and will not be heard. */
  void noteUse(Piece piece, boolean synthesised, Console console) {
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
