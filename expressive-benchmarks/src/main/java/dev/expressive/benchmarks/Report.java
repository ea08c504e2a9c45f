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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiUnavailableException;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Measures Expressive beside its peers on the user's files, and prints a line for each figure.
 * Exits with 1 if a target is missed.
 */
public final class Report {
  private static final String USAGE =
      "usage: expressive-benchmarks/run [--only SECTION,...] SCORE.mxl SOLO.wav...";

  /** Or what is timed is mostly the system handing out pages while the heap grows. */
  private static final String[] FIXED_HEAP = {"-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch"};

  /** What is compared takes turns so many times, since the speed of a shared machine drifts. */
  static final int ROUNDS = 2;

  /** On two cores the JIT needs about so long for all the modifiers of a style. */
  private static final int WARM_SECONDS = 24;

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
    Processes processes = new Processes(material, figures);
    Map<String, Section> sections = new LinkedHashMap<>();
    sections.put("transform", processes::transform);
    sections.put("start", processes::start);
    sections.put("cold", processes::cold);
    sections.put("growth", processes::growth);
    sections.put("cores", processes::cores);
    sections.put("length", processes::length);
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
    ToDoubleFunction<String> millis = jmh(PitchBenchmark.class, material.minute());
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
    ToDoubleFunction<String> millis = jmh(ScoreBenchmark.class, material.plainScore(), FIXED_HEAP);
    double parsing = millis.applyAsDouble("proxyMusic");
    figures.show("ProxyMusic's parse, ms", parsing);
    figures.show("our read over that", millis.applyAsDouble("read") / parsing);
    figures.atMost("read, rules and write over that", millis.applyAsDouble("rules") / parsing, 0.5);
    figures.atMost(
        "pianist over rules", millis.applyAsDouble("pianist") / millis.applyAsDouble("rules"), 2);
    figures.show(
        "reading its MIDI file, over the JDK",
        millis.applyAsDouble("midi") / millis.applyAsDouble("jdkMidi"));
  }

  private void notes() throws RunnerException {
    ToDoubleFunction<String> millis = jmh(GrowthBenchmark.class, material.score(), FIXED_HEAP);
    figures.show("10,000 notes, ms", millis.applyAsDouble("few"));
    figures.atMost(
        "100,000 notes over that", millis.applyAsDouble("many") / millis.applyAsDouble("few"), 12);
  }

  private void engine() throws RunnerException, IOException {
    ToDoubleFunction<String> millis = jmh(EngineBenchmark.class, material.minute());
    ToDoubleFunction<String> scalar =
        jmh(EngineBenchmark.class, material.minute(), "-XX:-UseSuperWord");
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

  /**
   * Each method's milliseconds in its best second, which other work on the machine disturbs least,
   * from a JVM of its own with no flags but these.
   */
  private static ToDoubleFunction<String> jmh(Class<?> benchmark, Path file, String... flags)
      throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(benchmark.getName() + "\\.")
            .param("file", file.toString())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MILLISECONDS)
            .warmupIterations(WARM_SECONDS)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(4)
            .measurementTime(TimeValue.seconds(1))
            .forks(1)
            .jvmArgs(flags)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    Map<String, Double> best = new HashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (RunResult result : new Runner(options).run()) {
        best.merge(
            result.getPrimaryResult().getLabel(),
            result.getPrimaryResult().getStatistics().getMin(),
            Math::min);
      }
    }
    return method -> Objects.requireNonNull(best.get(method), method);
  }
}
