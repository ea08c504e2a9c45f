package dev.expressive.benchmarks;

import dev.expressive.core.musicxml.MusicXml;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Score;
import dev.expressive.core.style.Style;
import dev.expressive.midi.Midi;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import org.audiveris.proxymusic.util.Marshalling;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** From the bytes of a score to those of its performance, beside other readers. */
@State(Scope.Benchmark)
public class ScoreBenchmark {
  @Param("")
  public String file = "";

  private byte[] xml = new byte[0];
  private byte[] midi = new byte[0];

  static byte[] render(byte[] xml, Style style) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Midi.write(
        Performer.of(MusicXml.read(new ByteArrayInputStream(xml))).withStyle(style).perform(), out);
    return out.toByteArray();
  }

  /** Loads the bytes. */
  @Setup
  public void load() throws IOException {
    xml = Files.readAllBytes(Path.of(file));
    midi = render(xml, Style.rules());
  }

  /** To a tree of elements. */
  @Benchmark
  public Object proxyMusic() throws Marshalling.UnmarshallingException {
    return Marshalling.unmarshal(new ByteArrayInputStream(xml));
  }

  /** To notes, with ties joined and repeats unfolded. */
  @Benchmark
  public Score read() {
    return MusicXml.read(new ByteArrayInputStream(xml));
  }

  /** The whole way. */
  @Benchmark
  public byte[] rules() {
    return render(xml, Style.rules());
  }

  /** The whole way. */
  @Benchmark
  public byte[] pianist() {
    return render(xml, Style.pianist());
  }

  /** To paired notes in seconds. */
  @Benchmark
  public Performance midi() {
    return Midi.read(new ByteArrayInputStream(midi));
  }

  /** To events in ticks. */
  @Benchmark
  public Sequence jdkMidi() throws InvalidMidiDataException, IOException {
    return MidiSystem.getSequence(new ByteArrayInputStream(midi));
  }
}
