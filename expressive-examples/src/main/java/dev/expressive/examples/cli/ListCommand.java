package dev.expressive.examples.cli;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Names;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Intention;
import dev.expressive.core.space.Point;
import dev.expressive.core.style.Style;
import dev.expressive.emt.Feature;
import dev.expressive.emt.Term;
import dev.expressive.emt.Terms;
import dev.expressive.examples.live.Devices;
import dev.expressive.examples.manners.Console;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the names that the options take. */
@Command(
    name = "list",
    description = "Lists the names that the options take.",
    footer = {
      "  expressive list intentions",
      "  expressive list devices",
      "  expressive list modifiers --style my-style.json"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields in
final class ListCommand implements Runnable {
  private static final List<String> LISTS = List.of("intentions", "terms", "modifiers", "devices");

  @Parameters(
      paramLabel = "WHAT",
      arity = "0..1",
      description = "intentions, terms, modifiers or devices.")
  private @Nullable String what;

  @Option(
      names = "--space",
      paramLabel = "NAME|FILE",
      description = "Only this space's intentions.")
  private @Nullable String space;

  @Option(
      names = "--style",
      paramLabel = "NAME|FILE",
      description = "The modifiers' weights in this style.")
  private String style = "rules";

  @Option(
      names = "--terms",
      paramLabel = "FILE",
      description = "These terms, in place of the built-in ones.")
  private @Nullable Path terms;

  @Mixin private Console console;

  @Override
  public void run() {
    if (what == null) {
      throw new ExpressiveException("say what to list: " + String.join(", ", LISTS));
    }
    switch (Names.require("list", what, LISTS)) {
      case "intentions" ->
          (space == null ? ControlSpace.presets() : List.of(Models.space(space)))
              .forEach(this::print);
      case "devices" -> {
        Devices.described().forEach(this::print);
        Devices.inputNames().forEach(name -> print(name, "MIDI input, for 'follow --input'"));
      }
      case "terms" -> print(terms == null ? Terms.builtIn() : Terms.read(terms));
      default -> print(StyleOptions.withTerms(Models.style(style), Terms.builtIn()));
    }
  }

  private void print(String device, String kind) {
    console.out().printf(Locale.ROOT, "%-32s %s%n", device, kind);
  }

  private void print(ControlSpace shown) {
    for (Intention intention : shown.intentions()) {
      Point at = intention.point();
      console
          .out()
          .printf(
              Locale.ROOT,
              "%-12s %-18s %5.2f,%5.2f%n",
              intention.label(),
              shown.name(),
              at.x(),
              at.y());
    }
  }

  private void print(Terms shown) {
    console.out().printf("%-14s", "term");
    Arrays.stream(Feature.values()).forEach(feature -> console.out().print(" " + feature.key()));
    for (Term term : shown.all()) {
      console.out().printf("%n%-14s", term.name());
      Arrays.stream(Feature.values())
          .forEach(
              feature ->
                  console
                      .out()
                      .printf(
                          Locale.ROOT, " %" + feature.key().length() + ".2f", term.get(feature)));
    }
    console.out().println();
  }

  private void print(Style shown) {
    shown
        .names()
        .forEach(
            name ->
                console
                    .out()
                    .printf(Locale.ROOT, "%-20s %s%n", name, Decimals.of(shown.weightOf(name))));
  }
}
