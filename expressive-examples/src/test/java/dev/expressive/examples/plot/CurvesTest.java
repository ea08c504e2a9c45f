package dev.expressive.examples.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.expressive.core.performance.Performance;
import dev.expressive.core.performer.Performer;
import dev.expressive.examples.live.Tunes;
import org.junit.jupiter.api.Test;

class CurvesTest {
  @Test
  void theCurvesShowAnIntentionsShifts() {
    Performance neutral = Tunes.run(60);
    Performance sad = Performer.of(neutral).perform("sad");
    Curves played = new Curves(sad, sad);
    Curves original = new Curves(neutral, sad);

    assertThat(original.tempo()[300] / played.tempo()[300]).isCloseTo(1.32, within(0.01));
    assertThat(played.loudness()[300] / original.loudness()[300]).isCloseTo(0.74, within(0.01));
    assertThat(original.articulation()[300]).isCloseTo(0.95, within(0.01));
    assertThat(played.articulation()[300]).isGreaterThan(1.1);
  }
}
