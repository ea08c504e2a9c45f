package dev.expressive.core.learning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Scores;
import dev.expressive.core.space.Intention;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class RatingsTest {
  private static final Performer PERFORMER = Performer.of(Scores.scale(24));
  private static final List<Take> TAKES =
      List.of(
          Take.of("neutral", PERFORMER.perform()),
          Take.of("sad", PERFORMER.perform("sad")),
          Take.of("happy", PERFORMER.perform("happy")));

  private static List<Intention> placedBy(String table) {
    return LearnedSpace.of(TAKES, Ratings.read(new ByteArrayInputStream(table.getBytes(UTF_8))))
        .space()
        .intentions();
  }

  @Test
  void remarksAndRatingsThatWereNotGivenChangeNothing() {
    assertThat(
            placedBy(
                "label,bright,Remarks,heavy,spare\nsad,2,too slow,6\nsad,NA,,#N/A\nhappy,7,,2\nneutral,4,,5"))
        .isEqualTo(placedBy("label,bright,heavy\nsad,2,6\nhappy,7,2\nneutral,4,5"));
  }

  @Test
  void aWordAmongNumbersIsNamed() {
    assertThatThrownBy(() -> placedBy("label,bright,heavy\nsad,2,6\nhappy,very,2"))
        .hasMessage("row 3: bright 'very' is not a number");
  }
}
