package dev.expressive.midi;

import static dev.expressive.midi.Smf.events;
import static dev.expressive.midi.Smf.file;
import static dev.expressive.midi.Smf.header;
import static dev.expressive.midi.Smf.outline;
import static dev.expressive.midi.Smf.read;
import static dev.expressive.midi.Smf.track;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.score.Metre;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingTest {
  private static final String C = "00 90 3c 40 60 80 3c 40";
  private static final String E = "00 90 40 40 60 80 40 40";

  @Test
  void tracksOfFormatOneSoundTogetherAndThoseOfFormatTwoInTurn() {
    assertThat(outline(read(header(0, 1, 0x60) + track(C + E)))).isEqualTo("60@0+0.5 64@0.5+0.5");
    assertThat(outline(read(file(C, E)))).isEqualTo("60@0+0.5 64@0+0.5");
    assertThat(outline(read(header(2, 2, 0x60) + track(C) + track(E))))
        .isEqualTo("60@0+0.5 64@0.5+0.5");
  }

  @Test
  void riffWrappingUnknownChunksAndTrailingBytesChangeNothing() {
    assertThat(outline(read("52494646 00000000 524d4944 64617461 00000000" + file(C))))
        .isEqualTo("60@0+0.5");
    assertThat(outline(read(header(1, 1, 0x60) + "58464948 00000003 010203" + track(C) + "1a1a1a")))
        .isEqualTo("60@0+0.5");
  }

  @Test
  void smpteTimeIgnoresTempo() {
    assertThat(outline(read(header(0, 1, 0xE728) + track("00 ff 51 03 0f4240" + C))))
        .isEqualTo("60@0+0.096");
  }

  @Test
  void runningStatusSurvivesMetaAndSystemExclusiveEvents() {
    assertThat(
            outline(
                read(file("00 90 3c 40 00 ff 01 01 41 60 3c 00 00 f0 02 7e f7 00 40 40 60 40 00"))))
        .isEqualTo("60@0+0.5 64@0.5+0.5");
  }

  @Test
  void aCutOffTrackKeepsWhatItHas() {
    Performance read = read(header(0, 1, 0x60) + "4d54726b 00000100" + C + "00 90 40");
    assertThat(outline(read)).isEqualTo("60@0+0.5");
    assertThat(read.warnings()).containsExactly("track 1: is cut off");
  }

  @Test
  void aLengthThatLiesLosesNoTrack() {
    String second = Smf.track("60 90 40 40 60 80 40 40");
    for (String length : List.of("00000000", "00000005", "00000010", "ffffffff")) {
      Performance read =
          Smf.read(
              Smf.header(1, 2, 0x60)
                  + "4d54726b"
                  + length
                  + "00 90 3c 40 60 80 3c 40"
                  + Smf.END
                  + second);
      assertThat(Smf.outline(read)).isEqualTo("60@0+0.5 64@0.5+0.5");
      assertThat(read.warnings()).containsExactly("track 1: is not as long as its header says");
    }
    assertThat(Smf.outline(Smf.read("4d546864 7fffffff 0000 0001 0060" + second)))
        .isEqualTo("64@0.5+0.5");
  }

  @Test
  void aTempoInAnyTrackHoldsForAll() {
    assertThat(outline(read(file(C + E, "60 ff 51 03 0f4240")))).isEqualTo("60@0+0.5 64@0.5+1");
  }

  @Test
  void anImpossibleKeySignatureAndLatinTextAreTaken() {
    Performance read = read(file("00 ff 59 02 0e 05 00 ff 03 05 466cfb7465" + C));
    assertThat(read.parts().get(0).name()).isEqualTo("Flûte");
    assertThat(Midi.scoreOf(read).bars().get(0).fifths()).isZero();
    assertThat(events(read)).contains("0 ff0305466cfb7465");
  }

  @Test
  void aKeyStruckTwiceIsReleasedInTheOrderStruck() {
    assertThat(outline(read(file("00 90 3c 40 60 3c 50 60 3c 00 60 3c 00"))))
        .isEqualTo("60@0+1 60@0.5+1");
  }

  @Test
  void aSurplusNoteOffMakesNoNote() {
    assertThat(outline(read(file("00 80 3c 40" + C + "00 80 3c 40")))).isEqualTo("60@0+0.5");
  }

  @Test
  void aNoteWithoutAnEndLastsUntilItsKeyIsStruckAgainOrTheTrackEnds() {
    Performance read = read(file("00 90 3c 40 00 43 40 60 3c 40 60 3c 00" + E));
    assertThat(outline(read)).isEqualTo("60@0+0.5 67@0+1.5 60@0.5+0.5 64@1+0.5");
    assertThat(read.warnings()).singleElement().asString().contains("never ends");
  }

  @ParameterizedTest
  @CsvSource({
    "'',is empty",
    "3c3f786d6c,no MThd",
    "4d546864 0000,cut off in its header",
    "4d546864 00000006 0001 0001 0000,division of 0",
    "4d546864 00000006 0007 0001 0060,format 7",
    "4d546864 00000006 0000 0001 0060 4d54726b 00000003 003c40,'track 1, byte 2: data comes before any status'"
  })
  void whatCannotBeUnderstoodSaysWhy(String hex, String cause) {
    assertThatThrownBy(() -> read(hex))
        .isInstanceOf(ExpressiveException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aQuantisedFileIsAScoreWithBarsValuesAndVoices() {
    Performance read =
        read(
            file(
                "00 ff 58 04 03 02 18 08 00 90 30 30 00 48 50 5b 48 00 05 4a 50 5b 4a 00 04 30 00"));
    Score score = Midi.performerOf(read).score().orElseThrow();
    assertThat(score.bars().get(0).metre()).isEqualTo(new Metre(3, 4));
    assertThat(score.notes())
        .extracting(Note::key, Note::quarter, Note::quarters, Note::voice)
        .containsExactly(tuple(48, 0.0, 2.0, 2), tuple(72, 0.0, 1.0, 1), tuple(74, 1.0, 1.0, 1));
  }

  @Test
  void aPlayedFileIsAlreadyNeutral() {
    Performance read = read(file("05 90 3c 40 5d 3c 00 03 3e 48 51 3e 00 07 40 3c 66 40 00"));
    assertThat(Midi.isQuantized(read)).isFalse();
    assertThat(Midi.performerOf(read).perform()).isSameAs(read);
  }
}
