package dev.expressive.examples.osc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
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

  @Property(tries = 2000, seed = "1")
  void aDamagedPacketNeverThrows(@ForAll @IntRange(max = 999) int place, @ForAll byte value) {
    byte[] damaged = BUNDLE.clone();
    damaged[place % damaged.length] = value;

    assertThat(OscMessage.parse(ByteBuffer.wrap(damaged))).hasSizeLessThanOrEqualTo(2);
  }
}
