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
import dev.expressive.examples.live.Piece;
import dev.expressive.examples.manners.Console;
import dev.expressive.examples.manners.Inputs;
import dev.expressive.midi.Midi;
import dev.expressive.sinusoidal.Recording;
import dev.expressive.sinusoidal.Rendering;
import dev.expressive.sinusoidal.Sound;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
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

  @Option(
      names = "--score",
      paramLabel = "FILE",
      description = "What a recording plays, as MusicXML or MIDI.")
  private @Nullable Path playedScore;

  @Option(
      names = "--engine",
      paramLabel = "auto|sinusoidal|vocoder",
      description = "What makes a recording's sound (default auto).")
  private @Nullable String engine;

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
    rendering();
  }

  List<Path> files() {
    Path styleFile = style != null && Models.isFile(style) ? Path.of(style) : null;
    return Stream.of(styleFile, playedScore).filter(Objects::nonNull).toList();
  }

  /** Reads an input. One that the command line did not name is not what {@code --score} is of. */
  Piece open(Path input, boolean named, Console console) {
    Inputs.Kind kind = Inputs.kindOf(input);
    Path score = named ? playedScore : null;
    if (kind == Inputs.Kind.SOUND) {
      return recording(input, score, console);
    }
    Piece piece =
        Piece.of(
            input,
            kind == Inputs.Kind.MIDI
                ? of(Midi.read(input), input, console)
                : of(musicXml(input), input, console));
    passOver(
        input,
        "is not a recording",
        Map.of("--score", score != null, "--engine", engine != null),
        console);
    return piece;
  }

  private Piece recording(Path input, @Nullable Path score, Console console) {
    Score written =
        score == null
            ? null
            : Inputs.kindOf(score) == Inputs.Kind.SCORE ? musicXml(score) : Inputs.score(score);
    Sound sound = Sound.read(input);
    Recording recording =
        written == null ? Recording.analyze(sound) : Recording.analyze(sound, written);
    console.warn(input, recording.performance().warnings());
    console.detail(input + ": a recording of " + recording.performance());
    passOver(
        input,
        "is a recording",
        Map.of(
            "--style", style != null,
            "--rule", !rules.isEmpty(),
            "--tempo", tempo != null,
            "--as", as != null,
            "--no-repeats", noRepeats && score == null),
        console);
    return new Piece(input, Performer.of(recording.performance()), recording, rendering());
  }

  /** Warns of the options that were given and have no effect on an input. */
  private static void passOver(
      Path input, String reason, Map<String, Boolean> given, Console console) {
    List<String> names =
        given.entrySet().stream()
            .filter(Map.Entry::getValue)
            .map(Map.Entry::getKey)
            .sorted()
            .toList();
    if (!names.isEmpty()) {
      String verb = names.size() == 1 ? " does not apply" : " do not apply";
      console.warn(input, List.of(reason + ", so " + String.join(" and ", names) + verb));
    }
  }

  private Score musicXml(Path file) {
    return MusicXml.read(file, noRepeats ? MusicXml.Repeats.SKIPPED : MusicXml.Repeats.TAKEN);
  }

  private Rendering rendering() {
    String name =
        Names.require(
            "engine", engine == null ? "auto" : engine, List.of("auto", "sinusoidal", "vocoder"));
    return Rendering.standard().with(Rendering.Engine.valueOf(name.toUpperCase(Locale.ROOT)));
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
