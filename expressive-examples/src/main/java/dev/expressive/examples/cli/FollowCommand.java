package dev.expressive.examples.cli;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.alignment.Follower;
import dev.expressive.core.internal.Require;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.performer.Playhead;
import dev.expressive.core.performer.Soloist;
import dev.expressive.core.performer.Transport;
import dev.expressive.core.score.Score;
import dev.expressive.core.score.Solo;
import dev.expressive.examples.live.Deck;
import dev.expressive.examples.live.Keyboard;
import dev.expressive.examples.live.Output;
import dev.expressive.examples.live.Piece;
import dev.expressive.examples.manners.Console;
import dev.expressive.examples.manners.Inputs;
import dev.expressive.examples.manners.Outputs;
import dev.expressive.examples.synthesis.Soundfont;
import dev.expressive.midi.Midi;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Follows a person through a score, from a file or live, and plays along. */
@Command(
    name = "follow",
    description = "Follows a player through a score, and plays the other parts with them.",
    footer = {
      "  expressive follow sonata.mxl take.mid --notes places.csv",
      "  expressive follow sonata.mxl right-hand.mid --solo-staff 1 -o left-hand.mid",
      "  expressive follow song.mxl --solo-part Voice --input 'USB MIDI' --intention calm"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields in
final class FollowCommand implements Runnable {
  private static final Duration POLL = Duration.ofMillis(50);

  @Parameters(index = "0", paramLabel = "SCORE", description = "MusicXML or MIDI.")
  private Path scoreFile;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "TAKE.mid",
      description = "What the person played. It is heard in order, as if live.")
  private @Nullable Path takeFile;

  @Option(
      names = "--input",
      paramLabel = "DEVICE",
      description = "Listens to an input from 'list devices', in place of a take.")
  private @Nullable String input;

  @Option(
      names = "--notes",
      paramLabel = "CSV",
      description = "Writes where each played note was placed at that moment.")
  private @Nullable Path notes;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The accompaniment of a take, on the take's clock: a .mid, .csv or .wav file.")
  private @Nullable Path output;

  @Option(
      names = "--device",
      paramLabel = "NAME",
      description = "What plays the live accompaniment, from 'list devices'.")
  private @Nullable String device;

  @Mixin private SoloOptions soloOptions;

  @Option(
      names = "--conduct",
      description = "Each key is a tap on the next beat, and all parts are played.")
  private boolean conduct;

  @Option(
      names = "--wait",
      description = "For beginners: goes on only when the right keys are struck.")
  private boolean waits;

  @Option(
      names = "--latency",
      paramLabel = "MS",
      description = "The output's latency. The accompaniment is sent so much early.")
  private double latencyMillis;

  @Mixin private CharacterOptions character;
  @Mixin private ReadingOptions reading;
  @Mixin private MixOptions mix;
  @Mixin private RealisingOptions realising;
  @Mixin private Console console;

  @Override
  public void run() {
    check();
    Soundfont soundfont = realising.soundfont(console);
    Piece opened =
        Inputs.naming(scoreFile, () -> reading.openScore(scoreFile, character.terms(), console));
    Piece piece = Inputs.naming(scoreFile, () -> realising.prepare(character.prepare(opened)));
    Score score = opened.performer().score().orElseThrow();
    // A conductor's taps have no place in the score.
    PlaceTable places =
        conduct
            ? null
            : Inputs.naming(
                scoreFile,
                () -> new PlaceTable(Follower.of(score, soloOptions.solo().orElse(Solo.all()))));
    if (takeFile != null) {
      followFile(takeFile, piece, places, soundfont);
    } else {
      followLive(Objects.requireNonNull(input), piece, places, soundfont);
    }
  }

  private void check() {
    character.check();
    reading.check();
    mix.check();
    realising.check();
    Require.between(latencyMillis, 0, 1000, "--latency");
    Outputs.requireExtension(notes, "csv");
    refuseIf((takeFile == null) == (input == null), "give either a take or --input DEVICE");
    refuseIf(
        conduct && (soloOptions.solo().isPresent() || waits || notes != null),
        "--conduct takes no --solo-part, --solo-staff, --wait or --notes");
    refuseIf(
        takeFile != null && output == null && notes == null,
        "say what to write: --notes CSV, or -o OUT for the accompaniment");
    refuseIf(
        takeFile != null && device != null,
        "--device is for --input; a take's accompaniment goes to -o OUT");
    refuseIf(
        input != null && output != null,
        "-o is for a take; with --input the accompaniment goes to --device");
    refuseIf(
        (output != null || device != null) && !accompanies(),
        "say what the person plays: --solo-part, --solo-staff or --conduct");
    refuseIf(takeFile != null && mix.hasClicks(), "--click and --count-in are for --input");
    refuseIf(realising.explanation != null, "--explain is for 'render' and 'play'");
    refuseIf(realising.plot != null && output == null, "--plot draws the accompaniment of -o OUT");
    if (output != null) {
      Piece.formatOf(output);
    }
    Outputs.check(
        Stream.concat(Stream.of(output, notes), realising.outputs().stream()).toList(),
        Stream.of(
                Arrays.asList(scoreFile, takeFile),
                character.files(),
                reading.files(),
                realising.files())
            .flatMap(List::stream)
            .toList());
  }

  private static void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw new ExpressiveException(message);
    }
  }

  private boolean accompanies() {
    return conduct || soloOptions.solo().isPresent();
  }

  private void followFile(
      Path file, Piece piece, @Nullable PlaceTable places, Soundfont soundfont) {
    refuseIf(
        Inputs.kindOf(file) == Inputs.Kind.SOUND,
        file + ": is a recording, and only MIDI can be followed; 'align' takes recordings");
    Performance take = Midi.read(file);
    console.warn(file, take.warnings());
    refuseIf(take.notes().isEmpty(), file + ": has no notes");
    if (places != null) {
      take.notes().forEach(note -> places.hear(note.key(), note.onsetSeconds()));
      refuseIf(
          !waits && places.isOtherMusic(),
          file + ": the take is not a performance of this score: " + places.tally());
    }
    if (output != null) {
      Playhead playhead = Playhead.of(piece.performer());
      attach(playhead, piece);
      Performance played = playhead.playAlong(take);
      console.warn(output, piece.write(played, output, soundfont, share -> {}));
      realising.draw(
          Piece.of(piece.file(), Performer.of(played)), () -> played, character.describe());
    }
    if (notes != null && places != null) {
      places.write(notes);
    }
  }

  private void followLive(
      String name, Piece piece, @Nullable PlaceTable places, Soundfont soundfont) {
    try (Output out =
            new Output(
                accompanies() ? device : "none",
                soundfont,
                null,
                warnings -> console.warn(scoreFile, warnings));
        Deck deck = new Deck(out, piece);
        Keyboard keyboard = Keyboard.open(name)) {
      Soloist soloist = accompanies() ? attach(deck.transport(), piece) : null;
      keyboard.listen(
          (key, velocity, seconds) -> {
            if (soloist != null) {
              soloist.noteOn(key, velocity);
            }
            if (velocity > 0 && places != null) {
              places.hear(key, seconds);
            }
          });
      console.tell("listening to " + keyboard.name());
      if (soloist != null) {
        deck.play();
      }
      Interruption.allowing(stop -> listen(keyboard, deck, places, stop));
    }
  }

  private void listen(
      Keyboard keyboard, Deck deck, @Nullable PlaceTable places, Interruption stop) {
    String shown = "";
    boolean gone = false;
    while (!deck.hasEnded() && !gone && stop.sleep(POLL)) {
      String status = places == null ? "" : places.status();
      if (!status.equals(shown)) {
        console.out().println(status);
        console.out().flush();
        shown = status;
      }
      gone = keyboard.isGone();
    }
    deck.stop();
    if (notes != null && places != null) {
      places.write(notes);
    }
    refuseIf(gone, "the input " + keyboard.name() + " has gone away");
  }

  private Soloist attach(Transport transport, Piece piece) {
    return Inputs.naming(
        scoreFile,
        () -> {
          character.steer(transport);
          mix.apply(piece, transport);
          Soloist soloist =
              soloOptions.solo().map(transport::accompany).orElseGet(transport::conduct);
          soloist.setLatency(Duration.ofNanos(Math.round(1e6 * latencyMillis)));
          soloist.setWaitsForRightNotes(waits);
          return soloist;
        });
  }
}
