package dev.expressive.examples.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.expressive.examples.cli.Call;
import dev.expressive.sinusoidal.Sound;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Turkish has its own capital of "i", German a decimal comma, and Egyptian Arabic other digits. */
class LocaleTest {
  private static final String MINUET = "samples/petzold-minuet.musicxml";

  @TempDir Path folder;

  /** Everything that a round of commands prints and writes. */
  private List<String> outcomeIn(Locale locale) throws IOException {
    Locale usual = Locale.getDefault();
    Locale.setDefault(locale);
    try {
      List<String> outcome = new ArrayList<>();
      for (String command : commands()) {
        Call call =
            Call.of(
                Stream.of(command.split(" ", -1))
                    .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
                    .toArray());
        outcome.add(call.succeeds().out() + call.err());
      }
      for (String file : List.of("a.csv", "b.csv", "space.json", "terms.json", "notes.csv")) {
        outcome.add(Files.readString(folder.resolve(file)));
      }
      return outcome;
    } finally {
      Locale.setDefault(usual);
    }
  }

  private static List<String> commands() {
    String render = "render " + MINUET + " --style rules ";
    return List.of(
        render + "-o @plain.mid",
        render + "--intention LIGHT -o @light.MID",
        render + "--intention BRIGHT --amount 1.5 -o @bright.mid",
        render + "--trajectory @way.csv --rule HAIRPINS=0.5 -o @a.csv",
        "learn space @takes.csv --mapping LINEAR -o @space.json",
        "learn terms @takes.csv -o @terms.json",
        render + "--term AGITATO --space @space.json -o @b.csv",
        "classify @light.MID --neutral @plain.mid --terms @terms.json",
        "analyze @tone.wav --notes @notes.csv",
        "transform @tone.wav --engine SINUSOIDAL --stretch 1.5 -o @long.wav",
        "list INTENTIONS",
        "list terms");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
  void theLocaleChangesNothing(String tag) throws IOException {
    Files.writeString(
        folder.resolve("way.csv"), "TIME_S;INTENTION;MOVE\n0;LIGHT;\n2,5;BRIGHT;GLIDE\n");
    Files.writeString(
        folder.resolve("takes.csv"),
        "FILE,LABEL,PERFORMER\nplain.mid,NEUTRAL,a\nlight.MID,LIGHT,a\nbright.mid,BRIGHT,a\n"
            + "plain.mid,neutral,b\nlight.MID,light,b\nbright.mid,bright,b\n");
    float[] tone = new float[4000];
    IntStream.range(0, tone.length).forEach(i -> tone[i] = (float) (0.3 * Math.sin(i * 0.3)));
    Sound.of(8000, tone).write(folder.resolve("tone.wav"));
    assertThat(outcomeIn(Locale.forLanguageTag(tag))).isEqualTo(outcomeIn(Locale.ROOT));
  }
}
