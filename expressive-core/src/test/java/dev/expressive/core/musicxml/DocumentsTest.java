package dev.expressive.core.musicxml;

import static dev.expressive.core.musicxml.Xml.START;
import static dev.expressive.core.musicxml.Xml.bars;
import static dev.expressive.core.musicxml.Xml.document;
import static dev.expressive.core.musicxml.Xml.keys;
import static dev.expressive.core.musicxml.Xml.note;
import static dev.expressive.core.musicxml.Xml.outline;
import static dev.expressive.core.musicxml.Xml.parts;
import static dev.expressive.core.musicxml.Xml.piano;
import static dev.expressive.core.musicxml.Xml.read;
import static dev.expressive.core.musicxml.Xml.rest;
import static dev.expressive.core.musicxml.Xml.whole;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentsTest {
  private static final String PLAIN = parts("Flûte", bars(START + note("C4", 12) + note("E4", 36)));

  @Test
  void timewiseIsPartwiseTurnedOver() {
    Score score =
        read(
            "<score-timewise><part-list><score-part id='A'/><score-part id='B'/></part-list>"
                + "<measure><part id='A'>"
                + START
                + whole("C5")
                + "</part><part id='B'>"
                + START
                + whole("C3")
                + "</part></measure>"
                + "<measure><part id='A'>"
                + whole("D5")
                + "</part><part id='B'>"
                + whole("D3")
                + "</part></measure></score-timewise>");
    assertThat(outline(score)).isEqualTo("48@0+4 72@0+4 50@4+4 74@4+4");
    assertThat(score.notes()).extracting(Note::part).containsExactly(1, 0, 1, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,UTF-8,false",
    "UTF-8,UTF-8,true",
    "UTF-16LE,UTF-16,true",
    "UTF-16BE,UTF-16,false",
    "ISO-8859-1,ISO-8859-1,false",
    "windows-1252,windows-1252,false",
    "UTF-16LE,UTF-8,true"
  })
  void everyEncodingGivesTheSameScore(String actual, String declared, boolean marked) {
    Score score =
        read(
            ((marked ? "\uFEFF" : "") + "<?xml version='1.0' encoding='" + declared + "'?>" + PLAIN)
                .getBytes(Charset.forName(actual)));
    assertThat(outline(score)).isEqualTo("60@0+1 64@1+3");
    assertThat(score.parts().get(0).name()).isEqualTo("Flûte");
  }

  @Test
  void anArchiveIsOpenedThroughItsContainer() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      add(zip, "a-part.xml", document(whole("B5")));
      add(zip, "scores/all.xml", PLAIN);
      add(
          zip,
          "META-INF/container.xml",
          "<container><rootfiles><rootfile full-path='scores/all.xml'/></rootfiles></container>");
    }
    assertThat(keys(read(bytes.toByteArray()))).containsExactly(60, 64);
  }

  @Test
  void anArchiveThatUnpacksPastTheLimitIsRefused() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      add(zip, "score.xml", "<score-partwise>");
      byte[] megabyte = ("<a/>" + " ".repeat((1 << 20) - 4)).getBytes(StandardCharsets.UTF_8);
      for (int i = 0; i < 210; i++) {
        zip.write(megabyte);
      }
    }
    assertThatThrownBy(() -> read(bytes.toByteArray()))
        .isInstanceOf(ExpressiveException.class)
        .hasMessageContaining("200 MB");
  }

  @Test
  void aDoctypeIsAcceptedAndNeverOpened(@TempDir Path folder) throws IOException {
    Path broken = Files.writeString(folder.resolve("partwise.dtd"), "<!this would not parse");
    assertThat(keys(read("<!DOCTYPE score-partwise SYSTEM '" + broken.toUri() + "'>" + PLAIN)))
        .containsExactly(60, 64);
  }

  @Test
  void anEntityNeverReachesAFile(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "secret");
    Score score =
        read(
            "<!DOCTYPE score-partwise [<!ENTITY e SYSTEM '"
                + secret.toUri()
                + "'>]>"
                + PLAIN.replace("Flûte", "Oboe&e;"));
    assertThat(score.parts().get(0).name()).isEqualTo("Oboe");
  }

  @Test
  void entitiesThatMultiplyAreRefused() {
    String entities =
        IntStream.range(1, 12)
            .mapToObj(i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>")
            .collect(Collectors.joining());
    assertThatThrownBy(
            () ->
                read(
                    "<!DOCTYPE score-partwise [<!ENTITY e0 'la'>"
                        + entities
                        + "]>"
                        + PLAIN.replace("Flûte", "&e11;")))
        .isInstanceOf(ExpressiveException.class)
        .hasMessageContaining("limit");
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> piano("<a>".repeat(200) + "</a>".repeat(200)))
        .hasMessageContaining("limit of 100");
  }

  @Test
  void aScoreWithNoNotesGivesAnEmptyPerformance() {
    assertThat(Performer.of(piano(rest(48))).perform("sad").notes()).isEmpty();
    assertThat(Performer.of(read("<score-partwise/>")).perform().seconds()).isZero();
  }

  @Test
  void anErrorNamesFilePlaceAndCause(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("odd.xml"), document(whole("C4"), whole("H4")));
    assertThatThrownBy(() -> MusicXml.read(file))
        .hasMessageContainingAll("odd.xml", "bar 2", "A to G");
  }

  @ParameterizedTest
  @CsvSource({
    "'',is empty",
    "hello,not MusicXML",
    "<html/>,its root is",
    "<score-partwise><part>,not well-formed"
  })
  void whatIsNoScoreSaysSo(String content, String cause) {
    assertThatThrownBy(() -> read(content))
        .isInstanceOf(ExpressiveException.class)
        .hasMessageContaining(cause);
  }

  private static void add(ZipOutputStream zip, String name, String content) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(content.getBytes(StandardCharsets.UTF_8));
  }
}
