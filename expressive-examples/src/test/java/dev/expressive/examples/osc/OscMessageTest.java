package dev.expressive.examples.osc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.expressive.examples.input.Damage;
import java.nio.ByteBuffer;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OscMessageTest {
  private static final byte[] BUNDLE =
      Packets.bundle(
          Packets.message("/expressive/xy", 0.5f, -1f),
          Packets.bundle(Packets.message("/expressive/intention", "triste")));

  @Test
  void nestedBundlesGiveTheirMessagesInOrder() {
    assertThat(OscMessage.parse(ByteBuffer.wrap(BUNDLE)))
        .containsExactly(
            new OscMessage("/expressive/xy", List.of(0.5, -1.0)),
            new OscMessage("/expressive/intention", List.of("triste")));
  }

  @Test
  void aPacketThatIsCutOffSaysNothing() {
    assertThat(OscMessage.parse(ByteBuffer.wrap(BUNDLE, 0, BUNDLE.length - 1))).isEmpty();
  }

  @Test
  void aMessageForAnotherProgramDoesNotSilenceItsBundle() {
    byte[] blob = "/a\0\0,b\0\0\0\0\0\0".getBytes(UTF_8);
    byte[] bundle = Packets.bundle(blob, Packets.message("/expressive/stop"));
    assertThat(OscMessage.parse(ByteBuffer.wrap(bundle)))
        .containsExactly(new OscMessage("/expressive/stop", List.of()));
  }

  @Property(tries = 2000, seed = "1")
  void aDamagedPacketGivesWholeMessagesOrNone(@ForAll long seed) {
    assertThat(OscMessage.parse(ByteBuffer.wrap(Damage.toBytes(BUNDLE, seed))))
        .allMatch(message -> message.address().startsWith("/"));
  }
}
