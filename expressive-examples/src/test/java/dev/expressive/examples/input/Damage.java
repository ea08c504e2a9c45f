package dev.expressive.examples.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.expressive.core.ExpressiveException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Seeded damage to a good file, and the law that every reader keeps in the face of it. */
public final class Damage {
  /** Far longer than any machine needs: it only turns a hang into a failure. */
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private static final Pattern TOKEN = Pattern.compile("-?\\d+(\\.\\d+)?|[A-Za-z][\\w-]*");
  private static final List<String> ODD_VALUES =
      List.of(
          "",
          "0",
          "-1",
          "0.5",
          "1e-300",
          "0.0001",
          "127",
          "128",
          "1000",
          "99999",
          "2147483648",
          "1e308",
          "-1e308",
          "1e999",
          "NaN",
          "null",
          "[]",
          "{}",
          "\"\"",
          "x");
  private static final int[] ODD_WORDS = {
    0, 1, -1, 0x7FFFFFFF, 0x80000000, 0x7FC00000, 0x7F800000, 0xFFFFFF7F
  };

  private Damage() {}

  /** With one to four bytes, length fields or stretches changed, repeated or lost. */
  public static byte[] toBytes(byte[] good, long seed) {
    Random random = new Random(seed);
    byte[] bytes = good.clone();
    for (int left = 1 + random.nextInt(4); left > 0 && bytes.length > 4; left--) {
      int at = random.nextInt(bytes.length - 3);
      int other = Math.min(bytes.length, at + random.nextInt(32));
      switch (random.nextInt(8)) {
        case 0 -> bytes = Arrays.copyOf(bytes, at);
        case 1 -> bytes = spliced(bytes, at, other);
        case 2 -> bytes = spliced(bytes, other, at);
        case 3 ->
            ByteBuffer.wrap(bytes)
                .order(random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .putInt(at, ODD_WORDS[random.nextInt(ODD_WORDS.length)]);
        case 4, 5 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
        default -> bytes[at] = (byte) random.nextInt();
      }
    }
    return bytes;
  }

  /** Mostly with numbers and lines changed, which gets past the syntax to the meaning. */
  static byte[] toText(String good, long seed) {
    Random random = new Random(seed);
    if (random.nextInt(5) == 0) {
      return toBytes(good.getBytes(StandardCharsets.UTF_8), random.nextLong());
    }
    List<String> lines = new ArrayList<>(good.lines().toList());
    for (int left = 1 + random.nextInt(4); left > 0 && !lines.isEmpty(); left--) {
      int at = random.nextInt(lines.size());
      switch (random.nextInt(6)) {
        case 0 -> lines.remove(at);
        case 1 -> lines.add(random.nextInt(lines.size()), lines.get(at));
        default -> lines.set(at, withOddValue(lines.get(at), random));
      }
    }
    return String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
  }

  /** Passes if the work ends, prints nothing, and throws at most an error that names a cause. */
  static void givesResultOrRefusal(byte[] file, Consumer<InputStream> work) {
    PrintStream standard = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setErr(new PrintStream(printed));
    try {
      assertTimeoutPreemptively(PATIENCE, () -> work.accept(new ByteArrayInputStream(file)));
    } catch (ExpressiveException refusal) {
      assertThat(refusal.getMessage()).isNotBlank().doesNotContain("-Xmx").hasLineCount(1);
    } finally {
      System.setErr(standard);
    }
    assertThat(printed.toString(StandardCharsets.UTF_8)).isEmpty();
  }

  private static String withOddValue(String line, Random random) {
    List<MatchResult> tokens = TOKEN.matcher(line).results().toList();
    List<MatchResult> numbers =
        tokens.stream().filter(token -> !Character.isLetter(token.group().charAt(0))).toList();
    List<MatchResult> chosen = numbers.isEmpty() || random.nextInt(8) == 0 ? tokens : numbers;
    if (chosen.isEmpty()) {
      return line;
    }
    MatchResult token = chosen.get(random.nextInt(chosen.size()));
    return line.substring(0, token.start())
        + ODD_VALUES.get(random.nextInt(ODD_VALUES.size()))
        + line.substring(token.end());
  }

  /** The bytes up to one place, and then those from another. */
  private static byte[] spliced(byte[] bytes, int upTo, int from) {
    return ByteBuffer.allocate(upTo + bytes.length - from)
        .put(bytes, 0, upTo)
        .put(bytes, from, bytes.length - from)
        .array();
  }
}
