package dev.expressive.sinusoidal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.expressive.core.ExpressiveException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoundTest {
  private static final int PCM = 1;

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  private static byte[] text(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits.replace(" ", ""));
  }

  private static ByteBuffer little(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static byte[] chunk(String name, int size, byte[] content) {
    return join(text(name), little(4).putInt(size).array(), content);
  }

  private static byte[] format(int tag, int bits, int rate) {
    ByteBuffer fields = little(16).putShort((short) tag).putShort((short) 1).putInt(rate);
    return fields.putInt(0).putShort((short) (bits / 8)).putShort((short) bits).array();
  }

  private static byte[] wav(byte[]... chunks) {
    return join(text("RIFF\0\0\0\0WAVE"), join(chunks));
  }

  private static Sound read(byte[] bytes) {
    return Sound.read(new ByteArrayInputStream(bytes));
  }

  private static byte[] written(Sound sound) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    sound.write(out);
    return out.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 8, c040, 0.5, 16",
    "1, 16, 0040 00c0, 0.5, 16",
    "1, 24, 000040 0000c0, 0.5, 24",
    "1, 32, 00000040 000000c0, 0.5, 32",
    "3, 32, 0000003f 000000bf, 0.5, 32",
    "3, 64, 000000000000e03f 000000000000e0bf, 0.5, 64",
    "7, 8, 8000, 0.9803466796875, 16",
    "6, 8, aa2a, 0.984375, 16"
  })
  void everyCodingIsReadAndKeepsItsDepth(int tag, int bits, String data, float value, int depth) {
    byte[] samples = hex(data);
    Sound sound =
        read(
            wav(
                chunk("fmt ", 16, format(tag, bits, 8000)),
                chunk("data", samples.length, samples)));
    assertThat(sound.samples(0)).containsExactly(value, -value);
    assertThat(written(sound)[34]).isEqualTo((byte) depth);
    assertThat(read(written(sound)).samples(0)).containsExactly(value, -value);
  }

  @Test
  void unusualHeadersGiveTheSameSamples() {
    byte[] plain = chunk("fmt ", 16, format(PCM, 16, 8000));
    byte[] data = hex("0040 00c0");
    byte[] extensible = join(format(0xFFFE, 16, 8000), new byte[8], hex("0100"), new byte[14]);
    byte[] sizes = little(28).putLong(0).putLong(4).array();
    String aiffFormat = "0001 00000002 0010 400b fa00000000000000";
    assertThat(
            List.of(
                wav(chunk("fmt ", 40, extensible), chunk("data", 4, data)),
                wav(
                    chunk("odd ", 3, new byte[4]),
                    plain,
                    chunk("data", 4, data),
                    chunk("LIST", 2, data)),
                wav(chunk("odd ", 3, new byte[3]), plain, chunk("data", 4, data)),
                wav(plain, chunk("data", 0, data)),
                wav(plain, chunk("data", -1, data)),
                join(
                    text("RF64\0\0\0\0WAVE"),
                    chunk("ds64", 28, sizes),
                    plain,
                    chunk("data", -1, data),
                    data),
                join(
                    text("FORM\0\0\0\0AIFFCOMM\0\0\0\22"),
                    hex(aiffFormat),
                    text("SSND\0\0\0\14"),
                    new byte[8],
                    hex("4000 c000")),
                join(
                    text("FORM\0\0\0\0AIFCCOMM\0\0\0\26"),
                    hex(aiffFormat),
                    text("sowtSSND\0\0\0\14"),
                    new byte[8],
                    data)))
        .allSatisfy(
            file -> {
              assertThat(read(file).samples(0)).containsExactly(0.5f, -0.5f);
              assertThat(read(file).sampleRate()).isEqualTo(8000);
              assertThat(read(file).warnings()).isEmpty();
            });
  }

  @Test
  void damageIsMendedWithAWarning() {
    Sound sound =
        read(
            wav(
                chunk("fmt ", 16, format(3, 32, 8000)),
                chunk("data", 80, hex("0000c07f 0000003f 00"))));
    assertThat(sound.samples(0)).containsExactly(0, 0.5f);
    assertThat(sound.warnings()).hasSize(2).anyMatch(warning -> warning.contains("cut off"));
  }

  @Test
  void aHeaderThatPromisesHoursGivesTheSoundThatIsThere() {
    Sound sound =
        read(wav(chunk("fmt ", 16, format(PCM, 16, 8000)), chunk("data", 1 << 30, hex("0040"))));
    assertThat(sound.samples(0)).containsExactly(0.5f);
    assertThat(sound.warnings()).singleElement().asString().contains("cut off");
  }

  @Test
  void tooLongASoundNamesTheLimitEvenWhereLessWouldNotFitInMemory() {
    byte[] head = wav(chunk("fmt ", 16, format(PCM, 8, 96_000)), chunk("data", 0, new byte[0]));
    byte[] minute = new byte[60 * 96_000];
    List<InputStream> pieces = new ArrayList<>(List.of(new ByteArrayInputStream(head)));
    IntStream.range(0, 31).forEach(i -> pieces.add(new ByteArrayInputStream(minute)));
    assertThatThrownBy(() -> Sound.read(new SequenceInputStream(Collections.enumeration(pieces))))
        .hasMessageContaining("30 minutes");
  }

  @Test
  void whatCannotBeReadIsRefusedWithItsCause() {
    byte[] plain = chunk("fmt ", 16, format(PCM, 16, 8000));
    byte[] data = chunk("data", 2, new byte[2]);
    Map.of(
            "is empty", new byte[0],
            "is not WAV", text("<score-partwise/>"),
            "cut off before", wav(plain),
            "compressed WAV", wav(chunk("fmt ", 16, format(2, 4, 8000)), data),
            "sample rate", wav(chunk("fmt ", 16, format(PCM, 16, 0)), data),
            "no format chunk", wav(data),
            "30 minutes", wav(plain, chunk("data", 0, new byte[2 * 8000 * 1801])),
            "is WebM or Matroska, which is not read; convert it", hex("1a45dfa3 00000000"),
            "without Vorbis or Opus", text("OggS and so on"),
            "mp3spi", join(hex("fffb9000"), new byte[413]))
        .forEach(
            (cause, bytes) ->
                assertThatThrownBy(() -> read(bytes))
                    .isInstanceOf(ExpressiveException.class)
                    .hasMessageContaining(cause));
  }

  @Test
  void aNameThatPromisesAnotherFormatIsWarnedOf(@TempDir Path folder) {
    Sound sound = Sound.of(8000, new float[800]);
    Path wav = folder.resolve("take.wav");
    assertThat(sound.write(wav)).isEmpty();
    assertThat(sound.write(folder.resolve("take.MP3")))
        .singleElement()
        .asString()
        .startsWith("take.MP3 holds WAV");
    assertThat(Transformation.none().apply(wav, folder.resolve("take.flac")))
        .singleElement()
        .asString()
        .startsWith("take.flac holds WAV");
  }

  @Test
  void whatWouldClipIsTurnedDownAsAWhole(@TempDir Path folder) {
    Path file = folder.resolve("loud.wav");
    assertThat(Sound.of(8000, new float[] {2, -1}).write(file))
        .singleElement()
        .asString()
        .contains("6.1 dB");
    assertThat(Sound.read(file).samples(0))
        .containsExactly(new float[] {0.9886f, -0.4943f}, within(1e-4f));
  }

  @Property(seed = "1", tries = 30)
  void whatIsWrittenReadsBack(@ForAll long seed, @ForAll @IntRange(max = 20_000) int length) {
    Random random = new Random(seed);
    float[][] channels = new float[1 + random.nextInt(3)][length];
    for (float[] channel : channels) {
      IntStream.range(0, length).forEach(i -> channel[i] = 2 * random.nextFloat() - 1);
    }
    Sound back = read(written(Sound.of(48_000, channels)));
    assertThat(back.channels()).isEqualTo(channels.length);
    for (int channel = 0; channel < channels.length; channel++) {
      assertThat(Playing.difference(channels[channel], back.samples(channel))).isLessThan(2e-7);
    }
  }

  @Test
  void anAiffMayHaveItsSoundBeforeItsFormat() {
    Sound sound =
        read(
            join(
                text("FORM\0\0\0\0AIFFSSND\0\0\0\14"),
                new byte[8],
                hex("4000 c000"),
                text("COMM\0\0\0\22"),
                hex("0001 00000002 0010 400b fa00000000000000")));
    assertThat(sound.samples(0)).containsExactly(0.5f, -0.5f);
  }

  @Test
  void tagsAndBroadcastTimeAreKeptAndCuePointsMoveWithTheSound() {
    byte[] cue =
        little(28)
            .putInt(1)
            .putInt(7)
            .putInt(2000)
            .put(text("data"))
            .putLong(0)
            .putInt(2000)
            .array();
    byte[] loop = little(60).putInt(28, 1).putInt(44, 1000).putInt(48, 2999).array();
    byte[] region = join(text("adtl"), chunk("ltxt", 20, little(20).putInt(7).putInt(500).array()));
    byte[] title = join(text("INFO"), chunk("INAM", 4, text("Air\0")));
    byte[] broadcast = little(602).putLong(338, 123_456_789).array();
    byte[] file =
        wav(
            chunk("bext", 602, broadcast),
            chunk("fmt ", 16, format(PCM, 16, 8000)),
            chunk("data", 8000, new byte[8000]),
            chunk("cue ", 28, cue),
            chunk("smpl", 60, loop),
            chunk("LIST", region.length, region),
            chunk("LIST", title.length, title));
    Transformation slower = Transformation.none().withStretch(2);
    ByteArrayOutputStream streamed = new ByteArrayOutputStream();
    slower.apply(new ByteArrayInputStream(file), streamed);
    byte[] result = written(slower.apply(read(file)));
    ByteBuffer fields = ByteBuffer.wrap(result).order(ByteOrder.LITTLE_ENDIAN);
    String chunks = new String(result, StandardCharsets.ISO_8859_1);
    assertThat(streamed.toByteArray()).isEqualTo(result);
    assertThat(result).containsSequence(title).containsSequence(broadcast);
    assertThat(fields.getInt(chunks.indexOf("cue ") + 32)).isEqualTo(4000);
    assertThat(fields.getInt(chunks.indexOf("ltxt") + 12)).isEqualTo(1000);
    assertThat(fields.getInt(chunks.indexOf("smpl") + 52)).isEqualTo(2000);
    assertThat(fields.getInt(chunks.indexOf("smpl") + 56)).isEqualTo(5999);
  }
}
