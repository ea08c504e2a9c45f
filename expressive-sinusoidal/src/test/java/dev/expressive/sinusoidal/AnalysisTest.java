package dev.expressive.sinusoidal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performance.Vibrato;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnalysisTest {
  private static final double[] TUNE = {60, 62, 62, 67, 55};

  private static List<Integer> keys(Sound sound) {
    return Playing.notesOf(sound).stream().map(PlayedNote::key).toList();
  }

  private static Score score(double... pitches) {
    Score.Builder score = Score.builder();
    IntStream.range(0, pitches.length).forEach(i -> score.add(Note.of(pitches[i], i, 1)));
    return score.build();
  }

  private static List<Double> quarters(Recording recording) {
    return recording.performance().notes().stream()
        .map(note -> note.written().map(Note::quarter).orElse(-1.0))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "23, 44100",
    "36.3, 8000",
    "57, 16000",
    "69, 192000",
    "84.5, 48000",
    "96, 22050",
    "101, 96000",
    "107, 44100"
  })
  void pitchIsFoundFrom30HertzTo4KilohertzAtAnyRate(double pitch, int rate) {
    Sound tone = new Playing(1, rate).note(pitch, 0.1, 0.8).noise(1e-4).sound();
    assertThat(Playing.notesOf(tone))
        .singleElement()
        .satisfies(note -> assertThat(note.pitch()).isCloseTo(pitch, within(0.03)));
  }

  @ParameterizedTest
  @ValueSource(ints = {74, 80, 84, 93})
  void aBrightToneKeepsItsOctaveAtTheLowestRate(int key) {
    Sound tone = pulses(key, 8000);
    assertThat(keys(tone)).containsExactly(key);
  }

  @ParameterizedTest
  @ValueSource(ints = {62, 68, 81, 84, 90})
  void aTrainOfPulsesIsOneNoteWhereverItsPeriodFalls(int key) {
    assertThat(keys(pulses(key, Playing.RATE))).containsExactly(key);
  }

  /** Equal harmonics up to 8 kHz, or as far as the rate allows. */
  private static Sound pulses(int key, int rate) {
    float[] samples = new float[rate / 2];
    double hertz = Playing.hertz(key);
    for (int h = 1; h * hertz < Math.min(8000, 0.47 * rate); h++) {
      for (int i = 0; i < samples.length; i++) {
        samples[i] += (float) (0.02 * Math.cos(2 * Math.PI * h * hertz * i / rate));
      }
    }
    return Sound.of(rate, samples);
  }

  @Test
  void aMissingFundamentalIsStillThePitch() {
    assertThat(
            keys(
                new Playing(1)
                    .spectrum(hertz -> hertz < 250 ? 0 : 1 / hertz)
                    .note(45, 0.1, 0.8)
                    .sound()))
        .containsExactly(45);
  }

  @Test
  void notesHaveTheirTimesAndLevelsAndARepeatedNoteCountsTwice() {
    List<PlayedNote> notes = Playing.notesOf(Playing.line(1, TUNE).sound());
    assertThat(notes).extracting(PlayedNote::key).containsExactly(60, 62, 62, 67, 55);
    for (int i = 0; i < notes.size(); i++) {
      assertThat(notes.get(i).onsetSeconds()).isCloseTo(0.2 + 0.5 * i, within(0.015));
      assertThat(notes.get(i).durationSeconds()).isCloseTo(0.5, within(0.03));
      assertThat(notes.get(i).amplitude()).isCloseTo(0.15 / Math.sqrt(2), withinPercentage(6));
      assertThat(notes.get(i).vibrato()).isEmpty();
    }
  }

  @Test
  void aFastRunKeepsEveryNote() {
    Playing run = new Playing(1.3).note(t -> 67 + Math.floor(t / 0.09), 0.1, 0.9);
    assertThat(keys(run.sound())).containsExactly(67, 68, 69, 70, 71, 72, 73, 74, 75, 76);
  }

  @Test
  void levelOffsetAndChannelsDoNotChangeTheNotes() {
    float[] x = Playing.line(0.9, TUNE).sound().samples(0);
    assertThat(
            List.of(
                Sound.of(Playing.RATE, Playing.scaled(x, 0.001, 0)),
                Sound.of(Playing.RATE, Playing.scaled(x, 1, 0.2)),
                Sound.of(Playing.RATE, new float[x.length], x),
                Sound.of(Playing.RATE, x, Playing.scaled(x, -1, 0))))
        .allSatisfy(sound -> assertThat(keys(sound)).containsExactly(60, 62, 62, 67, 55));
  }

  @ParameterizedTest
  @CsvSource({"4.5, 0.15", "6.5, 0.35", "5.5, 1.2"})
  void vibratoIsMeasuredAndDoesNotSplitItsNote(double rate, double extent) {
    List<PlayedNote> notes =
        Playing.notesOf(new Playing(2).vibrato(rate, extent).note(64, 0.1, 1.7).sound());
    assertThat(notes).extracting(PlayedNote::key).containsExactly(64);
    Vibrato found = notes.get(0).vibrato().orElseThrow();
    assertThat(found.rateHz()).isCloseTo(rate, withinPercentage(2));
    assertThat(found.extentSemitones()).isCloseTo(extent, withinPercentage(6));
  }

  @Test
  void aScoopBelongsToItsNote() {
    Playing scoop = new Playing(1).note(t -> 64 - Math.max(0, 3 - 20 * t), 0.1, 0.8);
    assertThat(keys(scoop.sound())).containsExactly(64);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 100, 44_100})
  void silenceAndNoiseHaveNoNotesAndComeBackAsTheyWere(int length) {
    float[] noise = Arrays.copyOf(new Playing(1).noise(0.05).sound().samples(0), length);
    for (float[] samples : List.of(new float[length], noise)) {
      Recording recording = Recording.analyze(Sound.of(Playing.RATE, samples));
      assertThat(recording.performance().notes()).isEmpty();
      assertThat(Playing.difference(samples, recording.render(recording.performance()).samples(0)))
          .isLessThan(1e-5);
    }
  }

  @Test
  void chordsAreRefusedAsNotASoloLine() {
    Playing chord = new Playing(1).note(57, 0.1, 0.8).note(61, 0.1, 0.8).note(64, 0.1, 0.8);
    assertThatThrownBy(chord::recording)
        .isInstanceOf(ExpressiveException.class)
        .hasMessageContaining("chords");
  }

  @Test
  void aFrameHasTheHarmonicsAndDescriptorsOfItsTone() {
    Playing tone =
        new Playing(1).spectrum(hertz -> hertz < 500 ? 2 : hertz < 1400 ? 1 : 0).note(69, 0.1, 0.8);
    Frame frame = tone.recording().frames().get(80);
    double unit = 0.15 / Math.sqrt(6);
    assertThat(frame.harmonics(4))
        .containsExactly(new double[] {2 * unit, unit, unit, 0}, within(unit / 50));
    assertThat(frame.fundamentalHz().orElseThrow()).isCloseTo(440, within(0.3));
    assertThat(frame.odd().orElseThrow()).isCloseTo(0.75, within(0.01));
    assertThat(frame.even().orElseThrow()).isCloseTo(0.25, within(0.01));
    assertThat(frame.irregularity().orElseThrow()).isCloseTo(2 / 10.0, within(0.01));
    assertThat(frame.centroidHz()).isBetween(0.75 * 770, 770.0);
  }

  @Test
  void theResidualHoldsTheNoiseAndNotTheTone() {
    Sound residual = new Playing(1).note(60, 0.1, 0.8).noise(0.002).recording().residual();
    assertThat(Playing.rms(residual, 0.3, 0.7)).isCloseTo(0.002, withinPercentage(20));
  }

  @Test
  void aPlayerMayAddAndDropNotesOfTheScore() {
    Sound played = Playing.line(0.9, 60, 62, 70, 64, 67, 69).sound();
    Recording recording = Recording.analyze(played, score(60, 62, 64, 65, 67, 69));
    assertThat(quarters(recording)).containsExactly(0.0, 1.0, -1.0, 2.0, 4.0, 5.0);
    assertThat(recording.performance().timeMap().secondsAt(4)).isCloseTo(2.2, within(0.02));
    assertThat(recording.performance().warnings())
        .singleElement()
        .asString()
        .contains("not written: 1", "not heard: 1");
  }

  @Test
  void theScoreFindsARepeatThatIsBarelyArticulated() {
    float[] x = new Playing(2).note(60, 0.2, 1).note(64, 1.2, 0.5).sound().samples(0);
    for (int i = 0; i < x.length; i++) {
      x[i] *= (float) (1 - 0.35 * Math.exp(-Math.pow((i / 44_100.0 - 0.72) / 0.03, 2)));
    }
    Sound sound = Sound.of(Playing.RATE, x);
    assertThat(keys(sound)).containsExactly(60, 64);
    Recording recording = Recording.analyze(sound, score(60, 60, 64));
    assertThat(quarters(recording)).containsExactly(0.0, 1.0, 2.0);
    assertThat(recording.performance().notes().get(1).onsetSeconds()).isCloseTo(0.72, within(0.02));
  }

  @Test
  void aScoreFitsInAnyKeyButOtherMusicDoesNot() {
    Sound played = Playing.line(0.9, TUNE).sound();
    assertThat(quarters(Recording.analyze(played, score(62, 64, 64, 69, 57))))
        .containsExactly(0.0, 1.0, 2.0, 3.0, 4.0);
    assertThatThrownBy(() -> Recording.analyze(played, score(40, 81, 50, 73, 66)))
        .hasMessageContaining("does not follow the score");
  }
}
