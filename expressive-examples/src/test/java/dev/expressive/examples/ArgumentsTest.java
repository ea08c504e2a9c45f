package dev.expressive.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.learning.Ratings;
import dev.expressive.core.learning.Take;
import dev.expressive.core.performance.Control;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performer.Performer;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import dev.expressive.core.score.Step;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Intention;
import dev.expressive.core.space.Trajectory;
import dev.expressive.core.style.Style;
import dev.expressive.emt.Terms;
import dev.expressive.midi.Player;
import dev.expressive.sinusoidal.Frame;
import dev.expressive.sinusoidal.Recording;
import dev.expressive.sinusoidal.Rendering;
import dev.expressive.sinusoidal.Sound;
import dev.expressive.sinusoidal.Transformation;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A wrong argument is refused where it is given, and not later, far from its cause. */
class ArgumentsTest {
  private static final Score SCORE =
      Score.builder().add(Note.of(60, 0, 1), Note.of(62, 1, 1)).build();
  private static final Note NOTE = SCORE.notes().get(0);
  private static final ControlSpace SPACE = ControlSpace.kineticsEnergy();

  @SuppressWarnings("NullAway") // as a caller without a checker would
  static Stream<ThrowingCallable> callsThatWouldKeepANull() {
    Intention bright = SPACE.intention("bright");
    return Stream.of(
        () -> Score.builder().warn(null),
        () -> Score.builder().metre(null),
        () -> Score.builder().bar(null, 1),
        () -> NOTE.toBuilder().grace(null, 0),
        () -> Cue.message(0, null),
        () -> new Step(NOTE, null),
        () -> new Step(null, NOTE),
        () -> new Control(0, 0, null),
        () -> Performance.builder().timeMap(null),
        () -> Performance.builder().writtenTime(null),
        () -> Performance.builder().score(null),
        () -> ControlSpace.of(null, SPACE.intentions()),
        () -> SPACE.with((ControlSpace.Intensities) null),
        () -> SPACE.withAxes(null, "y"),
        () -> SPACE.withAxes("x", null),
        () -> bright.with(null),
        () -> bright.movedTo(null),
        () -> Trajectory.over(null),
        () -> Deviations.of(SCORE, null),
        () -> Deviations.of(SCORE).spellOut(NOTE, null),
        () -> CueModifier.onWords("eco", null),
        () -> CueModifier.onMark(null, (note, deviations) -> {}),
        () -> CueModifier.onMark(Mark.ACCENT, null),
        () -> Take.of("sad", null),
        () -> Take.of("sad", Performance.of(List.of())).named(null),
        () -> Ratings.on("dark", "hard").with(null, 1, 2),
        () -> Transformation.none().withStretch(null),
        () -> Transformation.none().withPitch(null),
        () -> Terms.builtIn().with(null));
  }

  @ParameterizedTest(name = "call {index}")
  @MethodSource("callsThatWouldKeepANull")
  void aNullIsRefusedAtOnce(ThrowingCallable call) {
    assertThatThrownBy(call).isInstanceOf(NullPointerException.class);
  }

  @Test
  @SuppressWarnings("NullAway")
  void aPlayerThatIsGivenWrongArgumentsPlaysOn() {
    Receiver silent =
        new Receiver() {
          @Override
          public void send(MidiMessage message, long timeStamp) {}

          @Override
          public void close() {}
        };
    try (Player player = Player.of(Performer.of(SCORE)).to(silent).driven()) {
      assertThatThrownBy(() -> player.setSpace(null)).isInstanceOf(NullPointerException.class);
      assertThatThrownBy(() -> player.advance(Duration.ofSeconds(Long.MAX_VALUE)))
          .isInstanceOf(ExpressiveException.class);

      player.moveTo("sad");
      player.advance(Duration.ofMillis(200));

      assertThat(player.position().quarter()).isBetween(0.1, 1.0);
    }
  }

  @Test
  void sizesOutOfRangeAreNamed() {
    Frame frame = Recording.analyze(Sound.of(8000, new float[800])).frames().get(0);

    assertThatThrownBy(() -> frame.harmonics(Integer.MAX_VALUE))
        .hasMessageContaining("a number of harmonics");
    assertThatThrownBy(() -> Rendering.standard().withGlissando(Duration.ofSeconds(Long.MAX_VALUE)))
        .hasMessageContaining("a glissando");
    assertThatThrownBy(() -> Rendering.standard().withGlissando(Duration.ofNanos(-1)))
        .hasMessageContaining("a glissando");
  }

  @Test
  void aNoteThatIsInNoScoreIsNotItsMelodyAndMayLackAPart() {
    Note stray = Note.builder(60, 0, 1).part(3).build();

    assertThat(SCORE.isMelody(stray)).isFalse();
    assertThatThrownBy(() -> SCORE.partOf(stray)).hasMessageContaining("the last part is 0");
  }

  @Test
  void aModifierThatAsksTheImpossibleIsNamed() {
    Style style =
        Style.rules().with("hush", (score, deviations) -> deviations.scaleDuration(NOTE, 0));

    assertThatThrownBy(() -> Performer.of(SCORE).withStyle(style).perform())
        .hasMessage("modifier 'hush': a factor must be above 0, not 0");
  }
}
