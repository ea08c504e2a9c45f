package dev.expressive.examples.learn;

import dev.expressive.core.learning.Take;
import dev.expressive.emt.LearnedTerms;
import dev.expressive.emt.Term;
import dev.expressive.examples.manners.Console;
import dev.expressive.examples.manners.Inputs;
import dev.expressive.examples.manners.Outputs;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Learns terms and their recogniser from takes. */
@Command(
    name = "terms",
    description =
        "Learns a term for each label, and a recogniser for them, from the takes of two or more performers.",
    footer = "  expressive learn terms takes.csv -o terms.json")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in
final class LearnTermsCommand implements Runnable {
  @Parameters(
      paramLabel = "TAKES.csv",
      description =
          "file,label,performer and optionally piece,score. The label neutral marks the references.")
  private Path table;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "JSON",
      description = "The terms file.")
  private Path output;

  @Mixin private Console console;

  @Override
  public void run() {
    TakeTable takes = TakeTable.read(table);
    Outputs.check(List.of(output), takes.files());
    List<Take> loaded = takes.load(console);
    LearnedTerms learned = Inputs.naming(table, () -> LearnedTerms.of(loaded));
    learned.terms().write(output);
    report(learned, console.out());
  }

  private static void report(LearnedTerms learned, PrintWriter out) {
    List<String> names = learned.terms().all().stream().map(Term::name).toList();
    String cell =
        "%" + (2 + Math.max(6, names.stream().mapToInt(String::length).max().orElse(0))) + "s";
    out.printf(
        Locale.ROOT,
        "Accuracy %.3f, leaving one performer out; the settings were chosen on the same folds.%n",
        learned.accuracy());
    out.println("Traits: " + String.join(", ", learned.traits()));
    out.printf("%nA row for each term played, a column for each term heard:%n");
    Stream.of(List.of(""), names, List.of("F-score"))
        .flatMap(List::stream)
        .forEach(name -> out.printf(cell, name));
    out.println();
    for (String played : names) {
      out.printf(cell, played);
      names.forEach(heard -> out.printf(cell, learned.confusion(played, heard)));
      out.printf(cell + "%n", String.format(Locale.ROOT, "%.3f", learned.fScore(played)));
    }
  }
}
