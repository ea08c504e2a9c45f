package dev.expressive.core.musicxml;

import static dev.expressive.core.musicxml.Xml.BACKWARD;
import static dev.expressive.core.musicxml.Xml.FORWARD;
import static dev.expressive.core.musicxml.Xml.TIE;
import static dev.expressive.core.musicxml.Xml.TIED;
import static dev.expressive.core.musicxml.Xml.direction;
import static dev.expressive.core.musicxml.Xml.document;
import static dev.expressive.core.musicxml.Xml.dynamic;
import static dev.expressive.core.musicxml.Xml.ending;
import static dev.expressive.core.musicxml.Xml.keys;
import static dev.expressive.core.musicxml.Xml.nominal;
import static dev.expressive.core.musicxml.Xml.note;
import static dev.expressive.core.musicxml.Xml.outline;
import static dev.expressive.core.musicxml.Xml.piano;
import static dev.expressive.core.musicxml.Xml.whole;
import static dev.expressive.core.musicxml.Xml.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Bar;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class RepeatsTest {
  private static final String C = whole("C4");
  private static final String D = whole("D4");
  private static final String E = whole("E4");
  private static final String F = whole("F4");

  @Test
  void aRepeatIsPlayedAsOftenAsItsCount() {
    assertThat(keys(piano(C, FORWARD + D + BACKWARD.replace("/>", " times='3'/>"), E)))
        .containsExactly(60, 62, 62, 62, 64);
  }

  @Test
  void aRepeatWithoutAStartGoesBackToTheLastOne() {
    assertThat(keys(piano(C + BACKWARD, D + BACKWARD))).containsExactly(60, 60, 62, 62);
  }

  @Test
  void anEndingMayHaveSeveralNumbers() {
    assertThat(keys(piano(C, ending("1, 2", D + BACKWARD), ending("3", E))))
        .containsExactly(60, 62, 60, 62, 60, 64);
  }

  @Test
  void withoutRepeatsOnlyTheLastEndingIsPlayed() {
    byte[] bytes =
        document(C, ending("1", D + BACKWARD), ending("2", E)).getBytes(StandardCharsets.UTF_8);
    assertThat(keys(MusicXml.read(new ByteArrayInputStream(bytes), MusicXml.Repeats.SKIPPED)))
        .containsExactly(60, 64);
  }

  @Test
  void daCapoAlFineTakesNoRepeatOnItsWayBack() {
    List<Integer> expected = List.of(60, 60, 62, 64, 60, 62);
    assertThat(keys(piano(C + BACKWARD, D + "<sound fine='yes'/>", E + "<sound dacapo='yes'/>")))
        .isEqualTo(expected);
    assertThat(keys(piano(C + BACKWARD, D + words("Fine"), E + words("D.C. al Fine"))))
        .isEqualTo(expected);
  }

  @Test
  void dalSegnoAlCodaLeavesForTheCodaTheSecondTime() {
    List<Integer> expected = List.of(60, 62, 64, 62, 65);
    assertThat(
            keys(
                piano(
                    C,
                    "<sound segno='s'/>" + D + "<sound tocoda='c'/>",
                    E + "<sound dalsegno='s'/>",
                    "<sound coda='c'/>" + F)))
        .isEqualTo(expected);
    assertThat(
            keys(
                piano(
                    C,
                    direction("<segno/>") + D + words("To Coda"),
                    E + words("D.S. al Coda"),
                    direction("<coda/>") + F)))
        .isEqualTo(expected);
  }

  @Test
  void afterAJumpBackTempoAndDynamicsAreThoseOfThatPlace() {
    Performance played =
        nominal(
            piano(
                "<sound tempo='60'/>" + dynamic("p") + C,
                FORWARD + D,
                "<sound tempo='120'/>" + dynamic("f") + E + BACKWARD));
    assertThat(played.notes())
        .extracting(PlayedNote::keyVelocity)
        .containsExactly(52, 52, 78, 52, 78);
    assertThat(played.notes())
        .extracting(note -> Math.round(note.durationSeconds()))
        .containsExactly(4L, 4L, 2L, 4L, 2L);
  }

  @Test
  void aTieRunsIntoEachEnding() {
    assertThat(
            outline(
                piano(
                    D,
                    whole("C4", TIE),
                    ending("1", whole("C4", TIED) + BACKWARD),
                    ending("2", whole("C4", TIED)))))
        .isEqualTo("62@0+4 60@4+8 62@12+4 60@16+8");
  }

  @Test
  void anIdAndABarNumberAreTheSameOnEachPass() {
    Score score = piano(C.replace("<note>", "<note id='n1'>") + BACKWARD);
    assertThat(score.notes()).extracting(Note::id).containsExactly("n1", "n1");
    assertThat(score.bars()).extracting(Bar::number).containsExactly("1", "1");
  }

  @Test
  void aPassagePlayedMoreThanAThousandTimesIsRefused() {
    assertThatThrownBy(() -> piano(C + BACKWARD.replace("/>", " times='2000000000'/>")))
        .hasMessageContaining("1,000 times");
  }

  @Test
  void repeatsThatUnfoldPastTheLimitOfNotesAreRefused() {
    String crowded = C + whole("E4", "<chord/>").repeat(2_100);
    assertThatThrownBy(() -> piano(crowded + BACKWARD.replace("/>", " times='1000'/>")))
        .hasMessageContaining("2,000,000 notes");
  }
}
