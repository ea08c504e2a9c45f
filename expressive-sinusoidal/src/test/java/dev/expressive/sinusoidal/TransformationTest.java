package dev.expressive.sinusoidal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performance.Vibrato;
import dev.expressive.sinusoidal.Rendering.Engine;
import dev.expressive.sinusoidal.Rendering.Formants;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TransformationTest {
  private static final Sound TONE = new Playing(1).note(57, 0.1, 0.8).sound();

  private static Transformation by(Engine engine) {
    return Transformation.none().with(Rendering.standard().with(engine));
  }

  @ParameterizedTest
  @EnumSource(names = {"SINUSOIDAL", "VOCODER"})
  void noChangeGivesTheSoundBackThroughManySections(Engine engine, @TempDir Path folder) {
    float[] x = new Playing(15, 8000).note(50, 1, 13).noise(0.01).sound().samples(0);
    Sound.of(8000, x, Playing.scaled(x, -0.5, 0.1)).write(folder.resolve("in.wav"));
    assertThat(by(engine).apply(folder.resolve("in.wav"), folder.resolve("out.wav"))).isEmpty();
    Sound back = Sound.read(folder.resolve("out.wav"));
    assertThat(Playing.difference(x, back.samples(0))).isLessThan(1e-5);
    assertThat(Playing.difference(Playing.scaled(x, -0.5, 0.1), back.samples(1))).isLessThan(1e-5);
  }

  @ParameterizedTest
  @CsvSource({"SINUSOIDAL, 1.5, 0", "SINUSOIDAL, 1, -5", "VOCODER, 1, 7"})
  void aConstantOffsetDoesNotBuzz(Engine engine, double factor, double shift) {
    float[] x = new Playing(2).note(57, 0.2, 0.5).noise(1e-5).sound().samples(0);
    Sound result =
        by(engine)
            .withStretch(factor)
            .withPitch(shift)
            .apply(Sound.of(Playing.RATE, Playing.scaled(x, 1, 0.01)));
    Sound rest = Sound.of(Playing.RATE, Playing.scaled(result.samples(0), 1, -0.01));
    assertThat(Playing.rms(rest, 1.3, 1.8)).isLessThan(2e-5);
  }

  @Property(seed = "1", tries = 40)
  void theLengthIsExact(
      @ForAll @IntRange(max = 3000) int length,
      @ForAll @DoubleRange(min = 0.1, max = 10) double factor,
      @ForAll Engine engine,
      @ForAll @IntRange(min = -36, max = 36) int shift) {
    Sound sound = Sound.of(8000, Arrays.copyOfRange(TONE.samples(0), 9000, 9000 + length));
    Sound result = by(engine).withStretch(factor).withPitch(shift).apply(sound);
    assertThat((double) result.length()).isCloseTo(factor * length, within(0.501));
    assertThat(Playing.difference(result.samples(0), new float[result.length()])).isLessThan(2);
  }

  @ParameterizedTest
  @CsvSource({
    "SINUSOIDAL, 0.5, 7",
    "SINUSOIDAL, 3, -12",
    "VOCODER, 0.5, 7",
    "VOCODER, 3, -12",
    "AUTO, 1, 24"
  })
  void pitchAndLengthChangeApartAndTheLevelStays(Engine engine, double factor, double shift) {
    List<PlayedNote> notes =
        Playing.notesOf(by(engine).withStretch(factor).withPitch(shift).apply(TONE));
    assertThat(notes).hasSize(1);
    assertThat(notes.get(0).pitch()).isCloseTo(57 + shift, within(0.03));
    assertThat(notes.get(0).durationSeconds()).isCloseTo(0.79 * factor, withinPercentage(6));
    assertThat(notes.get(0).amplitude()).isCloseTo(0.104, withinPercentage(10));
  }

  @ParameterizedTest
  @CsvSource({"SINUSOIDAL, KEEP, 4", "SINUSOIDAL, MOVE, 6", "VOCODER, KEEP, 4", "VOCODER, MOVE, 6"})
  void aFormantStaysOrMovesWithThePitch(Engine engine, Formants formants, int strongest) {
    Sound vowel =
        new Playing(1)
            .spectrum(hertz -> 0.1 + Math.exp(-Math.pow((hertz - 1320) / 300, 2)))
            .note(57, 0.1, 0.8)
            .sound();
    Sound raised =
        Transformation.none()
            .withPitch(7)
            .with(Rendering.standard().with(engine).with(formants))
            .apply(vowel);
    assertThat(
            IntStream.rangeClosed(1, 10)
                .boxed()
                .max(
                    Comparator.comparingDouble(
                        h -> Playing.amplitudeAt(raised, h * Playing.hertz(64), 0.3, 0.7))))
        .contains(strongest);
  }

  @ParameterizedTest
  @EnumSource(names = {"SINUSOIDAL", "VOCODER"})
  void stretchAndPitchMayVaryOverTime(Engine engine) {
    Sound result =
        by(engine).withStretch(t -> t < 0.5 ? 1 : 2).withPitch(t -> t < 0.5 ? 0 : 3).apply(TONE);
    assertThat(result.seconds()).isCloseTo(1.5, within(0.01));
    assertThat(Playing.notesOf(result)).extracting(PlayedNote::key).containsExactly(57, 60);
  }

  @ParameterizedTest
  @EnumSource(names = {"SINUSOIDAL", "VOCODER"})
  void vibratoIsReplacedAndNotDoubled(Engine engine) {
    Sound sung = new Playing(2).vibrato(5, 0.5).note(62, 0.1, 1.8).sound();
    Vibrato found =
        Playing.notesOf(by(engine).withVibrato(new Vibrato(7, 0.3)).apply(sung))
            .get(0)
            .vibrato()
            .orElseThrow();
    assertThat(found.rateHz()).isCloseTo(7, withinPercentage(3));
    assertThat(found.extentSemitones()).isCloseTo(0.3, withinPercentage(15));
  }

  @ParameterizedTest
  @EnumSource(names = {"SINUSOIDAL", "VOCODER"})
  void theStereoImageStays(Engine engine) {
    float[] x = TONE.samples(0);
    Sound result =
        by(engine)
            .withStretch(1.3)
            .withPitch(-2)
            .apply(Sound.of(Playing.RATE, x, Playing.scaled(x, -0.5, 0)));
    assertThat(Playing.difference(Playing.scaled(result.samples(0), -0.5, 0), result.samples(1)))
        .isLessThan(1e-3);
  }

  @Test
  void chordsGoToTheVocoderAndALineToThePartials() {
    Sound chord = new Playing(1).note(57, 0.1, 0.8).note(61, 0.1, 0.8).note(64, 0.1, 0.8).sound();
    assertThat(by(Engine.AUTO).withPitch(2).apply(chord).samples(0))
        .isEqualTo(by(Engine.VOCODER).withPitch(2).apply(chord).samples(0));
    assertThat(by(Engine.AUTO).withPitch(2).apply(TONE).samples(0))
        .isEqualTo(by(Engine.SINUSOIDAL).withPitch(2).apply(TONE).samples(0));
  }

  @Test
  void limitsAreNamed() {
    assertThatThrownBy(() -> Transformation.none().withStretch(11))
        .hasMessageContaining("0.1 to 10");
    assertThatThrownBy(() -> Transformation.none().withPitch(t -> Double.NaN).apply(TONE))
        .hasMessageContaining("-36 to 36");
  }
}
