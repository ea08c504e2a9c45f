package dev.expressive.examples.cli;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Lazy;
import dev.expressive.core.internal.Names;
import dev.expressive.core.internal.Require;
import dev.expressive.core.internal.Text;
import dev.expressive.core.musicxml.MusicXml;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Score;
import dev.expressive.core.style.Style;
import dev.expressive.examples.manners.Console;
import dev.expressive.examples.manners.Inputs;
import dev.expressive.midi.Midi;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options of {@code render} and {@code play} that say how an input becomes a neutral
 * performance.
 */
final class ReadingOptions {
  @Option(
      names = "--nominal",
      description = "As written, with no deviation. A MIDI file passes through.")
  private boolean nominal;

  @Option(names = "--style", paramLabel = "NAME|FILE", description = "rules or a style file.")
  private @Nullable String style;

  @Option(
      names = "--rule",
      paramLabel = "NAME=WEIGHT",
      description = "A modifier's weight; 0 turns it off. May be repeated.")
  private List<String> rules = new ArrayList<>();

  @Option(
      names = "--tempo",
      paramLabel = "BPM",
      description = "The opening tempo, in quarter notes a minute.")
  private @Nullable Double tempo;

  @Option(names = "--no-repeats", description = "Plays repeated passages once.")
  private boolean noRepeats;

  @Option(
      names = "--as",
      paramLabel = "score|performance",
      description = "Whether a MIDI file was quantised or played (default: guessed).")
  private @Nullable String as;

  private final Lazy<Style> chosenStyle =
      new Lazy<>(
          () ->
              weighted(nominal ? Style.nominal() : Models.style(style == null ? "rules" : style)));

  /** Refuses a wrong call before any input is read. */
  void check() {
    if (nominal && style != null) {
      throw new ExpressiveException("choose one of --nominal and --style");
    }
    if (tempo != null) {
      Require.between(tempo, 1, 10_000, "--tempo");
    }
    as = as == null ? null : Names.require("--as", as, List.of("score", "performance"));
    chosenStyle.get();
  }

  List<Path> files() {
    return style != null && Models.isFile(style) ? List.of(Path.of(style)) : List.of();
  }

  Performer open(Path input, Console console) {
    return switch (Inputs.kindOf(input)) {
      case SCORE ->
          of(
              MusicXml.read(input, noRepeats ? MusicXml.Repeats.SKIPPED : MusicXml.Repeats.TAKEN),
              input,
              console);
      case MIDI -> of(Midi.read(input), input, console);
      case SOUND ->
          throw new ExpressiveException(
              input + ": is a recording, where a score or MIDI file is needed");
    };
  }

  private Performer of(Score score, Path input, Console console) {
    console.warn(input, score.warnings());
    console.detail(
        input
            + ": a score of "
            + score.notes().size()
            + " notes in "
            + score.bars().size()
            + " bars");
    Performer performer = Performer.of(score).withStyle(chosenStyle.get());
    return tempo == null ? performer : performer.withTempo(tempo);
  }

  private Performer of(Performance read, Path input, Console console) {
    boolean passesThrough = nominal && tempo == null && rules.isEmpty();
    if (!passesThrough && (as == null ? Midi.isQuantised(read) : as.equals("score"))) {
      return of(Midi.scoreOf(read), input, console);
    }
    console.warn(input, read.warnings());
    console.detail(input + ": a performance of " + read);
    if (tempo != null || style != null || !rules.isEmpty()) {
      console.warn(
          input,
          List.of(
              "was played, so --style, --rule and --tempo do not apply; --as score overrides that"));
    }
    return Performer.of(read);
  }

  private Style weighted(Style base) {
    Style weighted = base;
    for (String rule : rules) {
      int equals = rule.indexOf('=');
      OptionalDouble weight =
          equals < 0 ? OptionalDouble.empty() : Decimals.parse(rule.substring(equals + 1));
      if (weight.isEmpty()) {
        throw new ExpressiveException(
            "--rule takes a name and a weight, as in phrase-arch=1.5, not " + Text.quote(rule));
      }
      weighted = weighted.withWeight(rule.substring(0, equals), weight.getAsDouble());
    }
    return weighted;
  }
}
