package dev.expressive.core.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrajectoryTest {
  private static final ControlSpace SPACE = ControlSpace.kineticsEnergy();

  private static Trajectory read(String table, Charset charset) {
    return Trajectory.read(new ByteArrayInputStream(table.getBytes(charset)));
  }

  @Test
  void evenlySpreadStopsGlide() {
    Trajectory path = Trajectory.through("natural", "bright", "0.8:1");
    assertThat(Stream.of(0.25, 0.5, 0.75, 2.0).map(share -> path.pointAt(share, SPACE)))
        .containsExactly(
            new Point(0.4, 0), new Point(0.8, 0), new Point(0.8, 0.5), new Point(0.8, 1));
  }

  @Test
  void steppingGivesTheLastStopItsPartToo() {
    Trajectory path = Trajectory.through("natural", "bright").stepping();
    assertThat(Stream.of(0.49, 0.5).map(share -> path.pointAt(share, SPACE)))
        .containsExactly(Point.ORIGIN, new Point(0.8, 0));
  }

  @Test
  void stopsStayEvenlySpreadThroughATable() {
    ByteArrayOutputStream table = new ByteArrayOutputStream();
    Trajectory.through("natural", "natural", "natural", "bright").write(table);
    Trajectory path = Trajectory.read(new ByteArrayInputStream(table.toByteArray())).stepping();
    assertThat(Stream.of(0.74, 0.75).map(share -> path.pointAt(share, SPACE)))
        .containsExactly(Point.ORIGIN, new Point(0.8, 0));
  }

  @Test
  void aTableReadsAsASpreadsheetSavesIt() {
    Trajectory path =
        read(
            "\uFEFFMy path;;\r\n\r\n Time_S ;X;Y\r\n0;0;0\r\n;;\r\n2,5;1;-0,5\r\n",
            StandardCharsets.UTF_16LE);
    assertThat(path.axis()).isEqualTo(Trajectory.Axis.SECONDS);
    assertThat(path.pointAt(1.25, SPACE)).isEqualTo(new Point(0.5, -0.25));
  }

  @Test
  void whatIsWrittenReadsBack() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Trajectory.over(Trajectory.Axis.QUARTERS)
        .glideTo(0, "=odd")
        .jumpTo(8, new Point(-0.5, 1))
        .build()
        .write(out);
    String table = out.toString(StandardCharsets.UTF_8);
    assertThat(table).isEqualTo("quarter,intention,x,y,move\n0,'=odd,,,glide\n8,,-0.5,1,step\n");
    assertThat(read(table, StandardCharsets.UTF_8).labels()).containsExactly("=odd");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time_s,intention/5,hard/2,soft|row 3: the stop at 2 comes after",
        "seconds,intention/0,hard|unknown column 'seconds'",
        "x,y/0.5,|row 2: y is missing"
      })
  void aFaultInATableIsNamed(String table, String cause) {
    assertThatThrownBy(() -> read(table.replace('/', '\n'), StandardCharsets.UTF_8))
        .hasMessageContaining(cause);
  }
}
