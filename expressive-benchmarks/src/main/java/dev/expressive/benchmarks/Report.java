package dev.expressive.benchmarks;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Names;
import dev.expressive.core.musicxml.MusicXml;
import dev.expressive.sinusoidal.Rendering;
import dev.expressive.sinusoidal.Sound;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiUnavailableException;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Measures Expressive beside its peers on the user's files, and prints a line for each figure.
 * Exits with 1 if a target is missed.
 */
public final class Report {
  private static final String USAGE =
      "usage: expressive-benchmarks/run [--only SECTION,...] SCORE.mxl SOLO.wav...";

  /** Or what is timed is mostly the system handing out pages while the heap grows. */
  private static final String[] FIXED_HEAP = {"-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch"};

  private final Material material;
  private final Figures figures = new Figures();

  private interface Section {
    void run()
        throws IOException,
            InterruptedException,
            RunnerException,
            InvalidMidiDataException,
            MidiUnavailableException;
  }

  private Report(Material material) {
    this.material = material;
  }

  /** Takes a large score and solo recordings, all of one sample rate. */
  public static void main(String[] arguments) throws Exception {
    boolean chooses = arguments.length > 1 && arguments[0].equals("--only");
    List<Path> files = Arrays.stream(arguments).skip(chooses ? 2 : 0).map(Path::of).toList();
    boolean met;
    try (Material material = new Material(files)) {
      met = new Report(material).run(chooses ? List.of(arguments[1].split(",", -1)) : List.of());
    } catch (ExpressiveException e) {
      System.err.println(e.getMessage() + "\n" + USAGE);
      System.exit(2);
      return;
    }
    System.exit(met ? 0 : 1);
  }

  private boolean run(List<String> only) throws Exception {
    SoundCommands sound = new SoundCommands(material, figures);
    StartTimes starts = new StartTimes(material, figures);
    Map<String, Section> sections = new LinkedHashMap<>();
    sections.put("transform", sound::transform);
    sections.put("start", starts::render);
    sections.put("cold", starts::stream);
    sections.put("growth", new CommandGrowth(material, figures)::measure);
    sections.put("cores", sound::cores);
    sections.put("length", sound::length);
    sections.put("pitch", this::pitch);
    sections.put("score", this::score);
    sections.put("notes", this::notes);
    sections.put("stream", () -> Streaming.measure(material.minute(), figures));
    sections.put("move", () -> MoveCost.measure(material.minute(), figures));
    sections.put(
        "follow",
        () ->
            FollowingCost.measure(
                MusicXml.read(new ByteArrayInputStream(GrowthBenchmark.study(10_000))), figures));
    sections.put("synth", () -> SynthStreaming.measure(figures));
    sections.put("engine", this::engine);
    sections.put("live", () -> LiveTiming.measure(figures));
    List<String> chosen =
        only.stream().map(name -> Names.require("section", name, sections.keySet())).toList();
    System.out.printf(
        "Java %s, %s %s, %d cores%n",
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
    for (Map.Entry<String, Section> section : sections.entrySet()) {
      if (chosen.isEmpty() || chosen.contains(section.getKey())) {
        System.out.println("\n" + section.getKey());
        section.getValue().run();
      }
    }
    return figures.allMet();
  }

  private void pitch() throws RunnerException {
    ToDoubleFunction<String> millis = WarmTimes.of(PitchBenchmark.class, material.minute())::warm;
    figures.show("a minute, ms", millis.applyAsDouble("expressive"));
    figures.atLeast(
        "TarsosDSP's FastYin over ours",
        millis.applyAsDouble("fastYin") / millis.applyAsDouble("expressive"),
        3);
    figures.show(
        "the same with half its window",
        millis.applyAsDouble("fastYinShort") / millis.applyAsDouble("expressive"));
  }

  private void score() throws RunnerException {
    WarmTimes times = WarmTimes.of(ScoreBenchmark.class, material.plainScore(), FIXED_HEAP);
    ToDoubleFunction<String> millis = times::warm;
    double parsing = millis.applyAsDouble("proxyMusic");
    figures.show("ProxyMusic's parse, ms", parsing);
    figures.show("our read over that", millis.applyAsDouble("read") / parsing);
    figures.atMost("read, rules and write over that", millis.applyAsDouble("rules") / parsing, 0.5);
    figures.atMost(
        "the same after 8 s, while the JIT is still at work",
        times.early("rules") / times.early("proxyMusic"),
        0.5);
    figures.atMost(
        "pianist over rules", millis.applyAsDouble("pianist") / millis.applyAsDouble("rules"), 2);
    figures.show(
        "reading its MIDI file, over the JDK",
        millis.applyAsDouble("midi") / millis.applyAsDouble("jdkMidi"));
  }

  private void notes() throws RunnerException {
    ToDoubleFunction<String> millis =
        WarmTimes.of(GrowthBenchmark.class, material.score(), FIXED_HEAP)::warm;
    figures.show("10,000 notes, ms", millis.applyAsDouble("few"));
    figures.atMost(
        "100,000 notes over that", millis.applyAsDouble("many") / millis.applyAsDouble("few"), 12);
  }

  private void engine() throws RunnerException, IOException {
    ToDoubleFunction<String> millis = WarmTimes.of(EngineBenchmark.class, material.minute())::warm;
    ToDoubleFunction<String> scalar =
        WarmTimes.of(EngineBenchmark.class, material.minute(), "-XX:-UseSuperWord")::warm;
    for (Rendering.Engine engine : List.of(Rendering.Engine.SINUSOIDAL, Rendering.Engine.VOCODER)) {
      String name = engine.name().toLowerCase(Locale.ROOT);
      figures.show(name + ", a minute, warm, ms", millis.applyAsDouble(name));
      figures.show(
          name + ", with vectorising off, over that",
          scalar.applyAsDouble(name) / millis.applyAsDouble(name));
      Sound sound = Sound.read(material.minute());
      figures.show(
          name + ", over its FFTs alone",
          1 / FftShare.of(() -> EngineBenchmark.transform(sound, engine)));
    }
  }
}
