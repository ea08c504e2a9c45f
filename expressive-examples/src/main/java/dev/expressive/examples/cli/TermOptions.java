package dev.expressive.examples.cli;

import dev.expressive.core.internal.Lazy;
import dev.expressive.core.internal.Names;
import dev.expressive.core.performer.Performer;
import dev.expressive.emt.ContourKind;
import dev.expressive.emt.Terms;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code render} and {@code play} that choose terms, and one to play with. */
final class TermOptions {
  @Option(
      names = "--term",
      paramLabel = "NAME",
      description = "A musical term, such as agitato or tranquillo.")
  @Nullable String name;

  @Option(
      names = "--terms",
      paramLabel = "FILE",
      description = "Learned terms, in place of the built-in ones.")
  @Nullable Path file;

  @Option(
      names = "--contour",
      paramLabel = "cec|uec",
      description = "Which of a term's energy contours shapes the notes (default cec).")
  private @Nullable String contour;

  private final Lazy<Terms> terms = new Lazy<>(this::read);

  /** Refuses a wrong call before any input is read. */
  void check() {
    Optional.ofNullable(name).ifPresent(terms()::get);
  }

  Terms terms() {
    return terms.get();
  }

  /** A performer who starts from the performance in the chosen term, if one was chosen. */
  Performer apply(Performer performer, double amount) {
    return name == null
        ? performer
        : Performer.of(terms().get(name).apply(performer.neutral(), amount));
  }

  private Terms read() {
    Terms read = file == null ? Terms.builtIn() : Terms.read(file);
    return contour == null
        ? read
        : read.with(
            ContourKind.valueOf(
                Names.require("contour", contour, List.of("cec", "uec")).toUpperCase(Locale.ROOT)));
  }
}
