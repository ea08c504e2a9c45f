package dev.expressive.rbfn;

import static dev.expressive.rbfn.Dynamic.FF;
import static dev.expressive.rbfn.Dynamic.MF;
import static dev.expressive.rbfn.Dynamic.PP;
import static dev.expressive.rbfn.Synthetic.CLARINET;
import static dev.expressive.rbfn.Synthetic.OBOE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performer.Performer;
import dev.expressive.sinusoidal.Recording;
import dev.expressive.sinusoidal.RecordingStream;
import dev.expressive.sinusoidal.Rendering;
import dev.expressive.sinusoidal.Sound;
import dev.expressive.sinusoidal.Transformation;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimbreTest {
  private static final Timbre REED = Timbre.learn(CLARINET.tones(PP, MF, FF));

  static Sound shifted(Sound sound, double semitones, Timbre timbre) {
    return Transformation.none()
        .withPitch(semitones)
        .with(Rendering.standard().with(timbre))
        .apply(sound);
  }

  private static Sound played(Sound sound, double gain, double brightness, Rendering rendering) {
    Recording recording = Recording.analyze(sound);
    return recording.render(
        recording
            .performance()
            .map(
                note ->
                    note.toBuilder()
                        .amplitude(gain * note.amplitude())
                        .brightnessHz(brightness * note.brightnessHz().orElseThrow())
                        .build()),
        rendering);
  }

  private static double centroid(Sound sound) {
    return Recording.analyze(sound).performance().notes().get(0).brightnessHz().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"CLARINET,55,12", "CLARINET,73,-12", "CLARINET,58,7", "OBOE,75,-12", "OBOE,73,-18"})
  void aShiftedNoteHasTheSpectrumOfAKeyThatWasNeverHeard(Synthetic instrument, int key, int shift) {
    Timbre timbre = Timbre.learn(instrument.tones(PP, FF));
    Sound source = instrument.sound(key, FF);
    assertThat(instrument.errorDb(shifted(source, shift, timbre), key + shift, 1)).isLessThan(1);
    Sound plain = Transformation.none().withPitch(shift).apply(source);
    assertThat(instrument.errorDb(plain, key + shift, 1)).isGreaterThan(1.5);
  }

  @ParameterizedTest
  @CsvSource({"PP,FF,0", "FF,PP,0", "P,F,0", "PP,FF,12", "F,MP,-4"})
  void anotherDynamicHasItsSpectrumAndItsLevel(Dynamic from, Dynamic to, int shift) {
    Sound result = shifted(CLARINET.sound(57, from), shift, REED.withDynamic(from, to));
    assertThat(CLARINET.errorDb(result, 57 + shift, Synthetic.loudness(to))).isLessThan(1);
  }

  @Test
  void aSoftNoteStaysSoftInColourWhenItsDynamicIsNotGiven() {
    assertThat(CLARINET.errorDb(shifted(CLARINET.sound(55, PP), 12, REED), 67, 0)).isLessThan(1);
  }

  @Test
  void aNoteOfWhichNothingIsAskedStaysAsRecordedEvenOnAnotherInstrument() {
    Sound oboe = OBOE.line(0.5, 60, 64);
    assertThat(shifted(oboe, 0, REED).samples(0)).containsExactly(oboe.samples(0), within(1e-5f));
  }

  @Test
  void aLouderNoteOpensUpAsTheInstrumentDoes() {
    Sound soft = CLARINET.line(0.2, 57);
    double gain = Math.pow(10, 0.6);
    assertThat(CLARINET.errorDb(played(soft, gain, 1, Rendering.standard().with(REED)), 57, 0.8))
        .isLessThan(1);
    assertThat(CLARINET.errorDb(played(soft, gain, 1, Rendering.standard()), 57, 0.8))
        .isGreaterThan(8);
  }

  @ParameterizedTest
  @CsvSource({"1,1.3", "1,0.8", "1.3,1.4"})
  void theCentroidMovesAsAskedAndNotTwice(double gain, double brightness) {
    Sound sound = CLARINET.sound(57, MF);
    Sound result = played(sound, gain, brightness, Rendering.standard().with(REED));
    assertThat(centroid(result) / centroid(sound)).isCloseTo(brightness, withinPercentage(3));
  }

  @Test
  void aPatternThatLowersAHighHarmonicStillDarkens() {
    double[] soft = {0.1, 0.03, 0.02, 0.01, 0.005, 0.002, 0.001, 0.01};
    double[] loud = {0.1, 0.09, 0.06, 0.03, 0.015, 0.006, 0.003, 0.001};
    Timbre uneven =
        Timbre.learn(
            List.of(
                Tone.of(50, PP, soft),
                Tone.of(50, FF, loud),
                Tone.of(62, PP, soft),
                Tone.of(62, FF, loud)));
    Sound sound = CLARINET.sound(57, FF);
    Sound result = played(sound, 1, 0.6, Rendering.standard().with(uneven));
    assertThat(centroid(result) / centroid(sound)).isCloseTo(0.6, withinPercentage(5));
  }

  @Test
  void aNoteWithADullAttackHasItsNewBrightnessAtOnce() {
    float[] samples = new float[Synthetic.RATE / 2];
    for (int i = 0; i < samples.length; i++) {
      double seconds = i / (double) Synthetic.RATE - 0.1;
      double opening = Math.min(1, Math.max(0.03, (seconds - 0.03) / 0.01));
      for (int h = 1; h <= 8 && seconds > 0; h++) {
        double level = Math.min(1, seconds / 0.02) * (h == 1 ? 1 : opening);
        samples[i] += (float) (0.1 * level / h * Math.sin(2 * Math.PI * 440 * h * seconds + h * h));
      }
    }
    Sound result =
        played(Sound.of(Synthetic.RATE, samples), 1, 0.7, Rendering.standard().with(REED));
    assertThat(Synthetic.amplitudeAt(result, 8 * 440, 0.16, 0.19))
        .isCloseTo(Synthetic.amplitudeAt(result, 8 * 440, 0.4, 0.43), withinPercentage(20));
  }

  @Test
  void brighteningRaisesTheEvenHarmonicsAsNoTiltWould() {
    Sound sound = CLARINET.sound(57, MF);
    double[] before = Synthetic.heard(sound, 57);
    double[] after = Synthetic.heard(played(sound, 1, 1.3, Rendering.standard().with(REED)), 57);
    assertThat(after[3] / before[3]).isGreaterThan(1.1 * after[4] / before[4]);
  }

  @Test
  void whatAnAttackHasInExcessDoesNotChirpAnOctaveLower() {
    float[] samples = CLARINET.sound(72, FF).samples(0);
    for (int i = Synthetic.RATE / 10; i < Synthetic.RATE / 5; i++) {
      samples[i] +=
          (float) (0.03 * Math.sin(2 * Math.PI * 13 * Synthetic.hertz(72) * i / Synthetic.RATE));
    }
    Sound result = shifted(Sound.of(Synthetic.RATE, samples), -12, REED.withDynamic(FF, FF));
    assertThat(Synthetic.amplitudeAt(result, 13 * Synthetic.hertz(60), 0.12, 0.17))
        .isLessThan(2 * CLARINET.amplitudes(60, 1)[12]);
  }

  @Test
  void aHarmonicsFlutterSurvivesAShift() {
    float[] samples = new float[Synthetic.RATE];
    for (int i = 0; i < samples.length; i++) {
      double turn = 2 * Math.PI * i / Synthetic.RATE;
      double third = 0.04 * (1 + 0.4 * Math.cos(6 * turn));
      samples[i] = (float) (0.1 * Math.sin(220 * turn) + third * Math.sin(660 * turn));
    }
    Sound result = shifted(Sound.of(Synthetic.RATE, samples), 12, REED.withDynamic(FF, FF));
    double crest = Synthetic.amplitudeAt(result, 1320, 0.48, 0.52);
    assertThat(crest / Synthetic.amplitudeAt(result, 1320, 0.563, 0.603)).isBetween(1.7, 2.6);
  }

  @ParameterizedTest
  @CsvSource({"50,-24", "76,24", "36,5", "96,-3"})
  void notesOutsideTheLearnedRangeKeepTheirLevelAndPitch(int key, int shift) {
    Sound source = OBOE.sound(key, MF);
    Sound result = shifted(source, shift, Timbre.learn(OBOE.tones(PP, FF)));
    PlayedNote before = Recording.analyze(source).performance().notes().get(0);
    PlayedNote after = Recording.analyze(result).performance().notes().get(0);
    assertThat(after.amplitude()).isCloseTo(before.amplitude(), withinPercentage(15));
    assertThat(after.pitch()).isCloseTo(key + shift, within(0.1));
  }

  @Test
  void nothingIsExtrapolatedBeyondTheLearnedDynamics() {
    assertThat(REED.harmonicsDb(60, Dynamic.FFF)).isEqualTo(REED.harmonicsDb(60, FF));
  }

  @Test
  void aStreamGivesTheSamplesOfARenderingAndAllocatesNothing() {
    Recording recording = Recording.analyze(CLARINET.line(0.4, 57, 60, 64, 62));
    Rendering rendering = Rendering.standard().with(REED);
    Performer performer = Performer.of(recording.performance());
    Performance hard = performer.perform("hard");
    float[] whole = recording.render(hard, rendering).samples(0);
    RecordingStream stream = recording.stream(performer, rendering);
    stream.follow(hard);
    float[] streamed = new float[whole.length / 2];
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    stream.read(streamed, streamed.length);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(2000);
    assertThat(streamed).containsExactly(Arrays.copyOf(whole, streamed.length), within(1e-4f));
  }
}
