package dev.expressive.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.expressive.core.style.Style;
import org.junit.jupiter.api.Test;

class ListCommandTest {
  @Test
  void listsTheIntentionsOfBothPresets() {
    assertThat(Call.of("list", "intentions").succeeds().out())
        .containsPattern("bright +kinetics-energy +0.80")
        .containsPattern("sad +valence-arousal");
  }

  @Test
  void listsEveryModifier() {
    assertThat(Call.of("list", "modifiers").succeeds().out()).contains(Style.rules().names());
  }

  @Test
  void aMistypedCommandGetsTheNearest() {
    Call.of("lsit").isRefused("did you mean list");
  }
}
