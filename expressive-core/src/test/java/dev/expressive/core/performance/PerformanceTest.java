package dev.expressive.core.performance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class PerformanceTest {
  private static final Performance DETACHED =
      Performance.of(
          List.of(
              PlayedNote.of(60, 0, 0.4, 64),
              PlayedNote.of(62, 0.5, 0.3, 64),
              PlayedNote.of(64, 1, 0.4, 64)));

  @Test
  void halfTheSpeedKeepsTheLegato() {
    Performance slow =
        DETACHED.map(
            note ->
                note.toBuilder()
                    .onsetSeconds(2 * note.onsetSeconds())
                    .durationSeconds(2 * note.durationSeconds())
                    .build());

    assertThat(slow.notes().stream().mapToDouble(PlayedNote::legato).toArray())
        .containsExactly(new double[] {0.8, 0.6, 1}, within(1e-9));
  }

  @Test
  void anIntervalThatIsSetStays() {
    Performance late =
        DETACHED.map(
            note -> note.toBuilder().onsetSeconds(2 * note.onsetSeconds()).ioiSeconds(0.7).build());

    assertThat(late.notes()).extracting(PlayedNote::ioiSeconds).containsOnly(0.7);
  }
}
