package dev.expressive.core.musicxml;

import static dev.expressive.core.musicxml.Xml.START;
import static dev.expressive.core.musicxml.Xml.bars;
import static dev.expressive.core.musicxml.Xml.direction;
import static dev.expressive.core.musicxml.Xml.document;
import static dev.expressive.core.musicxml.Xml.dynamic;
import static dev.expressive.core.musicxml.Xml.keys;
import static dev.expressive.core.musicxml.Xml.nominal;
import static dev.expressive.core.musicxml.Xml.note;
import static dev.expressive.core.musicxml.Xml.outline;
import static dev.expressive.core.musicxml.Xml.parts;
import static dev.expressive.core.musicxml.Xml.piano;
import static dev.expressive.core.musicxml.Xml.read;
import static dev.expressive.core.musicxml.Xml.rest;
import static dev.expressive.core.musicxml.Xml.whole;
import static org.assertj.core.api.Assertions.assertThat;

import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Score;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstrumentsTest {
  @Test
  void transposingInstrumentsSoundAtConcertPitch() {
    String transposed =
        "<attributes><transpose><chromatic>-2</chromatic><octave-change>-1</octave-change></transpose></attributes>";
    assertThat(keys(read(parts("Tenor Saxophone", bars(START + transposed + whole("D5"))))))
        .containsExactly(60);
  }

  @Test
  void anOctaveLineChangesNothing() {
    assertThat(keys(piano(direction("<octave-shift type='down' size='8'/>") + whole("C6"))))
        .containsExactly(84);
  }

  @Test
  void aMicrotoneKeepsItsFraction() {
    assertThat(piano(whole("C4").replace("<alter>0", "<alter>0.5")).notes().get(0).pitch())
        .isEqualTo(60.5);
  }

  @Test
  void cueNotesAreSilentInAnEnsembleAndSoundInSoloKeyboardMusic() {
    String bar = note("C5", 24, "<cue/>") + note("D5", 24);
    assertThat(outline(read(parts("Flute", bars(START + bar), "Cello", bars(START + rest(48))))))
        .isEqualTo("74@2+2");
    assertThat(outline(piano(bar))).isEqualTo("72@0+2 74@2+2");
  }

  @ParameterizedTest
  @CsvSource({"Violino II,40", "Violoncello,42", "Clarinet in A,71", "Flûte,73", "Pianoforte,0"})
  void aPartsNameGivesItsInstrument(String name, int program) {
    assertThat(read(parts(name, bars(START + whole("C4")))).parts().get(0).program())
        .hasValue(program);
  }

  @Test
  void aWrittenProgramOutranksTheName() {
    String document =
        document(whole("C4"))
            .replace(
                "</part-name>",
                "</part-name><midi-instrument id='i'><midi-program>20</midi-program></midi-instrument>");
    assertThat(read(document).parts().get(0).program()).hasValue(19);
  }

  @Test
  void unpitchedNotesPlayTheirDrumKeys() {
    String hit =
        "<note><unpitched><display-step>C</display-step><display-octave>5</display-octave></unpitched><duration>48</duration><instrument id='s'/></note>";
    String drums =
        "</part-name><midi-instrument id='s'><midi-channel>10</midi-channel><midi-unpitched>39</midi-unpitched></midi-instrument>";
    Score score = read(parts("Drums", bars(START + hit)).replace("</part-name>", drums));
    assertThat(keys(score)).containsExactly(38);
    assertThat(score.partOf(score.notes().get(0)).isPercussion()).isTrue();
  }

  @Test
  void aCrescendoIntoASubitoPianoStillGrows() {
    String line = note("C4", 12).repeat(4);
    Score score =
        piano(
            dynamic("mf")
                + direction("<wedge type='crescendo'/>")
                + line
                + direction("<wedge type='stop'/>"),
            dynamic("p") + whole("C4"));
    List<Integer> velocities =
        nominal(score).notes().stream().map(PlayedNote::keyVelocity).toList();
    assertThat(velocities.subList(0, 4)).startsWith(68).isSorted().doesNotHaveDuplicates();
    assertThat(velocities.get(4)).isEqualTo(52);
  }
}
