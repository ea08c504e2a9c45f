package dev.expressive.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.expressive.core.style.Style;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Reading, performing and writing one kind of music at two lengths. */
@State(Scope.Benchmark)
public class GrowthBenchmark {
  private static final int NOTES_IN_A_BAR = 10;

  private final byte[] few = study(10_000);
  private final byte[] many = study(100_000);

  /** Ten thousand notes. */
  @Benchmark
  public byte[] few() {
    return ScoreBenchmark.render(few, Style.pianist());
  }

  /** Ten times as many. */
  @Benchmark
  public byte[] many() {
    return ScoreBenchmark.render(many, Style.pianist());
  }

  /** Slurred eighths over halves, with a dynamic in every fourth bar. */
  static byte[] study(int notes) {
    Random random = new Random(1);
    StringBuilder xml =
        new StringBuilder(
            "<score-partwise><part-list><score-part id='P'><part-name>Piano</part-name></score-part></part-list><part id='P'>");
    for (int bar = 0; bar < notes / NOTES_IN_A_BAR; bar++) {
      xml.append("<measure>")
          .append(
              bar == 0
                  ? "<attributes><divisions>2</divisions><staves>2</staves></attributes>"
                  : "");
      if (bar % 4 == 0) {
        xml.append(
            "<direction><direction-type><dynamics><%s/></dynamics></direction-type></direction>"
                .formatted(random.nextBoolean() ? "p" : "f"));
      }
      for (int i = 0; i < 8; i++) {
        xml.append(
            note(
                random,
                1,
                1,
                i % 7 == 0
                    ? "<notations><slur type='" + (i == 0 ? "start" : "stop") + "'/></notations>"
                    : ""));
      }
      xml.append("<backup><duration>8</duration></backup>")
          .append(note(random, 4, 2, ""))
          .append(note(random, 4, 2, ""))
          .append("</measure>");
    }
    return xml.append("</part></score-partwise>").toString().getBytes(UTF_8);
  }

  private static String note(Random random, int eighths, int staff, String more) {
    return "<note><pitch><step>%s</step><octave>%s</octave></pitch><duration>%s</duration><voice>%s</voice><staff>%s</staff>%s</note>"
        .formatted("CDEFGAB".charAt(random.nextInt(7)), 7 - 2 * staff, eighths, staff, staff, more);
  }
}
