package dev.expressive.rbfn;

import static dev.expressive.rbfn.Dynamic.F;
import static dev.expressive.rbfn.Dynamic.FF;
import static dev.expressive.rbfn.Dynamic.PP;
import static dev.expressive.rbfn.Synthetic.CLARINET;
import static dev.expressive.rbfn.Synthetic.OBOE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.expressive.core.learning.Take;
import dev.expressive.core.performance.Performance;
import dev.expressive.rbfn.envelope.ConversionPattern;
import dev.expressive.sinusoidal.Recording;
import dev.expressive.sinusoidal.Rendering;
import dev.expressive.sinusoidal.Sound;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LearnedTimbreTest {
  @Test
  void aToneGivesItsPitchAndHarmonics() {
    List<Tone> tones =
        Stream.of(55.3, 60.0, 67.0).map(pitch -> Tone.of(CLARINET.sound(pitch, F), F)).toList();
    assertThat(tones.get(0).pitch().orElseThrow()).isCloseTo(55.3, within(0.02));
    double[] learned = Timbre.learn(tones).harmonicsDb(60, F);
    assertThat(learned[1] - learned[0])
        .isCloseTo(CLARINET.levelDb(60, 0.8, 2) - CLARINET.levelDb(60, 0.8, 1), within(1.0));
  }

  @ParameterizedTest
  @EnumSource(Synthetic.class)
  void crossValidationFindsALawAndNotNoise(Synthetic instrument) {
    LearnedTimbre learned = LearnedTimbre.of(instrument.tones(PP, FF));

    assertThat(learned.errorDb()).isLessThan(0.8);
    assertThat(learned.unconvertedErrorDb(ConversionPattern.WAVEFORM_PRESERVING)).isGreaterThan(5);
    assertThat(learned.centroids())
        .hasSize(28)
        .allSatisfy(
            each -> assertThat(each.convertedHz()).isCloseTo(each.realHz(), withinPercentage(12)));
    Random random = new Random(1);
    List<Tone> noise =
        IntStream.range(50, 70)
            .mapToObj(
                key -> Tone.of(key, F, random.doubles(20).map(x -> Math.pow(10, -x)).toArray()))
            .toList();
    assertThat(LearnedTimbre.of(noise).errorDb()).isGreaterThan(5);
  }

  @Test
  void silentAndUnpitchedTonesAreNamedAndSkipped() {
    Random random = new Random(2);
    float[] hiss = new float[Synthetic.RATE];
    for (int i = 0; i < hiss.length; i++) {
      hiss[i] = (float) (0.1 * random.nextGaussian());
    }
    List<Tone> tones = new ArrayList<>(OBOE.tones(PP, FF));
    tones.add(Tone.of(Sound.of(Synthetic.RATE, new float[9000]), F).named("hush.wav"));
    tones.add(Tone.of(Sound.of(Synthetic.RATE, hiss), F));
    tones.add(Tone.of(OBOE.line(0.5, 60, 64, 67), F).named("tune.wav"));
    LearnedTimbre learned = LearnedTimbre.of(tones);
    assertThat(learned.toneCount()).isEqualTo(28);
    assertThat(learned.warnings())
        .containsExactly(
            "hush.wav: is silent, and is skipped",
            "tone 30: has no steady pitch, and is skipped",
            "tune.wav: has no steady pitch, and is skipped");
  }

  @Test
  void dynamicsInSeparateRegistersAreWarnedOf() {
    List<Tone> tones =
        new ArrayList<>(
            List.of(OBOE.tone(58, PP), OBOE.tone(62, PP), OBOE.tone(70, FF), OBOE.tone(74, FF)));
    assertThat(LearnedTimbre.of(tones).warnings())
        .singleElement()
        .asString()
        .startsWith("each dynamic has a register of its own");
    tones.add(OBOE.tone(62, FF));
    assertThat(LearnedTimbre.of(tones).warnings()).isEmpty();
  }

  @Test
  void tooFewTonesAreRefusedWithTheReason() {
    assertThatThrownBy(() -> Timbre.learn(List.of())).hasMessageContaining("too few tones");
    assertThatThrownBy(
            () -> Timbre.learn(List.of(OBOE.tone(60, PP), OBOE.tone(60, F), OBOE.tone(60, FF))))
        .hasMessageEndingWith("there are 3 on 1");
    assertThatThrownBy(
            () ->
                Timbre.learn(
                    List.of(OBOE.tone(60, F), OBOE.tone(62, F), Tone.of(64, F, 0).named("x"))))
        .hasMessageEndingWith("there are 2 on 2 (x: is silent, and is skipped)");
  }

  @ParameterizedTest
  @EnumSource(Training.Procedure.class)
  void duplicatedPitchesAtOneDynamicFollowThePitchAlone(Training.Procedure procedure) {
    List<Tone> tones = new ArrayList<>(OBOE.tones(F, F));
    tones.add(OBOE.tone(60.001, F));
    LearnedTimbre learned = LearnedTimbre.of(tones, Training.standard().with(procedure));
    assertThat(learned.warnings()).singleElement().asString().startsWith("all tones are f");
    Sound result = TimbreTest.shifted(OBOE.sound(62, F), 7, learned.timbre().withDynamic(PP, FF));
    assertThat(OBOE.errorDb(result, 69, 0.8)).isLessThan(1.5);
  }

  @ParameterizedTest
  @EnumSource(Training.Procedure.class)
  void theFewestTonesGiveFiniteSpectraEverywhere(Training.Procedure procedure) {
    List<Tone> tones = List.of(OBOE.tone(60, PP), OBOE.tone(60, FF), Tone.of(110, FF, 0.1));
    Timbre timbre = LearnedTimbre.of(tones, Training.standard().with(procedure)).timbre();
    for (int pitch = -20; pitch < 150; pitch += 7) {
      double[] levels = timbre.harmonicsDb(pitch, F);
      assertThat(Arrays.stream(levels).map(level -> Math.pow(10, level / 10)).sum())
          .as("power at %d", pitch)
          .isBetween(0.5, 1.1);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"WAVEFORM_PRESERVING", "FORMANT_PRESERVING"})
  void thePapersFunctionsOfPitchAndIntensityMultiply(Training.Procedure procedure) {
    List<Tone> tones = OBOE.tones(PP, FF);
    Timbre timbre = LearnedTimbre.of(tones, Training.standard().with(procedure)).timbre();
    Sound result = TimbreTest.shifted(OBOE.sound(62, FF), 7, timbre.withDynamic(FF, PP));
    assertThat(OBOE.errorDb(result, 69, 0)).isLessThan(1.5);
    // Equation 12 is linear in amplitude: 40% of the way down, a gain D has become 0.4·D + 0.6.
    ToDoubleFunction<Dynamic> tenthOverThird =
        dynamic -> {
          double[] levels = timbre.harmonicsDb(69, dynamic);
          return Math.pow(10, (levels[9] - levels[2]) / 20);
        };
    assertThat(tenthOverThird.applyAsDouble(Dynamic.MF))
        .isCloseTo(
            0.4 * tenthOverThird.applyAsDouble(PP) + 0.6 * tenthOverThird.applyAsDouble(FF),
            withinPercentage(4));
  }

  @ParameterizedTest
  @EnumSource(Training.Procedure.class)
  void scatteredTonesGiveAFiniteErrorWithAnyNumberOfUnits(Training.Procedure procedure) {
    Random random = new Random(3);
    List<Tone> tones =
        IntStream.range(0, 34)
            .mapToObj(
                i ->
                    Tone.of(
                        50 + i / 2 * 2 + 0.3 * random.nextDouble(),
                        i % 2 == 0 ? PP : FF,
                        random.doubles(30).map(x -> Math.pow(10, -2 * x)).toArray()))
            .toList();
    for (int units = 11; units < 17; units++) {
      assertThat(
              LearnedTimbre.of(
                      tones,
                      Training.standard().with(procedure).withUnits(units).withComponents(20))
                  .errorDb())
          .isBetween(5.0, 50.0);
    }
  }

  @Test
  void unitsAndComponentsCanBeSet() {
    List<Tone> tones = CLARINET.tones(PP, FF);
    LearnedTimbre one = LearnedTimbre.of(tones, Training.standard().withUnits(3).withComponents(1));
    LearnedTimbre most =
        LearnedTimbre.of(tones, Training.standard().withUnits(99).withVarianceExplained(0.999));
    assertThat(List.of(one.units(), one.components())).containsExactly(3, 1);
    assertThat(most.varianceExplained()).isGreaterThanOrEqualTo(0.999);
    assertThat(most.errorDb()).isLessThan(one.errorDb());
    assertThat(most.warnings()).containsExactly("the tones give only 28 of the 99 units asked for");
  }

  @Test
  void takesTeachHowEachNoteChangesWithItsLevel() {
    Map<Take, Recording> takes = new LinkedHashMap<>();
    List<String> labels = List.of("soft", "neutral", "firm", "hard");
    for (int i = 0; i < labels.size(); i++) {
      Recording recording = Recording.analyze(CLARINET.line(0.1 + 0.3 * i, 55, 59, 62, 57, 64));
      takes.put(Take.of(labels.get(i), recording.performance()), recording);
    }
    LearnedTimbre learned =
        LearnedTimbre.ofTakes(List.copyOf(takes.keySet()), takes::get, Training.standard());
    assertThat(learned.toneCount()).isEqualTo(10);
    Recording other = Recording.analyze(CLARINET.line(0.3, 60));
    Performance louder =
        other
            .performance()
            .map(note -> note.toBuilder().amplitude(Math.sqrt(10) * note.amplitude()).build());
    assertThat(
            CLARINET.errorDb(
                other.render(louder, Rendering.standard().with(learned.timbre())), 60, 0.8))
        .isLessThan(1);
  }
}
