package dev.expressive.core.musicxml;

import static dev.expressive.core.musicxml.Xml.START;
import static dev.expressive.core.musicxml.Xml.TIE;
import static dev.expressive.core.musicxml.Xml.TIED;
import static dev.expressive.core.musicxml.Xml.bars;
import static dev.expressive.core.musicxml.Xml.direction;
import static dev.expressive.core.musicxml.Xml.document;
import static dev.expressive.core.musicxml.Xml.nominal;
import static dev.expressive.core.musicxml.Xml.note;
import static dev.expressive.core.musicxml.Xml.outline;
import static dev.expressive.core.musicxml.Xml.parts;
import static dev.expressive.core.musicxml.Xml.piano;
import static dev.expressive.core.musicxml.Xml.read;
import static dev.expressive.core.musicxml.Xml.rest;
import static dev.expressive.core.musicxml.Xml.time;
import static dev.expressive.core.musicxml.Xml.whole;
import static dev.expressive.core.musicxml.Xml.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import dev.expressive.core.style.Style;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RhythmTest {
  @Test
  void missingDivisionsAreInferredFromNoteTypes() {
    assertThat(
            outline(
                read(
                    parts(
                        "Piano",
                        bars(
                            note("C4", 8, "<type>half</type>")
                                + note("D4", 4, "<type>quarter</type>"))))))
        .isEqualTo("60@0+2 62@2+1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-4"})
  void divisionsMustBeAboveZero(String divisions) {
    assertThatThrownBy(() -> read(document(whole("C4")).replace(">12<", ">" + divisions + "<")))
        .hasMessageContainingAll("bar 1", "divisions");
  }

  @Test
  void anUnmarkedPickupEndsOnTheDownbeat() {
    Score score = piano(time("3", 4) + note("G4", 12), note("C5", 36));
    assertThat(outline(score)).isEqualTo("67@0+1 72@1+3");
    assertThat(score.barAt(0).sinceDownbeat(0)).isEqualTo(2);
  }

  @Test
  void aShortBarInTheMiddleIsAsLongAsItsNotes() {
    assertThat(outline(piano(time("4", 4) + whole("C4"), note("D4", 24), whole("E4"))))
        .isEqualTo("60@0+4 62@4+2 64@6+4");
  }

  @Test
  void emptyBarsAndMultiBarRestsTakeTheirTime() {
    String rests =
        "<attributes><measure-style><multiple-rest>2</multiple-rest></measure-style></attributes>";
    assertThat(
            outline(
                piano(
                    time("3", 4) + note("C4", 36), "", rests + rest(36), rest(36), note("D4", 36))))
        .isEqualTo("60@0+3 62@12+3");
  }

  @Test
  void withoutAMetreEachBarIsAsLongAsItsNotes() {
    assertThat(
            outline(
                piano(
                    "<attributes><time><senza-misura/></time></attributes>" + note("C4", 84),
                    note("D4", 12))))
        .isEqualTo("60@0+7 62@7+1");
  }

  @Test
  void anAdditiveMetreIsItsSum() {
    assertThat(outline(piano(time("3+2", 8) + note("C4", 30), "", note("D4", 30))))
        .isEqualTo("60@0+2.5 62@5+2.5");
  }

  @Test
  void divisionsMayDifferBetweenPartsAndChange() {
    String two = START.replace("12", "2");
    Score score =
        read(
            parts(
                "Flute",
                bars(START + whole("C5"), two + note("D5", 8)),
                "Cello",
                bars(two + note("C3", 8), note("D3", 8))));
    assertThat(outline(score)).isEqualTo("48@0+4 72@0+4 50@4+4 74@4+4");
  }

  @Test
  void roundedTupletsDoNotDrift() {
    String seventh =
        note(
            "C4",
            7,
            "<type>eighth</type><time-modification><actual-notes>7</actual-notes><normal-notes>8</normal-notes></time-modification>");
    Score score = piano(time("4", 4) + seventh.repeat(7), seventh.repeat(7), whole("D4"));
    assertThat(score.notes().get(14).quarter()).isEqualTo(8);
    assertThat(score.notes().get(3).quarter()).isCloseTo(12 / 7.0, within(1e-6));
  }

  @Test
  void aBackupPastTheBarlineStopsAtIt() {
    assertThat(
            outline(
                piano(
                    whole("C4"),
                    whole("E5") + "<backup><duration>96</duration></backup>" + whole("C3"))))
        .isEqualTo("60@0+4 48@4+4 76@4+4");
  }

  @Test
  void tiedNotesSoundOnceUnderTheFirstId() {
    Score score =
        piano(
            whole("C4", TIE).replace("<note>", "<note id='a'>"),
            whole("C4", TIED).replace("<note>", "<note id='b'>"));
    assertThat(outline(score)).isEqualTo("60@0+8");
    assertThat(score.notes().get(0).id()).isEqualTo("a");
  }

  @Test
  void aPartlyTiedChordStrikesItsOtherNotesAgain() {
    assertThat(
            outline(
                piano(
                    whole("C4", TIE) + whole("E4", "<chord/>"),
                    whole("C4", TIED) + whole("E4", "<chord/>"))))
        .isEqualTo("60@0+8 64@0+4 64@4+4");
  }

  @Test
  void tiesSlursAndHairpinsThatNeverEndDoNoHarm() {
    Score score =
        piano(
            direction("<wedge type='crescendo'/>")
                + whole("C4", TIE, "<notations><slur type='start'/></notations>"),
            whole("D4"),
            whole("C4"));
    assertThat(outline(score)).isEqualTo("60@0+4 62@4+4 60@8+4");
    assertThat(Performer.of(score).perform().notes())
        .hasSize(3)
        .allMatch(note -> note.velocity() < 100);
  }

  @Test
  void aPedalWithNoReleaseLastsUntilTheNextOnlyIfThatIsNear() {
    String[] bars = new String[20];
    Arrays.fill(bars, whole("C4"));
    for (int bar : new int[] {0, 2, 19}) {
      bars[bar] = direction("<pedal type='start'/>") + bars[bar];
    }
    assertThat(piano(bars).cues(Cue.Kind.PEDAL))
        .extracting(Cue::endQuarter)
        .containsExactly(8.0, 12.0, 80.0);
  }

  @Test
  void aDynamicAmongWordsWithDashesCounts() {
    Score score =
        piano(
            direction("<words>pp cresc.</words><dashes type='start'/>")
                + whole("C4")
                + direction("<dashes type='stop'/>"));
    assertThat(score.cues(Cue.Kind.DYNAMIC)).extracting(Cue::text).containsExactly("pp");
    assertThat(score.cues(Cue.Kind.WORDS)).extracting(Cue::endQuarter).containsExactly(4.0);
  }

  @Test
  void aSlashedGraceNoteComesBeforeTheBeat() {
    List<PlayedNote> notes =
        nominal(piano(whole("C4"), note("E4", 0, "<grace slash='yes'/>") + whole("D4"))).notes();
    assertThat(notes.get(1).onsetSeconds()).isCloseTo(1.93, within(1e-6));
    assertThat(notes.get(2).onsetSeconds()).isCloseTo(2, within(1e-6));
  }

  @Test
  void aGraceNoteThatStealsFromTheNextComesOnTheBeat() {
    List<PlayedNote> notes =
        nominal(
                piano(
                    whole("C4"),
                    note("E4", 0, "<grace steal-time-following='25'/><type>quarter</type>")
                        + whole("D4")))
            .notes();
    assertThat(notes.get(1).onsetSeconds()).isCloseTo(2, within(1e-6));
    assertThat(notes.get(2).onsetSeconds()).isCloseTo(2.5, within(1e-6));
    assertThat(notes.get(2).endSeconds()).isCloseTo(4, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "<beat-unit>quarter</beat-unit><beat-unit-dot/>,60,90",
    "<beat-unit>half</beat-unit>,ca. 40,80",
    "<beat-unit>eighth</beat-unit>,132,66"
  })
  void metronomeMarksCountInTheirOwnUnit(String unit, String figure, double quartersPerMinute) {
    assertThat(
            piano(
                    direction(
                            "<metronome>"
                                + unit
                                + "<per-minute>"
                                + figure
                                + "</per-minute></metronome>")
                        + whole("C4"))
                .tempoAt(0))
        .isCloseTo(quartersPerMinute, within(1e-9));
  }

  @Test
  void hiddenTempoMarksUnderARitardandoDoNotSlowItTwice() {
    String[] bars = {
      "<sound tempo='120'/>" + whole("C4"),
      words("rit.") + note("D4", 24) + "<sound tempo='60'/>" + note("E4", 24),
      whole("F4")
    };
    Performance performance =
        Performer.of(piano(bars)).withStyle(Style.nominal().withWeight("ritardando", 1)).perform();
    assertThat(performance.seconds()).isCloseTo(2 + 1 + 2 + 4, within(1e-6));
  }

  @Test
  void fermatasThatPartsReachAtDifferentTimesHoldOnce() {
    String fermata = "<notations><fermata/></notations>";
    Score score =
        read(
            parts(
                "Flute",
                bars(START + note("C5", 24) + note("D5", 24, fermata), whole("E5")),
                "Cello",
                bars(START + whole("C3", fermata), whole("E3"))));
    Performance performance =
        Performer.of(score).withStyle(Style.nominal().withWeight("fermata", 1)).perform();
    assertThat(performance.timeMap().secondsAt(2)).isCloseTo(1, within(1e-6));
    assertThat(performance.timeMap().secondsAt(4)).isCloseTo(2 + 1 + 0.12, within(1e-6));
  }

  @Test
  void aBackupIntoAVeryLongCadenzaLandsOnItsTuplet() {
    // A septuplet sixteenth is rounded from 12/7 divisions to 2.
    String septuplet =
        note(
            "C4",
            2,
            "<type>16th</type><time-modification><actual-notes>7</actual-notes><normal-notes>4</normal-notes></time-modification>");
    Score score =
        piano(septuplet.repeat(700) + "<backup><duration>700</duration></backup>" + note("G5", 12));
    assertThat(score.notes())
        .filteredOn(note -> note.key() == 79)
        .singleElement()
        .extracting(Note::quarter)
        .isEqualTo(50.0);
  }

  @Test
  void thousandsOfDifferentDurationsAreEachReadAsWritten() {
    StringBuilder bar = new StringBuilder();
    for (int duration = 1; duration <= 3000; duration++) {
      bar.append(note("C4", duration));
    }
    List<Note> notes = piano(bar.toString()).notes();
    assertThat(notes)
        .hasSize(3000)
        .allSatisfy(
            note -> assertThat(note.quarters()).isCloseTo((note.index() + 1) / 12.0, within(1e-6)));
  }
}
