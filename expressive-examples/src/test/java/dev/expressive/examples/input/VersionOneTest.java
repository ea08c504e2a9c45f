package dev.expressive.examples.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.jr.ob.JSON;
import dev.expressive.core.internal.Table;
import dev.expressive.core.musicxml.MusicXml;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Score;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Trajectory;
import dev.expressive.core.style.Style;
import dev.expressive.emt.Recognition;
import dev.expressive.emt.Terms;
import dev.expressive.rbfn.Dynamic;
import dev.expressive.rbfn.Timbre;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Model files of version 1 open, and play as they did, in every later release. */
class VersionOneTest {
  private static final Score SONATA = MusicXml.read(Fixtures.open("version1/sonata.mxl"));
  private static final Performer NOMINAL = Performer.of(SONATA).withStyle(Style.nominal());
  private static final ControlSpace SPACE = ControlSpace.read(Fixtures.open("version1/space.json"));
  private static final Terms TERMS = Terms.read(Fixtures.open("version1/terms.json"));
  private static final Style STYLE = Style.read(Fixtures.open("version1/style.json"));

  private static double[] numbersOf(byte[] notes) throws IOException {
    return Table.read(new ByteArrayInputStream(notes), "pitch")
        .map(
            row -> Stream.of("pitch", "onset_s", "duration_s", "velocity").mapToDouble(row::number))
        .stream()
        .flatMapToDouble(row -> row)
        .toArray();
  }

  /** What was played is left in the build's folder, to compare where it differs. */
  private static void assertPlays(Performance played, String name) throws IOException {
    Path actual = Files.createDirectories(Path.of("target", "version1")).resolve(name);
    played.writeCsv(actual);
    assertThat(numbersOf(Files.readAllBytes(actual)))
        .as(actual.toString())
        .hasSizeGreaterThanOrEqualTo(4 * SONATA.notes().size())
        .containsExactly(numbersOf(Fixtures.bytes("version1/" + name)), within(1e-4));
  }

  /** A later release may write more, but nothing that the file holds may be lost. */
  private static void assertKeepsEveryLine(Consumer<OutputStream> writer, String name) {
    assertThat(new String(Fixtures.written(writer), UTF_8).split(",?\n", -1))
        .containsSubsequence(Fixtures.text("version1/" + name).split(",?\n", -1));
  }

  @Test
  void eachFileOpensWhole() {
    assertKeepsEveryLine(SPACE::write, "space.json");
    assertKeepsEveryLine(TERMS::write, "terms.json");
    assertKeepsEveryLine(STYLE::write, "style.json");
  }

  @Test
  void aSpacePlaysAsItDid() throws IOException {
    assertPlays(
        NOMINAL.in(SPACE).perform(Trajectory.through("mesto", "gaio", "fiero")), "space.csv");
  }

  @Test
  void aTermPlaysAsItDid() throws IOException {
    assertPlays(TERMS.get("mesto").apply(NOMINAL.perform()), "terms.csv");
  }

  @Test
  void aFittedStylePlaysAsItDid() throws IOException {
    assertPlays(Performer.of(SONATA).withStyle(STYLE).perform(), "style.csv");
  }

  @ParameterizedTest
  @CsvSource({"mesto, 0.80561", "gaio, 0.44612", "fiero, 0.84308"})
  void termsRecogniseAsTheyDid(String label, double confidence) {
    Recognition heard = TERMS.recognize(NOMINAL.in(SPACE).perform(label), NOMINAL.perform());
    assertThat(heard.term().name()).isEqualTo(label);
    assertThat(heard.confidence()).isCloseTo(confidence, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "timbre-formants.json, -1.470, -11.551, -8.167",
    "timbre.json, -1.559, -12.464, -7.488"
  })
  void aTimbreOpensWholeAndPredictsAsItDid(String name, double first, double second, double third) {
    Timbre timbre = Timbre.read(Fixtures.open("version1/" + name));

    assertKeepsEveryLine(timbre::write, name);
    assertThat(Arrays.copyOf(timbre.harmonicsDb(66, Dynamic.MF), 3))
        .containsExactly(new double[] {first, second, third}, within(1e-3));
  }

  @Test
  void aStyleMeansTheSameAfterAToolHasSortedItsFields() throws IOException {
    String sorted =
        JSON.std.asString(sorted(JSON.std.anyFrom(Fixtures.text("version1/style.json"))));
    assertThat(
            Fixtures.written(Style.read(new ByteArrayInputStream(sorted.getBytes(UTF_8)))::write))
        .isEqualTo(Fixtures.written(STYLE::write));
  }

  private static Object sorted(Object json) {
    if (json instanceof Map<?, ?> fields) {
      Map<Object, Object> sorted = new TreeMap<>();
      fields.forEach((name, value) -> sorted.put(name, sorted(value)));
      return sorted;
    }
    return json instanceof List<?> items
        ? items.stream().map(VersionOneTest::sorted).toList()
        : json;
  }

  @Test
  void aNewerVersionIsRefusedByName() {
    Map.<String, Consumer<InputStream>>of(
            "space",
            ControlSpace::read,
            "terms",
            Terms::read,
            "style",
            Style::read,
            "timbre",
            Timbre::read)
        .forEach(
            (kind, reader) -> {
              String newer =
                  Fixtures.text("version1/" + kind + ".json")
                      .replace("\"version\": 1", "\"version\": 99");
              assertThatThrownBy(
                      () -> reader.accept(new ByteArrayInputStream(newer.getBytes(UTF_8))))
                  .hasMessageContaining("version 99 of expressive-" + kind);
            });
  }
}
