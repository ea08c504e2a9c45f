package dev.expressive.examples.learn;

import dev.expressive.examples.manners.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The family of commands that make a model file from examples. */
@Command(
    name = "learn",
    description = "Learns a space, terms, a timbre or a style from examples.",
    subcommands = {
      LearnSpaceCommand.class,
      LearnTermsCommand.class,
      LearnTimbreCommand.class,
      LearnStyleCommand.class
    },
    synopsisSubcommandLabel = "WHAT",
    footer = {
      "  expressive learn space takes.csv -o mine.json",
      "  expressive learn timbre tones.csv -o sax.json",
      "  expressive learn style pieces/ -o mine.json"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields in
public final class LearnCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin Console console;

  @Override
  public void run() {
    throw new ParameterException(
        spec.commandLine(), "say what to learn: " + String.join(", ", spec.subcommands().keySet()));
  }
}
