package dev.expressive.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  private static final String MINUET = "samples/petzold-minuet.musicxml";

  @Test
  void resultsThatCannotBeWrittenFailTheCommand() throws IOException {
    Writer full = Writer.nullWriter();
    full.close();
    StringWriter err = new StringWriter();

    int status = Main.run(new PrintWriter(full), new PrintWriter(err), "list", "terms");

    assertThat(status).isEqualTo(2);
    assertThat(err.toString()).contains("standard output cannot be written");
  }

  @Test
  void helpMayComeFirstAsAWord() {
    assertThat(Call.of("help").succeeds().out()).contains("Commands:");
    assertThat(Call.of("help", "render").succeeds().out()).contains("--intention");
    assertThat(Call.of("help", "learn", "space").succeeds().out()).contains("--ratings");
  }

  @Test
  void anUnknownIntentionInATableIsFoundByFileAndRow(@TempDir Path folder) throws IOException {
    Path table = Files.writeString(folder.resolve("path.csv"), "intention\ncalm\n\nhapy\n");

    Call.of("render", MINUET, "--trajectory", table, "-o", folder.resolve("out.mid"))
        .isRefused("path.csv: row 4: unknown intention 'hapy'; did you mean happy");
    Call.of(
            "render",
            MINUET,
            "--trajectory",
            table,
            "--step",
            "--space",
            "kinetics-energy",
            "-o",
            folder.resolve("out.mid"))
        .isRefused("path.csv: row 2: unknown intention 'calm'");
  }

  @Test
  void intentionsOfTwoSpacesAreSortedByTheirSpace(@TempDir Path folder) {
    Call.of("render", MINUET, "--trajectory", "sad,bright", "-o", folder.resolve("out.mid"))
        .isRefused("kinetics-energy has bright", "valence-arousal has sad");
  }

  @Test
  void aTermTakenForAnIntentionLeadsToItsOption(@TempDir Path folder) {
    Path out = folder.resolve("out.mid");

    Call.of("render", MINUET, "--intention", "agitato", "-o", out).isRefused("--term agitato");
    Call.of("render", MINUET, "--term", "sad", "-o", out).isRefused("--intention sad");
  }

  @Test
  void aCallThatLacksSomethingSaysWhat() {
    Call.of("list").isRefused("intentions, terms, modifiers, devices");
    Call.of("compare", "one.wav").isRefused("two or more takes");
  }
}
