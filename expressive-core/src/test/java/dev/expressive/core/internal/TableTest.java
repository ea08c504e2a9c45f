package dev.expressive.core.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.expressive.core.space.Trajectory;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static Table read(byte[] bytes) {
    return Storage.read(new ByteArrayInputStream(bytes), in -> Table.read(in, "file", "x"));
  }

  private static List<Double> numbers(String text) {
    return read(text.getBytes(UTF_8)).map(row -> row.number("x"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void aSpreadsheetsTitleSpacesCaseAndEmptyRowsChangeNothing(String encoding) {
    String saved = "sep=;\r\nMy takes;;\r\n\r\n FILE ; X ;\r\n;;\r\n Flûte.wav ;0,5;\r\n";
    Table table = read(saved.getBytes(Charset.forName(encoding)));
    assertThat(table.map(row -> row.text("file") + " " + row.number("x")))
        .containsExactly("Flûte.wav 0.5");
  }

  @Test
  void aHeaderThatATurkishSpreadsheetRecasedIsFound() {
    assertThat(read("FİLE\na".getBytes(UTF_8)).has("file")).isTrue();
    assertThat(read("fıle\na".getBytes(UTF_8)).has("file")).isTrue();
  }

  @Test
  void aMarkBeforeThreeDigitsIsReadAsTheOtherCellsOrTheDelimiterSuggest() {
    assertThat(numbers("file,x\na,1.234")).containsExactly(1.234);
    assertThat(numbers("file;x\na;1,234")).containsExactly(1.234);
    assertThat(numbers("file;x\na;1.234\nb;0.5")).containsExactly(1.234, 0.5);
    assertThat(numbers("file\tx\na\t1,234\nb\t0,5")).containsExactly(1.234, 0.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"file,x\na,\"1,234\"", "file;x\na;1.234\nb;0,5", "file\tx\na\t1,234"})
  void aMarkThatMayGroupThousandsIsNotGuessed(String text) {
    assertThatThrownBy(() -> numbers(text)).hasMessageContainingAll("row 2", "ambiguous");
  }

  @Test
  void aNameFromAFileCannotBreakTheLineOfAMessage() {
    assertThat(Names.unknown("term", "mesto", List.of("mesto\nassai")))
        .hasMessage("unknown term 'mesto'; did you mean mesto assai?");
  }

  @Test
  void aWorkbookIsNamedAsOne() {
    assertThatThrownBy(() -> numbers("PK\3\4 and so on"))
        .hasMessageContaining("save the table as CSV");
  }

  @Test
  void aColumnOfClockTimesDoesNotLeaveATrajectoryEvenlySpread() {
    byte[] table = "time,intention\n0:00,calm\n0:30,sad".getBytes(UTF_8);
    assertThatThrownBy(() -> Trajectory.read(new ByteArrayInputStream(table)))
        .hasMessageContaining("did you mean time_s?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@A1", " =1", "\t=1", "\n=1", "=A(\"b\";1)\n"})
  void textNeverBecomesAFormulaAndReadsBack(String text) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new CsvWriter(out, "file").text(text).endRow();
    assertThat(out.toString(UTF_8)).matches("(?s)file\n\"?'.*");
    assertThat(read(out.toByteArray()).map(row -> row.text("file").strip()))
        .containsExactly(text.strip());
  }
}
