package dev.expressive.examples.android;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.alignment.Follower;
import dev.expressive.core.alignment.Place;
import dev.expressive.core.assessment.Assessment;
import dev.expressive.core.musicxml.MusicXml;
import dev.expressive.core.performance.MidiSink;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Bar;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Part;
import dev.expressive.core.score.Score;
import dev.expressive.core.space.Trajectory;
import dev.expressive.core.style.Style;
import dev.expressive.emt.Terms;
import dev.expressive.instruments.Instruments;
import dev.expressive.midi.Accompanist;
import dev.expressive.midi.Midi;
import dev.expressive.midi.Player;
import dev.expressive.rbfn.Dynamic;
import dev.expressive.rbfn.Timbre;
import dev.expressive.rbfn.Tone;
import dev.expressive.sinusoidal.Recording;
import dev.expressive.sinusoidal.Rendering;
import dev.expressive.sinusoidal.Sound;
import dev.expressive.sinusoidal.Transformation;
import dev.expressive.synth.Synth;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Uses every library module as an app on Android would: from streams, with no path and no Java
 * Sound. {@link AndroidTest} runs it without what Android lacks, and {@code .ci/android} after R8.
 */
public final class App {
  private static final int RATE = 22_050;

  private App() {}

  /** Takes a MusicXML file, and prints a line for each thing that it has done. */
  public static void main(String[] arguments) throws IOException {
    run(Files.readAllBytes(new java.io.File(arguments[0]).toPath())).forEach(System.out::println);
  }

  public static List<String> run(byte[] musicXml) {
    List<String> done = new ArrayList<>();
    Score score = MusicXml.read(new ByteArrayInputStream(musicXml));
    Performer performer = Performer.of(score);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Midi.write(
        Terms.builtIn().get("agitato").apply(performer.withStyle(Style.pianist()).perform("sad")),
        file);
    Performance take = Midi.read(new ByteArrayInputStream(file.toByteArray()));
    done.add("assessed " + Assessment.of(score, take));
    done.add("followed to " + followed(performer, score));
    done.add("accompanied with " + accompanied(performer) + " messages");

    ByteArrayOutputStream style = new ByteArrayOutputStream();
    Style.rules().write(style);
    done.add(
        "stored "
            + Style.read(new ByteArrayInputStream(style.toByteArray())).names().size()
            + " modifiers");
    Trajectory path =
        Trajectory.read(
            new ByteArrayInputStream("intention\nsad\nhappy\n".getBytes(StandardCharsets.UTF_8)));
    done.add("steered " + performer.perform(path));

    Synth synth = Synth.with(Instruments.builtIn()).atRate(RATE);
    done.add("streamed " + synth.stream(performer).read(new short[2 * RATE], RATE) + " frames");
    Score drums =
        Score.builder()
            .add(Part.named("Drums").asPercussion())
            .add(
                IntStream.range(0, 16)
                    .mapToObj(i -> Note.of(42, i / 2.0, 0.5))
                    .toArray(Note[]::new))
            .build();
    done.add("drummed " + Performer.of(drums).perform().notes().size() + " strokes");
    hear(synth, done);
    return done;
  }

  private static Bar followed(Performer performer, Score score) {
    List<Place> places = new ArrayList<>();
    MidiSink follower = Follower.of(score).input(places::add);
    long[] nanos = {0};
    try (Player player =
        Player.of(performer)
            .to((bytes, offset, count, now) -> follower.send(bytes, offset, count, nanos[0]))
            .driven()) {
      for (; nanos[0] < 5_000_000_000L; nanos[0] += 10_000_000) {
        player.advance(Duration.ofMillis(10));
      }
    }
    return places.get(places.size() - 1).bar();
  }

  private static int accompanied(Performer performer) {
    int[] messages = {0};
    try (Accompanist partner =
        Accompanist.of(performer)
            .conducted()
            .to((bytes, offset, count, nanos) -> messages[0]++)
            .driven()) {
      partner.soloist().noteOn(60, 64);
    }
    return messages[0];
  }

  private static void hear(Synth synth, List<String> done) {
    Score line =
        Score.builder()
            .add(Part.named("Clarinet"))
            .add(Note.of(60, 0, 1), Note.of(64, 1, 1), Note.of(67, 2, 1))
            .build();
    ByteArrayOutputStream wav = new ByteArrayOutputStream();
    synth.render(Performer.of(line).perform()).write(wav);
    Sound sound = Sound.read(new ByteArrayInputStream(wav.toByteArray()));
    Recording recording = Recording.analyze(sound, line);
    done.add("heard " + recording.performance().notes().size() + " notes");
    done.add(
        "played again, longer: "
            + (recording.render(Performer.of(recording.performance()).perform("sad")).seconds()
                > sound.seconds()));
    Rendering vocoder = Rendering.standard().with(Rendering.Engine.VOCODER);
    done.add(
        "shifted, with sound: "
            + (Transformation.none().withPitch(3).with(vocoder).apply(sound).peak() > 0.001));
    List<Tone> tones = new ArrayList<>();
    for (int key = 50; key < 70; key += 3) {
      tones.add(Tone.of(key, Dynamic.P, 0.1, 0.03, 0.01));
      tones.add(Tone.of(key, Dynamic.F, 0.3, 0.2, 0.1));
    }
    done.add("learned " + Timbre.learn(tones).harmonicsDb(60, Dynamic.F).length + " harmonics");

    byte[] mp3 = new byte[417 * 8];
    for (int frame = 0; frame < mp3.length; frame += 417) {
      System.arraycopy(new byte[] {-1, (byte) 0xFB, (byte) 0x90}, 0, mp3, frame, 3);
    }
    try {
      done.add("decoded " + Sound.read(new ByteArrayInputStream(mp3)));
    } catch (ExpressiveException e) {
      done.add("refused: " + e.getMessage());
    }
  }
}
