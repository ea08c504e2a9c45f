package dev.expressive.examples.cli;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Lazy;
import dev.expressive.core.internal.Names;
import dev.expressive.core.internal.Require;
import dev.expressive.core.internal.Text;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Score;
import dev.expressive.core.style.Style;
import dev.expressive.emt.Terms;
import dev.expressive.examples.manners.Console;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code render} and {@code play} that set up the Naturalizer. */
final class StyleOptions {
  private static final String TERM_WORDS = "term-words";

  @Option(
      names = "--nominal",
      description = "The notes, tempo marks, dynamics and pedal alone. A MIDI file passes through.")
  private boolean nominal;

  @Option(
      names = "--style",
      paramLabel = "NAME|FILE",
      description =
          "rules, pianist or a style file (default: pianist for keyboard music, else rules).")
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

  @Option(
      names = "--chords",
      paramLabel = "auto|on|off",
      description =
          "Whether chord symbols are played (default auto: where nothing written accompanies, and not under --nominal).")
  private @Nullable String chords;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "One take of the many that a player might give (default: the one usual take).")
  private @Nullable Long seed;

  private final Lazy<Optional<Style>> chosen =
      new Lazy<>(
          () ->
              nominal
                  ? Optional.of(Style.nominal())
                  : Optional.ofNullable(style).map(Models::style));
  private boolean credited;

  /** With the modifier for terms in a score, which is on wherever the one for intentions is. */
  static Style withTerms(Style base, Terms terms) {
    return base.with(TERM_WORDS, terms.modifier())
        .withWeight(TERM_WORDS, base.weightOf("intention-words"));
  }

  /** Refuses a wrong call before any input is read. */
  void check() {
    if (nominal && style != null) {
      throw new ExpressiveException("choose one of --nominal and --style");
    }
    if (tempo != null) {
      Require.between(tempo, 1, 10_000, "--tempo");
    }
    weighted(chosen.get().orElse(Style.rules()), Terms.builtIn());
  }

  List<Path> files() {
    return style != null && Models.isFile(style) ? List.of(Path.of(style)) : List.of();
  }

  /** For each option that only a score heeds, whether it was given. */
  Map<String, Boolean> given() {
    return Map.of(
        "--style",
        style != null,
        "--rule",
        !rules.isEmpty(),
        "--tempo",
        tempo != null,
        "--chords",
        chords != null,
        "--seed",
        seed != null);
  }

  /** Whether a MIDI file is to stay just as it is. */
  boolean passesThrough() {
    return nominal && tempo == null && seed == null && rules.isEmpty();
  }

  Performer performerOf(Score score, Terms terms, Console console) {
    Style base =
        chosen.get().orElseGet(() -> score.isForKeyboard() ? Style.pianist() : Style.rules());
    if (!base.notice().isEmpty() && !credited) {
      credited = true;
      console.tell(
          "style "
              + (style == null ? "pianist" : style)
              + ": "
              + base.notice()
              + (style == null ? " (--style rules has no such data)" : ""));
    }
    Performer performer = Performer.of(score).withStyle(weighted(base, terms));
    performer = seed == null ? performer : performer.withSeed(seed);
    return tempo == null ? performer : performer.withTempo(tempo);
  }

  private Style withChords(Style base) {
    return switch (chords == null
        ? ""
        : Names.require("--chords", chords, List.of("auto", "on", "off"))) {
      case "on" ->
          base.withWeight("chords", 1).withWeight("doubled-chords", 1).withWeight("slashes", 1);
      case "off" -> base.without("chords").without("doubled-chords").without("slashes");
      case "auto" -> base.withWeight("chords", nominal ? 0 : 1).without("doubled-chords");
      default -> base;
    };
  }

  private Style weighted(Style base, Terms terms) {
    Style weighted = withChords(withTerms(base, terms));
    for (String rule : rules) {
      int equals = rule.indexOf('=');
      OptionalDouble weight =
          equals < 0 ? OptionalDouble.empty() : Decimals.parse(rule.substring(equals + 1));
      if (weight.isEmpty()) {
        throw new ExpressiveException(
            "--rule takes a name and a weight, as in phrase-arch=1.5, not " + Text.quote(rule));
      }
      String name = rule.substring(0, equals);
      // The default style depends on the score, and only one of the two has this modifier.
      if (chosen.get().isPresent()
          || !Names.same(name, "fitted")
          || base.names().contains("fitted")) {
        weighted = weighted.withWeight(name, weight.getAsDouble());
      }
    }
    return weighted;
  }
}
