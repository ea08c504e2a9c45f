package dev.expressive.rbfn;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.expressive.core.ExpressiveException;
import dev.expressive.rbfn.network.Basis;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TimbreFileTest {
  private static final List<Tone> TONES = Synthetic.CLARINET.tones(Dynamic.P, Dynamic.F);
  private static final String TEXT = text(Timbre.learn(TONES));

  private static String text(Timbre timbre) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    timbre.write(out);
    return out.toString(UTF_8);
  }

  private static Timbre read(String text) {
    return Timbre.read(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  @ParameterizedTest
  @EnumSource(Training.Procedure.class)
  void whatIsWrittenReadsBack(Training.Procedure procedure, @TempDir Path folder) {
    Training training = Training.standard().with(procedure).with(Basis.gaussian(0.5));
    Timbre timbre = LearnedTimbre.of(TONES, training).timbre();
    timbre.write(folder.resolve("reed.json"));
    Timbre again = Timbre.read(folder.resolve("reed.json"));
    assertThat(again.harmonicsDb(61.5, Dynamic.MP)).isEqualTo(timbre.harmonicsDb(61.5, Dynamic.MP));
    assertThat(text(again)).isEqualTo(text(timbre)).contains("\"format\": \"expressive-timbre\"");
  }

  @Test
  void theSameTonesGiveTheSameFile() {
    assertThat(text(Timbre.learn(TONES))).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "version": 1        | "version": 2          | update Expressive
          expressive-timbre   | expressive-space      | is not a timbre file
          "kept"              | "kep"                 | did you mean kept?
          "kept": [^,]*       | "kept": 2             | kept: the value must be from 0 to 1
          "joint"             | "jont"                | procedure: unknown value
          "dynamics": \\[     | "dynamics": [ 1,      | dynamics: must be two numbers
          "weights": \\[ \\[  | "weights": [ [ 1,     | patterns.weights[1]: must be as long as
          "centres": \\[      | "centres": [ [1, 2],  | patterns.weights: must have 3 rows more
          "coefficients": \\[ | "coefficients": [ NaN,| envelope.coefficients[0]: must be a number
          """)
  void aFaultIsNamedWithItsPlace(String pattern, String replacement, String message) {
    assertThatThrownBy(() -> read(TEXT.replaceFirst(pattern, replacement)))
        .isInstanceOf(ExpressiveException.class)
        .hasMessageContaining(message);
  }
}
