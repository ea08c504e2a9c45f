package dev.expressive.examples.cli;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Require;
import dev.expressive.examples.live.Deck;
import dev.expressive.examples.live.Output;
import dev.expressive.examples.live.Piece;
import dev.expressive.examples.live.Recorder;
import dev.expressive.examples.manners.Console;
import dev.expressive.examples.manners.Inputs;
import dev.expressive.examples.manners.Outputs;
import dev.expressive.examples.osc.OscServer;
import dev.expressive.examples.pad.Pad;
import dev.expressive.examples.synthesis.Soundfont;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Performs a file live. */
@Command(
    name = "play",
    description = "Plays a score, MIDI file or recording, and lets you steer it.",
    footer = {
      "  expressive play sonata.musicxml --pad",
      "  expressive play sonata.mxl --intention calm --device 'USB MIDI' --record take.mid",
      "  expressive play violin.wav --osc 9000 --loop"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields in
final class PlayCommand implements Runnable {
  private static final Duration POLL = Duration.ofMillis(20);

  @Parameters(paramLabel = "INPUT", description = "MusicXML, MIDI or a recording.")
  private Path input;

  @Option(names = "--pad", description = "Opens the control pad.")
  private boolean pad;

  @Option(
      names = "--device",
      paramLabel = "NAME",
      description = "A name from 'list devices', or part of one; none plays to nothing.")
  private @Nullable String device;

  @Option(
      names = "--record",
      paramLabel = "OUT.mid",
      description = "Keeps what was sent, at the times it was sent.")
  private @Nullable Path record;

  @Option(
      names = "--osc",
      paramLabel = "PORT",
      description =
          "Takes /expressive/xy, /expressive/intention and the other controls by UDP on loopback.")
  private @Nullable Integer osc;

  @Option(
      names = "--loop",
      description = "Goes round, at the file's loop points if it has any, until it is stopped.")
  private boolean loop;

  @Mixin private CharacterOptions character;
  @Mixin private ReadingOptions reading;
  @Mixin private MixOptions mix;
  @Mixin private RealisingOptions realising;
  @Mixin private Console console;

  @Override
  public void run() {
    check();
    Soundfont soundfont = realising.soundfont(console);
    Piece piece = open(input);
    if (record != null && piece.recording() != null) {
      throw new ExpressiveException(
          input + ": is a recording, and --record keeps MIDI; 'render -o x.mid' transcribes it");
    }
    Recorder recorder = new Recorder();
    try (Output output =
        new Output(
            device,
            soundfont,
            record == null ? null : recorder::add,
            warnings -> warnings.forEach(this::warn))) {
      realising.noteUse(piece, output.isSynthesizer(), console);
      realising.draw(piece, () -> character.perform(piece.performer()), character.describe());
      Interruption.allowing(stop -> play(output, piece, soundfont, recorder, stop));
    }
  }

  private void check() {
    character.check();
    reading.check();
    mix.check();
    if (osc != null) {
      Require.between(osc, 0, 65_535, "--osc");
    }
    if (record != null && !Outputs.extensionOf(record).equals("midi")) {
      Outputs.requireExtension(record, "mid");
    }
    realising.check();
    Outputs.check(Arrays.asList(record, realising.plot, realising.explanation), sources());
    if (pad) {
      Pad.requireDisplay();
    }
  }

  private List<Path> sources() {
    return Stream.of(List.of(input), character.files(), reading.files(), realising.files())
        .flatMap(List::stream)
        .toList();
  }

  private Piece open(Path file) {
    return Inputs.naming(
        file,
        () -> {
          Piece opened = reading.open(file, file.equals(input), false, character.terms(), console);
          if (file.equals(input)) {
            realising.explain(() -> character.explain(opened.performer()));
          }
          Piece piece = character.prepare(opened);
          piece.performer().neutral(); // here, so that the pad's window does not wait for it
          return realising.prepare(piece);
        });
  }

  private void play(
      Output output, Piece piece, Soundfont soundfont, Recorder recorder, Interruption stop) {
    boolean started = false;
    try (Deck deck = new Deck(output, piece)) {
      character.steer(deck.transport());
      Inputs.naming(
          input,
          () -> {
            mix.apply(piece, deck.transport());
            return piece;
          });
      deck.setLooping(loop);
      try (OscServer server =
          osc == null ? null : OscServer.open(osc, new OscControls(deck, this::open), this::warn)) {
        if (server != null) {
          console.tell("listening for OSC on UDP port " + server.port());
        }
        started = true;
        if (pad) {
          try (Pad window = Pad.open(deck, this::open, soundfont)) {
            deck.play();
            waitWhile(window::isOpen, stop);
          }
        } else {
          deck.play();
          waitWhile(() -> !deck.hasEnded(), stop);
        }
      }
    } finally {
      if (record != null && started) {
        recorder.write(record);
      }
    }
  }

  private void warn(String message) {
    console.tell("warning: " + message);
  }

  private static void waitWhile(BooleanSupplier busy, Interruption stop) {
    boolean going = true;
    while (going && busy.getAsBoolean()) {
      going = stop.sleep(POLL);
    }
  }
}
