package dev.expressive.examples.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.performer.Performer;
import dev.expressive.sinusoidal.Recording;
import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

@org.junit.jupiter.api.Timeout(60)
class SoundTransportTest {
  private static final Recording SUNG = Recording.analyze(Tunes.sung());
  private final ByteArrayOutputStream heard = new ByteArrayOutputStream();

  private static SoundTransport on(Speaker speaker) {
    return new SoundTransport(SUNG.stream(), Performer.of(SUNG.performance()), speaker);
  }

  private double secondsWith(Consumer<Transport> setting) throws Exception {
    heard.reset();
    try (SoundTransport transport = on((bytes, length) -> heard.write(bytes, 0, length))) {
      setting.accept(transport);
      transport.resume();
      Tunes.until(transport::hasEnded);
    }
    return heard.size() / 2.0 / 22_050;
  }

  @Test
  void aSadRecordingLastsAsLongAsItsRendering() throws Exception {
    double rendered = SUNG.render(Performer.of(SUNG.performance()).perform("sad")).seconds();

    assertThat(secondsWith(transport -> transport.moveTo("sad")))
        .isCloseTo(rendered, within(0.001))
        .isGreaterThan(1.5);
  }

  @Test
  void halfTheTempoTakesTwiceAsLongAndNoVolumeIsSilence() throws Exception {
    assertThat(secondsWith(transport -> transport.setTempo(0.5))).isCloseTo(2.6, within(0.15));
    assertThat(secondsWith(transport -> transport.setVolume(0))).isCloseTo(1.3, within(0.01));
    assertThat(heard.toByteArray()).containsOnly(0);
  }

  @Test
  void aLoopGoesOnUntilItIsClosedAndEndsInSilence() throws Exception {
    try (SoundTransport transport = on((bytes, length) -> heard.write(bytes, 0, length))) {
      transport.setLooping(true);
      transport.resume();
      Tunes.until(() -> heard.size() > 2 * 22_050 * 3);
      assertThat(transport.isPlaying()).isTrue();
    }
    assertThat(heard.toByteArray()).endsWith(0, 0);
  }

  @Test
  void aCardThatFailsIsReported() throws Exception {
    SoundTransport transport =
        on(
            (bytes, length) -> {
              throw new ExpressiveException("unplugged");
            });
    transport.resume();
    Tunes.until(transport::hasEnded);

    assertThatThrownBy(transport::close).hasMessage("unplugged");
  }
}
