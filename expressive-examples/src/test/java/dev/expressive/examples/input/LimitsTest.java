package dev.expressive.examples.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.alignment.MatchFile;
import dev.expressive.core.musicxml.MusicXml;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Score;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Trajectory;
import dev.expressive.midi.Midi;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

/** Past a limit the refusal names it, in the 512 MB heap that the build gives its tests. */
class LimitsTest {
  private static final String NOTE =
      "<note><pitch><step>C</step></pitch><duration>1</duration></note>";
  private static final String SPACE = "{format: 'expressive-space', version: 1, intentions: [";

  private static InputStream of(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  private static Score score(String bars) {
    return MusicXml.read(of("<score-partwise><part>" + bars + "</part></score-partwise>"));
  }

  private static String bar(String content) {
    return "<measure>" + content + "</measure>";
  }

  /** One track, with an opening event and then the same bytes over and over. */
  private static Performance midi(String opening, String repeated, int times) {
    byte[] head = Fixtures.hex("4d546864 00000006 0000 0001 0060 4d54726b 7fffffff" + opening);
    byte[] piece = Fixtures.hex(repeated);
    ByteBuffer file = ByteBuffer.allocate(head.length + piece.length * times).put(head);
    IntStream.range(0, times).forEach(i -> file.put(piece));
    return Midi.read(new ByteArrayInputStream(file.array()));
  }

  private static void assertRefused(Runnable reading, String limit) {
    assertThatThrownBy(reading::run)
        .isInstanceOf(ExpressiveException.class)
        .hasMessageContaining("limit of " + limit);
  }

  @Test
  void aScoreThatWouldFillTheParserIsRefused() {
    assertRefused(
        () ->
            score(
                IntStream.range(0, 20_000)
                    .mapToObj(i -> "<a" + i + "/>")
                    .collect(Collectors.joining())),
        "10,000");
    assertRefused(
        () ->
            score(bar("<note>" + ("<a b='" + "c".repeat(1000) + "'/>").repeat(20_000) + "</note>")),
        "16 MB");
    assertRefused(() -> score("<measure/>".repeat(1_000_001)), "1,000,000");
  }

  @Test
  void anArchiveOfCountlessFilesIsRefused() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i <= 10_000; i++) {
        zip.putNextEntry(new ZipEntry(i + ".txt"));
      }
    }
    assertRefused(() -> MusicXml.read(new ByteArrayInputStream(bytes.toByteArray())), "10,000");
  }

  @Test
  void anEndingWithThousandsOfNumbersCostsNoMoreThanAnother() {
    String ending = bar("<barline><ending type='start' number='2-9999'/></barline>" + NOTE);
    assertThat(score(bar(NOTE) + ending.repeat(5_000)).notes()).isNotEmpty();
  }

  @Test
  void aRepeatDoesNotMultiplyALongText() {
    String words =
        "<direction><direction-type><words>"
            + "la ".repeat(1 << 20)
            + "</words></direction-type></direction>";
    Score score =
        score(bar(words + NOTE + "<barline><repeat direction='backward' times='1000'/></barline>"));
    assertThat(score.cues(Cue.Kind.WORDS))
        .hasSize(1000)
        .allMatch(cue -> cue.text().length() <= 1024);
  }

  @Test
  void aDocumentThatIsCutOffInItsDoctypePrintsNothing() {
    Damage.givesResultOrRefusal(
        "<!DOCTYPE score-partwise [<!ENTITY a 'b'".getBytes(UTF_8), MusicXml::read);
    assertThat(MusicXml.read(of("<!DOCTYPE score-partwise><score-partwise/>")).notes()).isEmpty();
  }

  @Test
  void aMidiFileOfTooManyNotesEventsOrTracksIsRefused() {
    assertRefused(() -> midi("00903c40", "013c00 003c40", 20_000_000), "2,000,000 notes");
    assertRefused(() -> midi("00b00101", "000101", 40_000_000), "6,000,000 events");
    assertRefused(() -> midi("00ff2f00", "4d54726b 00000004 00ff2f00", 2_000), "2,000 parts");
  }

  @Test
  void aTableOfTooManyCellsIsRefused() {
    assertRefused(() -> Trajectory.read(of("x,y\n" + ",".repeat(20_000_000))), "1,000,000 cells");
    assertRefused(() -> Trajectory.read(of("x,y" + "\n".repeat(2_000_000))), "1,000,000 cells");
    assertRefused(() -> Trajectory.read(of(" ".repeat(33 << 20))), "32 MB");
  }

  @Test
  void aModelFileOfTooManyValuesOrLevelsIsRefused() {
    assertRefused(() -> ControlSpace.read(of(SPACE + "0,".repeat(15_000_000))), "4,000,000");
    assertRefused(() -> ControlSpace.read(of(SPACE + "[".repeat(100_000))), "100");
  }

  @Test
  void aNumberThatIsNoneIsRefusedAtItsPlace() {
    for (String odd : List.of("NaN", "Infinity", "1e999")) {
      assertThatThrownBy(
              () ->
                  ControlSpace.read(
                      of(SPACE + "{label: 'a', x: 0, y: 0, ioi: {k: " + odd + "}}]}")))
          .hasMessageStartingWith("intentions[0].ioi.k: must be a number");
    }
  }

  @Test
  void aMatchFileThatUnpacksWithoutEndIsRefused() throws IOException {
    ByteArrayOutputStream megabyte = new ByteArrayOutputStream();
    try (OutputStream zipped = new GZIPOutputStream(megabyte)) {
      zipped.write(" ".repeat(1 << 20).getBytes(UTF_8));
    }
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    IntStream.range(0, 300).forEach(member -> bomb.writeBytes(megabyte.toByteArray()));
    Score score = Score.builder().build();
    assertRefused(
        () -> MatchFile.read(new ByteArrayInputStream(bomb.toByteArray()), score), "200 MB");
    assertRefused(() -> MatchFile.read(of("x".repeat(2 << 20)), score), "1 MB");
  }
}
