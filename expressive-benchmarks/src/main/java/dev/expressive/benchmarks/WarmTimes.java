package dev.expressive.benchmarks;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * The milliseconds of each method of a JMH benchmark in its best second, which other work on the
 * machine disturbs least.
 */
final class WarmTimes {
  /** What is compared takes turns so many times, since the speed of a shared machine drifts. */
  static final int ROUNDS = 3;

  private static final int EARLY_SECONDS = 8;

  /** On two cores the JIT needs about so long for all the modifiers of a style. */
  private static final int WARM_SECONDS = 24;

  private static final int MEASURED_SECONDS = 4;

  private final Map<String, Double> early = new HashMap<>();
  private final Map<String, Double> warm = new HashMap<>();

  private WarmTimes() {}

  /** Runs each method in a JVM of its own, with no flags but these. */
  static WarmTimes of(Class<?> benchmark, Path file, String... flags) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(benchmark.getName() + "\\.")
            .param("file", file.toString())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MILLISECONDS)
            .warmupIterations(EARLY_SECONDS)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(WARM_SECONDS - EARLY_SECONDS + MEASURED_SECONDS)
            .measurementTime(TimeValue.seconds(1))
            .forks(1)
            .jvmArgs(flags)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    WarmTimes times = new WarmTimes();
    for (int round = 0; round < ROUNDS; round++) {
      new Runner(options).run().forEach(times::add);
    }
    return times;
  }

  /** After 8 s of warming up. */
  double early(String method) {
    return Objects.requireNonNull(early.get(method), method);
  }

  /** After 24 s. */
  double warm(String method) {
    return Objects.requireNonNull(warm.get(method), method);
  }

  private void add(RunResult result) {
    String method = result.getPrimaryResult().getLabel();
    List<IterationResult> seconds = List.copyOf(result.getAggregatedResult().getIterationResults());
    for (int i = 0; i < MEASURED_SECONDS; i++) {
      early.merge(method, seconds.get(i).getPrimaryResult().getScore(), Math::min);
      warm.merge(
          method, seconds.get(seconds.size() - 1 - i).getPrimaryResult().getScore(), Math::min);
    }
  }
}
