package dev.expressive.examples.cli;

import dev.expressive.core.internal.Names;
import dev.expressive.core.internal.Require;
import dev.expressive.core.musicxml.MusicXml;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Score;
import dev.expressive.emt.Terms;
import dev.expressive.examples.live.Piece;
import dev.expressive.examples.manners.Console;
import dev.expressive.examples.manners.Inputs;
import dev.expressive.midi.Midi;
import dev.expressive.sinusoidal.Recording;
import dev.expressive.sinusoidal.Rendering;
import dev.expressive.sinusoidal.Sound;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The options of {@code render} and {@code play} that say how an input becomes a neutral
 * performance.
 */
final class ReadingOptions {
  @Mixin private StyleOptions style = new StyleOptions();

  @Option(names = "--no-repeats", description = "Plays repeated passages once.")
  private boolean noRepeats;

  @Option(
      names = "--movement",
      paramLabel = "N",
      description = "Plays that movement alone, from 1.")
  private @Nullable Integer movement;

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

  /** Refuses a wrong call before any input is read. */
  void check() {
    style.check();
    as = as == null ? null : Names.require("--as", as, List.of("score", "performance"));

    if (movement != null) {
      Require.positive(movement, "--movement");
    }
    rendering();
  }

  List<Path> files() {
    return Stream.concat(style.files().stream(), Stream.ofNullable(playedScore)).toList();
  }

  /**
   * Reads an input. One that the command line did not name is not what {@code --score} is of. A
   * recording that is read for its notes must be a solo, or have a score.
   */
  Piece open(Path input, boolean named, boolean forNotes, Terms terms, Console console) {
    Inputs.Kind kind = Inputs.kindOf(input);
    Path score = named ? playedScore : null;
    if (kind == Inputs.Kind.SOUND) {
      return recording(input, score, forNotes, console);
    }
    Piece piece =
        Piece.of(
            input,
            kind == Inputs.Kind.MIDI
                ? of(Midi.read(input), input, terms, console)
                : of(musicXml(input), input, terms, console));
    passOver(
        input,
        "is not a recording",
        Map.of("--score", score != null, "--engine", engine != null),
        console);
    if (kind == Inputs.Kind.MIDI) {
      passOver(
          input,
          "is a MIDI file",
          Map.of("--no-repeats", noRepeats, "--movement", movement != null),
          console);
    } else {
      passOver(input, "is not a MIDI file", Map.of("--as", as != null), console);
    }
    return piece;
  }

  /** Reads an input that has to be a score, as a MIDI file then is. */
  Piece openScore(Path input, Terms terms, Console console) {
    if (Inputs.kindOf(input) == Inputs.Kind.SCORE) {
      return open(input, true, false, terms, console);
    }
    return Piece.of(input, of(Inputs.score(input), input, terms, console));
  }

  private Piece recording(Path input, @Nullable Path score, boolean forNotes, Console console) {
    Score written =
        score == null
            ? null
            : Inputs.kindOf(score) == Inputs.Kind.SCORE ? musicXml(score) : Inputs.score(score);
    Sound sound = Sound.read(input);
    Recording recording =
        written != null
            ? Recording.analyze(sound, written)
            : forNotes ? Recording.analyze(sound) : Recording.analyzeAny(sound);
    console.warn(input, recording.performance().warnings());
    console.detail(input + ": a recording of " + recording.performance());
    Map<String, Boolean> given = new HashMap<>(style.given());
    given.put("--as", as != null);
    given.put("--no-repeats", noRepeats && score == null);
    given.put("--movement", movement != null && score == null);
    passOver(input, "is a recording", given, console);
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
    Score whole =
        MusicXml.read(file, noRepeats ? MusicXml.Repeats.SKIPPED : MusicXml.Repeats.TAKEN);
    Integer number = movement;
    return number == null ? whole : Inputs.naming(file, () -> whole.movement(number));
  }

  private Rendering rendering() {
    String name =
        Names.require(
            "engine", engine == null ? "auto" : engine, List.of("auto", "sinusoidal", "vocoder"));
    return Rendering.standard().with(Rendering.Engine.valueOf(name.toUpperCase(Locale.ROOT)));
  }

  private Performer of(Score score, Path input, Terms terms, Console console) {
    console.warn(input, score.warnings());
    console.detail(
        input
            + ": a score of "
            + score.notes().size()
            + " notes in "
            + score.bars().size()
            + " bars");
    if (score.movements().size() > 1) {
      score.movements().forEach(each -> console.detail(input + ": " + each));
    }
    return style.performerOf(score, terms, console);
  }

  private Performer of(Performance read, Path input, Terms terms, Console console) {
    if (!style.passesThrough() && (as == null ? Midi.isQuantized(read) : as.equals("score"))) {
      return of(Midi.scoreOf(read), input, terms, console);
    }
    console.warn(input, read.warnings());
    console.detail(input + ": a performance of " + read);
    passOver(input, "is taken as played (see --as)", style.given(), console);
    return Performer.of(read);
  }
}
