package dev.expressive.core.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Scores;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class StyleTest {
  private static Style read(String json) {
    return Style.read(new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)));
  }

  @Test
  void aWeightScalesWhatAModifierDoes() {
    Style style =
        Style.nominal()
            .with("loud", (score, deviations) -> deviations.addVelocity(score.notes().get(0), 10))
            .withWeight("LOUD", 0.5);
    assertThat(Performer.of(Scores.line(60)).withStyle(style).perform().notes().get(0).velocity())
        .isEqualTo(69);
  }

  @Test
  void aModifierIsReplacedInItsPlace() {
    Style style =
        Style.nominal()
            .with(
                "dynamics",
                (score, deviations) -> deviations.setVelocity(score.notes().get(0), 30));
    assertThat(style.names()).isEqualTo(Style.rules().names());
    assertThat(
            Performer.of(Scores.line(60).with(Cue.dynamic(0, "ff")))
                .withStyle(style)
                .perform()
                .notes()
                .get(0)
                .velocity())
        .isEqualTo(30);
  }

  @Test
  void aMistypedNameGetsTheNearest() {
    assertThatThrownBy(() -> Style.rules().without("stacato"))
        .hasMessageContaining("did you mean staccato");
  }

  @Test
  void whatIsWrittenReadsBack() {
    Style style = Style.rules().withWeight("phrase-arch", 1.5).without("trill");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    style.write(out);
    assertThat(read(out.toString(StandardCharsets.UTF_8)).members()).isEqualTo(style.members());
  }

  @Test
  void aFileThatNamesAFewWeightsKeepsTheRest() {
    Style style = read("{'format': 'expressive-style', 'version': 1, 'weights': {'Trill': 0,}}");
    assertThat(style.members()).isEqualTo(Style.rules().without("trill").members());
  }

  @Test
  void aStyleWithCodeInItIsNotSavedWithoutIt() {
    assertThatThrownBy(
            () ->
                Style.rules()
                    .with("mine", (score, deviations) -> {})
                    .write(new ByteArrayOutputStream()))
        .hasMessageContaining("'mine' is code");
  }

  @Test
  void aFileOfVersionOnePlaysLaterCuesButNoLaterRules() {
    String file =
        "{format: 'expressive-style', version: 1, base: 'none', weights: {hairpins: 1, dynamics: 1}}";
    Style style = Style.read(new ByteArrayInputStream(file.getBytes(StandardCharsets.UTF_8)));
    assertThat(style.names().stream().filter(name -> style.weightOf(name) > 0))
        .containsExactly("dynamics", "hairpins", "swell", "take", "techniques", "slashes");
    ByteArrayOutputStream again = new ByteArrayOutputStream();
    style.write(again);
    assertThat(again.toString(StandardCharsets.UTF_8))
        .contains("\"version\": 1")
        .doesNotContain("swell");
    again.reset();
    style.withWeight("vibrato", 1).write(again);
    assertThat(again.toString(StandardCharsets.UTF_8))
        .contains("\"version\": 2", "\"vibrato\": 1", "\"swell\": 1");
  }
}
