package dev.expressive.benchmarks;

import dev.expressive.core.internal.Fft;
import dev.expressive.sinusoidal.Sound;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;

/**
 * The share of some work's time that goes into Fourier transforms, by the flight recorder's
 * samples.
 */
final class FftShare {
  private static final int RUNS = 6;

  private FftShare() {}

  static double of(Runnable work) throws IOException {
    repeat(work);
    Path file = Files.createTempFile("expressive-", ".jfr");
    try (jdk.jfr.Recording flight = new jdk.jfr.Recording()) {
      flight.enable("jdk.ExecutionSample").withPeriod(Duration.ofMillis(2));
      flight.start();
      repeat(work);
      flight.stop();
      flight.dump(file);
      List<RecordedEvent> samples = RecordingFile.readAllEvents(file);
      return count(samples, Fft.class.getName()) / count(samples, Sound.class.getPackageName());
    } finally {
      Files.delete(file);
    }
  }

  private static void repeat(Runnable work) {
    for (int run = 0; run < RUNS; run++) {
      work.run();
    }
  }

  private static double count(List<RecordedEvent> samples, String prefix) {
    return (double)
        samples.stream()
            .filter(
                sample ->
                    sample.getStackTrace().getFrames().stream()
                        .anyMatch(
                            frame -> frame.getMethod().getType().getName().startsWith(prefix)))
            .count();
  }
}
