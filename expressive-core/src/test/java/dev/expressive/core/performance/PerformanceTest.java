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

  @Test
  void aPlayedNoteStaysAsItWasWhenItsBuilderGoesOn() {
    PlayedNote.Builder builder = PlayedNote.builder(60, 0, 1).program(40);
    PlayedNote bowed = builder.build();
    PlayedNote blown = builder.program(73).build();
    PlayedNote shaken = blown.toBuilder().vibrato(new Vibrato(6, 0.2)).build();
    assertThat(bowed.program()).hasValue(40);
    assertThat(blown.vibrato()).isEmpty();
    assertThat(shaken.program()).hasValue(73);
    assertThat(PlayedNote.of(60, 0, 1, 64).program()).isEmpty();
  }

  @Test
  void aTimeMapAnswersTheSameInAnyOrder() {
    TimeMap map = TimeMap.of(new double[] {0, 1, 2, 3}, new double[] {0, 1, 3, 7});
    double[] quarters = {-1, 0, 0.5, 1, 1.5, 2, 2.5, 3, 4};
    double[] seconds = {-1, 0, 0.5, 1, 2, 3, 5, 7, 11};
    for (double before : quarters) {
      for (int i = 0; i < quarters.length; i++) {
        map.tempoAt(before);
        assertThat(map.secondsAt(quarters[i])).isEqualTo(seconds[i]);
        map.tempoAt(before);
        assertThat(map.quarterAt(seconds[i])).isEqualTo(quarters[i]);
      }
    }
  }
}
