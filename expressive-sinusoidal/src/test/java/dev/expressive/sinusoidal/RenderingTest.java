package dev.expressive.sinusoidal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.expressive.core.performance.Contour;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performance.Vibrato;
import dev.expressive.sinusoidal.Rendering.Engine;
import dev.expressive.sinusoidal.conversion.SpectralConversion;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenderingTest {
  private static final Recording DETACHED = Playing.line(0.7, 60, 64, 62, 67).recording();
  private static final Recording TIED = Playing.line(1, 60, 64, 62, 67).recording();

  private static Sound render(
      Recording recording,
      Engine engine,
      BiFunction<PlayedNote, PlayedNote.Builder, PlayedNote.Builder> change) {
    Performance changed =
        recording.performance().map(note -> change.apply(note, note.toBuilder()).build());
    return recording.render(changed, Rendering.standard().with(engine));
  }

  private static void assertRatio(
      Recording recording,
      Sound result,
      ToDoubleFunction<PlayedNote> value,
      double ratio,
      double percent) {
    List<PlayedNote> before = recording.performance().notes();
    List<PlayedNote> after = Playing.notesOf(result);
    assertThat(after).hasSameSizeAs(before);
    for (int i = 0; i < before.size(); i++) {
      assertThat(value.applyAsDouble(after.get(i)) / value.applyAsDouble(before.get(i)))
          .isCloseTo(ratio, withinPercentage(percent));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SINUSOIDAL", "VOCODER"})
  void anUnchangedPerformanceIsTheRecording(Engine engine) {
    Recording noisy = Playing.line(0.9, 60, 64, 62).noise(0.001).recording();
    Sound same = render(noisy, engine, (was, note) -> note);
    assertThat(Playing.difference(noisy.sound().samples(0), same.samples(0))).isLessThan(1e-5);
  }

  @ParameterizedTest
  @EnumSource(names = {"SINUSOIDAL", "VOCODER"})
  void onsetsLevelAndBrightnessComeBackAsAskedFor(Engine engine) {
    Sound result =
        render(
            DETACHED,
            engine,
            (was, note) ->
                note.onsetSeconds(1.4 * was.onsetSeconds())
                    .durationSeconds(1.4 * was.durationSeconds())
                    .amplitude(0.5 * was.amplitude())
                    .brightnessHz(1.25 * was.brightnessHz().orElseThrow()));
    assertRatio(DETACHED, result, PlayedNote::onsetSeconds, 1.4, 3);
    assertRatio(DETACHED, result, PlayedNote::durationSeconds, 1.4, 4);
    assertRatio(DETACHED, result, PlayedNote::amplitude, 0.5, 4);
    assertRatio(DETACHED, result, note -> note.brightnessHz().orElseThrow(), 1.25, 3);
    assertRatio(DETACHED, result, PlayedNote::pitch, 1, 0.05);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 1.8})
  void theAttackHasItsOwnStretch(double ratio) {
    Recording slow = new Playing(1.5).attack(0.12).note(62, 0.2, 1).recording();
    Sound result =
        render(
            slow,
            Engine.SINUSOIDAL,
            (was, note) ->
                note.durationSeconds(1.5).attackSeconds(ratio * was.attackSeconds().orElseThrow()));
    assertRatio(slow, result, note -> note.attackSeconds().orElseThrow(), ratio, 15);
  }

  @ParameterizedTest
  @EnumSource(names = {"SINUSOIDAL", "VOCODER"})
  void tiedNotesComeApart(Engine engine) {
    Sound result = render(TIED, engine, (was, note) -> note.durationSeconds(0.3));
    assertThat(Playing.notesOf(result).subList(0, 3))
        .allSatisfy(note -> assertThat(note.legato()).isCloseTo(0.6, within(0.05)));
    assertThat(Playing.rms(result, 0.63, 0.66)).isLessThan(0.001);
  }

  @ParameterizedTest
  @EnumSource(names = {"SINUSOIDAL", "VOCODER"})
  void detachedNotesJoinWithoutADip(Engine engine) {
    Sound result = render(DETACHED, engine, (was, note) -> note.durationSeconds(0.56));
    double level = Playing.rms(result, 0.4, 0.6);
    for (double t = 0.4; t < 2; t += 0.01) {
      assertThat(Playing.rms(result, t, t + 0.02)).isBetween(0.7 * level, 1.3 * level);
    }
    assertThat(Playing.notesOf(result)).extracting(PlayedNote::key).containsExactly(60, 64, 62, 67);
  }

  @ParameterizedTest
  @EnumSource(names = {"SINUSOIDAL", "VOCODER"})
  void aConstantOffsetDoesNotFollowTheNotes(Rendering.Engine engine) {
    float[] x = Playing.line(0.9, 60, 64, 62, 67).noise(1e-4).sound().samples(0);
    List<float[]> results =
        DoubleStream.of(0, 0.01)
            .mapToObj(
                offset -> {
                  Recording take =
                      Recording.analyze(Sound.of(Playing.RATE, Playing.scaled(x, 1, offset)));
                  Performance louder =
                      take.performance()
                          .map(
                              note ->
                                  note.toBuilder()
                                      .amplitude(note.amplitude() * (note.key() == 64 ? 3 : 1))
                                      .build());
                  float[] samples =
                      take.render(louder, Rendering.standard().with(engine)).samples(0);
                  return Arrays.copyOfRange(
                      Playing.scaled(samples, 1, -offset), Playing.RATE / 2, 2 * Playing.RATE);
                })
            .toList();
    assertThat(Playing.difference(results.get(0), results.get(1))).isLessThan(0.002);
  }

  @Test
  void aGlissandoPassesThroughThePitchesBetween() {
    Performance joined =
        TIED.performance().map(note -> note.toBuilder().durationSeconds(0.52).build());
    Recording slid =
        Recording.analyze(
            TIED.render(joined, Rendering.standard().withGlissando(Duration.ofMillis(200))));
    Frame halfway = slid.frames().get((int) (0.805 / slid.frameSeconds()));
    assertThat(halfway.pitch().orElseThrow()).isCloseTo(62, within(0.5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.8, 1.2})
  void theEnvelopeCentroidMovesAndTheLevelStays(double ratio) {
    Sound result =
        render(
            DETACHED,
            Engine.SINUSOIDAL,
            (was, note) -> note.envelopeCentroid(ratio * was.envelopeCentroid().orElseThrow()));
    assertRatio(DETACHED, result, note -> note.envelopeCentroid().orElseThrow(), ratio, 6);
    assertRatio(DETACHED, result, PlayedNote::amplitude, 1, 5);
  }

  @Test
  void aContourPutsThePeakWhereItSays() {
    Sound result =
        render(
            DETACHED,
            Engine.SINUSOIDAL,
            (was, note) -> note.contour(Contour.of(0.3, 0.5, 0.7, 1, 0.4)));
    assertThat(Playing.notesOf(result))
        .hasSize(4)
        .allSatisfy(
            note ->
                assertThat(note.contour().orElseThrow().peakShare()).isCloseTo(0.75, within(0.07)));
  }

  @ParameterizedTest
  @EnumSource(names = {"SINUSOIDAL", "VOCODER"})
  void vibratoKeepsItsRateInALongerNoteAndCanBeReplacedOrRemoved(Engine engine) {
    Recording sung = new Playing(2).vibrato(6, 0.4).note(65, 0.1, 1.6).recording();
    Function<Sound, Optional<Vibrato>> heard = sound -> Playing.notesOf(sound).get(0).vibrato();
    Vibrato kept =
        heard.apply(render(sung, engine, (was, note) -> note.durationSeconds(2.6))).orElseThrow();
    assertThat(kept.rateHz()).isCloseTo(6, withinPercentage(4));
    assertThat(kept.extentSemitones()).isCloseTo(0.4, withinPercentage(12));
    Vibrato other =
        heard
            .apply(render(sung, engine, (was, note) -> note.vibrato(new Vibrato(4.5, 0.25))))
            .orElseThrow();
    assertThat(other.rateHz()).isCloseTo(4.5, withinPercentage(4));
    assertThat(other.extentSemitones()).isCloseTo(0.25, withinPercentage(15));
    assertThat(heard.apply(render(sung, engine, (was, note) -> note.vibrato(null)))).isEmpty();
  }

  @Test
  void notesCanBeDroppedMovedAndAdded() {
    List<PlayedNote> notes = TIED.performance().notes();
    Performance edited =
        Performance.of(
            List.of(
                notes.get(3).toBuilder().onsetSeconds(0.3).build(),
                notes.get(0).toBuilder().onsetSeconds(1).pitch(57).build(),
                PlayedNote.of(65, 1.5, 0.4, 45)));
    assertThat(Playing.notesOf(TIED.render(edited)))
        .extracting(PlayedNote::key)
        .containsExactly(67, 57, 65);
    Performance chord =
        Performance.of(List.of(PlayedNote.of(60, 0, 1, 60), PlayedNote.of(64, 0, 1, 60)));
    assertThatThrownBy(() -> TIED.render(chord)).hasMessageContaining("one note at a time");
  }

  @Property(seed = "1", tries = 12)
  void noJointClicks(@ForAll long seed, @ForAll boolean vocoder) {
    Random random = new Random(seed);
    Playing dark = new Playing(2).spectrum(hertz -> hertz < 1500 ? 1 / hertz : 0);
    Recording recording = dark.note(60, 0.2, 0.5).note(64, 0.7, 0.3).note(62, 1.2, 0.5).recording();
    double tempo = 0.6 + random.nextDouble();
    Sound result =
        render(
            recording,
            vocoder ? Engine.VOCODER : Engine.SINUSOIDAL,
            (was, note) ->
                note.onsetSeconds(tempo * was.onsetSeconds())
                    .durationSeconds(tempo * (0.2 + 0.4 * random.nextDouble()))
                    .pitch(was.pitch() + random.nextInt(5) - 2)
                    .amplitude(was.amplitude() * (0.3 + random.nextDouble())));
    assertThat(Playing.click(result)).isLessThan(0.003);
  }

  @Test
  void theMeasureOfClicksHearsASplice() {
    float[] x =
        new Playing(1)
            .spectrum(hertz -> hertz < 1500 ? 1 / hertz : 0)
            .note(60, 0.1, 0.8)
            .sound()
            .samples(0);
    System.arraycopy(x, 20_002, x, 20_000, 10_000);
    assertThat(Playing.click(Sound.of(Playing.RATE, x))).isGreaterThan(0.01);
  }

  @Test
  void editedPartialsAreResynthesised() {
    Recording odd =
        TIED.mapFrames(
            frame ->
                frame.withPartials(
                    frame.partials().stream()
                        .filter(partial -> partial.harmonic() % 2 == 1)
                        .toList()));
    Sound result = odd.render(odd.performance());
    double fundamental = Playing.hertz(60);
    assertThat(Playing.amplitudeAt(result, 2 * fundamental, 0.3, 0.6)).isLessThan(0.001);
    assertThat(Playing.amplitudeAt(result, 3 * fundamental, 0.3, 0.6))
        .isCloseTo(
            Playing.amplitudeAt(TIED.sound(), 3 * fundamental, 0.3, 0.6), withinPercentage(1));
  }

  @Test
  void aConversionDecidesTheHarmonicsAndLearnsWhatIsAskedFor() {
    SpectralConversion fifth =
        harmonics -> {
          for (int h = 1; h <= harmonics.count(); h++) {
            boolean up = Math.abs(harmonics.pitch() - harmonics.sourcePitch() - 2) < 0.01;
            harmonics.setAmplitude(h, h == 20 && up ? 0.1 * harmonics.gain() : 0);
          }
        };
    Performance raised =
        TIED.performance()
            .map(
                note ->
                    note.toBuilder()
                        .pitch(note.pitch() + 2)
                        .amplitude(note.amplitude() / 2)
                        .build());
    Sound result = TIED.render(raised, Rendering.standard().with(fifth));
    assertThat(Playing.amplitudeAt(result, 20 * Playing.hertz(62), 0.4, 0.5))
        .isCloseTo(0.05, withinPercentage(10));
    assertThat(Playing.amplitudeAt(result, Playing.hertz(62), 0.4, 0.5)).isLessThan(0.002);
    assertThatThrownBy(() -> Rendering.standard().with(fifth).with(Engine.VOCODER))
        .hasMessageContaining("sinusoidal engine");
  }

  @Test
  void aNewContourLeavesRepeatedNotesApart() {
    Sound result =
        render(
            Playing.line(1, 60, 60, 60).recording(),
            Engine.SINUSOIDAL,
            (was, note) -> note.contour(Contour.of(1, 1)));
    assertThat(Playing.notesOf(result)).hasSize(3);
  }
}
