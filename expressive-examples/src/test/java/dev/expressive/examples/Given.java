package dev.expressive.examples;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.learning.Take;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Part;
import dev.expressive.core.score.Score;
import dev.expressive.examples.live.Tunes;
import dev.expressive.instruments.Instruments;
import dev.expressive.midi.Midi;
import dev.expressive.sinusoidal.Recording;
import dev.expressive.synth.MusicStream;
import dev.expressive.synth.Synth;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.Receiver;
import javax.sound.midi.Transmitter;

/**
 * What the manual's snippets take as given, and the program that runs them in a folder with the
 * files that they name.
 */
public abstract class Given {
  private static final Synth SYNTH = Synth.with(Instruments.builtIn()).atRate(22_050);
  private static final Score SCORE = score();
  private static final Recording RECORDING = Recording.analyze(Tunes.sung());
  private static final Path SAMPLE = Path.of("mozart-k545.musicxml");

  protected final Path wav = Path.of("violin.wav");
  protected final Path midi = Path.of("take.mid");
  protected final Path out = Path.of("out.wav");
  protected final Score score = SCORE;
  protected final Performer performer = Performer.of(SCORE);
  protected final Synth synth = SYNTH;
  protected final MusicStream stream = SYNTH.stream(performer);
  protected final Recording recording = RECORDING;
  protected final Recording plain = RECORDING;
  protected final Recording sung = RECORDING;
  protected final List<Recording> recordings = List.of(RECORDING, RECORDING);
  protected final Performance performance = RECORDING.performance();
  protected final Performance neutral = performer.perform();
  protected final Performance take = performer.perform("sad");
  protected final List<Take> takes =
      Stream.of("neutral", "sad", "happy")
          .flatMap(label -> Stream.of(takeOf(label, 1), takeOf(label, 2)))
          .toList();
  protected final InputStream asset = new ByteArrayInputStream(Files.readAllBytes(SAMPLE));
  protected final Receiver receiver = proxy(Receiver.class, arguments -> null);

  /** It is unplugged as soon as it is listened to. */
  protected final MidiDevice keyboard =
      proxy(
          MidiDevice.class,
          none ->
              proxy(
                  Transmitter.class,
                  arguments -> {
                    ((Receiver) arguments[0]).close();
                    return null;
                  }));

  protected Given() throws IOException {}

  protected abstract void run() throws Exception;

  /** Takes the snippets' classes. The folder has the sample already. */
  public static void main(String[] classes) throws Exception {
    writeFiles();
    for (String name : classes) {
      Class<?> snippet = Class.forName(name);
      try {
        if (Given.class.isAssignableFrom(snippet)) {
          ((Given) snippet.getConstructor().newInstance()).run();
        } else if (Arrays.stream(snippet.getMethods())
            .anyMatch(method -> method.getName().equals("main"))) {
          snippet
              .getMethod("main", String[].class)
              .invoke(null, (Object) new String[] {SAMPLE.toString(), "out.wav"});
        }
      } catch (ExpressiveException e) {
        if (!e.getMessage().contains("sound card")) {
          throw new AssertionError(name, e);
        }
      }
    }
    System.exit(0);
  }

  private static Take takeOf(String label, int player) {
    return Take.of(
            label,
            Performer.of(SCORE).withSeed(player).perform(label.replace("neutral", "natural")))
        .by("player " + player);
  }

  /** Two short movements for a voice, a piano and drums. */
  private static Score score() {
    Random random = new Random(1);
    Score.Builder score =
        Score.builder()
            .add(
                Part.named("Voice"),
                Part.named("Piano").withStaves(2),
                Part.named("Drums").asPercussion());
    score
        .bar("1", 4)
        .bar("2", 4)
        .movement("Finale")
        .add(Cue.tempo(0, 240), Cue.tempo(8, 240), Cue.words(7, "attacca"));
    for (int i = 0; i < 32; i++) {
      score.add(
          Note.of(67 + random.nextInt(10), i / 2.0, 0.5),
          Note.builder(48 + random.nextInt(10), i / 2.0, 0.5).part(1).staff(1 + i % 2).build());
    }
    return score.add(Note.builder(42, 0, 1).part(2).build()).build();
  }

  private static void writeFiles() throws IOException {
    Performer performer = Performer.of(SCORE);
    Map.of(
            "take", "calm", "victory", "bright", "neutral", "natural", "sad", "sad", "happy",
            "happy")
        .forEach(
            (file, intention) -> Midi.write(performer.perform(intention), Path.of(file + ".mid")));
    SYNTH.render(performer.perform()).write(Path.of("ensemble.wav"));
    Tunes.sung().write(Path.of("violin.wav"));
    for (String tone : List.of("c4-soft", "c4-loud", "c5-soft", "c5-loud")) {
      PlayedNote note =
          PlayedNote.of(tone.startsWith("c4") ? 60 : 72, 0, 1, tone.endsWith("soft") ? 40 : 100);
      SYNTH
          .render(
              Performance.builder()
                  .parts(List.of(Part.named("Oboe").withProgram(68)))
                  .notes(List.of(note))
                  .build())
          .write(Path.of(tone + ".wav"));
    }
    Files.write(Path.of("bank.sf3"), bank());
  }

  /** The least that is a SoundFont: one preset of one instrument of one sample. */
  private static byte[] bank() {
    byte[] bags = record(8, 4, 1);
    return chunk(
        "RIFF",
        "sfbk",
        chunk("LIST", "INFO", chunk("ifil", "", record(4, 0, 2))),
        chunk("LIST", "sdta", chunk("smpl", "", record(2000, 0, 9000))),
        chunk(
            "LIST",
            "pdta",
            chunk("phdr", "", record(76, 62, 1)),
            chunk("pbag", "", bags),
            chunk("pmod", "", record(10)),
            chunk("pgen", "", record(8, 0, 41)),
            chunk("inst", "", record(44, 42, 1)),
            chunk("ibag", "", bags),
            chunk("imod", "", record(10)),
            chunk("igen", "", record(8, 0, 53)),
            chunk("shdr", "", record(92, 24, 900, 36, 22_050, 40, 60, 44, 1))));
  }

  /** Zeros, but for 16-bit values, each after its offset. */
  private static byte[] record(int length, int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < values.length; i += 2) {
      bytes.putShort(values[i], (short) values[i + 1]);
    }
    return bytes.array();
  }

  private static byte[] chunk(String id, String form, byte[]... contents) {
    int length = form.length() + Arrays.stream(contents).mapToInt(content -> content.length).sum();
    ByteBuffer bytes = ByteBuffer.allocate(8 + length).order(ByteOrder.LITTLE_ENDIAN);
    bytes
        .put(id.getBytes(StandardCharsets.US_ASCII))
        .putInt(length)
        .put(form.getBytes(StandardCharsets.US_ASCII));
    Arrays.stream(contents).forEach(bytes::put);
    return bytes.array();
  }

  private static <T> T proxy(Class<T> type, Function<Object[], Object> answer) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (self, method, arguments) -> answer.apply(arguments)));
  }
}
