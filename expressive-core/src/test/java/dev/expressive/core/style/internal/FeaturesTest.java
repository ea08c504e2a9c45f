package dev.expressive.core.style.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Table;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Grace;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Metre;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Part;
import dev.expressive.core.score.Score;
import dev.expressive.core.style.Style;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Style files in the wild rest on what each feature meant when they were fitted. */
class FeaturesTest {
  private static final List<String> WORDS =
      List.of("rit.", "dolce", "a tempo", "cresc.", "con fuoco", "dim.", "accel.", "Andante");
  private static final List<String> DYNAMICS = List.of("p", "sf", "ff", "pp", "mf");
  private static final List<Mark> MARKS =
      List.of(Mark.STACCATO, Mark.TENUTO, Mark.ACCENT, Mark.TRILL, Mark.ARPEGGIO);

  /** Two hands, with rests, grace notes, changes of key and metre, and every kind of cue. */
  private static Score score() {
    Random random = new Random(1);
    Score.Builder score =
        Score.builder().add(Part.named("Piano").withStaves(2)).add(Cue.tempo(0, 100));
    double start = 0;
    for (int bar = 0; bar < 48; bar++) {
      int beats = bar < 24 ? 4 : 3;
      int[] scale = bar < 24 ? new int[] {0, 2, 4, 5, 7, 9, 11} : new int[] {0, 2, 3, 5, 7, 8, 11};
      score.metre(new Metre(beats, 4)).key(bar < 24 ? 0 : -3).bar("" + (bar + 1), beats);
      for (int hand = 1; hand <= 2; hand++) {
        double step = 1.0 / (1 << random.nextInt(4 - hand));
        for (double at = start; at < start + beats - (bar % 8 == 7 ? 1 : 0); at += step) {
          int degree = random.nextInt(7);
          Note.Builder note =
              Note.builder(96 - 24 * hand + scale[degree], at, step).staff(hand).voice(hand);
          int mark = random.nextInt(40);
          if (mark < MARKS.size()) {
            note.marks(MARKS.get(mark));
          }
          score.add(note.build());
          if (mark > 32) {
            score.add(note.pitch(84 - 24 * hand + scale[(degree + 2) % 7]).build());
          } else if (mark == 32) {
            score.add(note.grace(Grace.BEFORE_BEAT, 1).build());
          }
        }
      }
      score.add(cueOf(bar, start));
      start += beats;
    }
    return score
        .add(Cue.section(32), Cue.tempo(96, 72), Cue.fermata(60, 61), Cue.returnTo(120, 96))
        .build();
  }

  private static Cue cueOf(int bar, double start) {
    return switch (bar % 6) {
      case 0 -> Cue.dynamic(start, DYNAMICS.get(bar / 6 % DYNAMICS.size()));
      case 1 -> Cue.slur(start, start + 2);
      case 2 -> Cue.crescendo(start, start + 3);
      case 3 -> Cue.words(start, WORDS.get(bar / 6));
      case 4 -> Cue.pedal(start, start + 2);
      default -> Cue.diminuendo(start, start + 3);
    };
  }

  /** A mean in which every place has a weight of its own, so that a shift shows too. */
  private static double fingerprint(float[] column) {
    Random weights = new Random(2);
    return IntStream.range(0, column.length)
        .mapToDouble(i -> column[i] * weights.nextDouble())
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"features-1.csv,294", "features-2.csv,48"})
  void everyFeatureKeepsItsNameAndMeaning(String file, int count) throws IOException {
    Score score = score();
    Deviations cues = Deviations.of(score);
    Style style = Style.nominal();
    for (String cue :
        List.of("ritardando", "fermata", "sforzando", "accent", "staccato", "slurs")) {
      style = style.withWeight(cue, 1);
    }
    style.apply(score, cues);
    Features features = Features.of(new Outline(score, cues));
    try (InputStream in = FeaturesTest.class.getResourceAsStream(file)) {
      List<Table.Row> released = Table.read(in, "feature", "fingerprint").map(row -> row);
      assertThat(released)
          .hasSize(count)
          .allSatisfy(
              row ->
                  assertThat(fingerprint(features.get(row.text("feature"))))
                      .as(row.text("feature"))
                      .isCloseTo(row.number("fingerprint"), within(1e-5)));
    }
  }
}
