package dev.expressive.core.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.expressive.core.ExpressiveException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlSpaceTest {
  @Provide
  Arbitrary<Point> points() {
    Arbitrary<Double> coordinate = Arbitraries.doubles().between(-1, 1).ofScale(3);
    return Combinators.combine(coordinate, coordinate).as(Point::new);
  }

  @Provide
  Arbitrary<ControlSpace> spaces() {
    return Combinators.combine(
            points().list().uniqueElements().ofMinSize(1).ofMaxSize(8), Arbitraries.longs())
        .as(
            (points, seed) -> {
              Random random = new Random(seed);
              return ControlSpace.of(
                  "any",
                  points.stream()
                      .map(
                          point ->
                              Intention.of(
                                  "i" + points.indexOf(point),
                                  point.x(),
                                  point.y(),
                                  Expression.of(
                                      parameter -> 0.5 + random.nextDouble(),
                                      parameter -> 2 * random.nextDouble())))
                      .toList());
            });
  }

  @Property(seed = "1")
  void weightsSumToOne(
      @ForAll("spaces") ControlSpace space,
      @ForAll Mapping mapping,
      @ForAll("points") Point point) {
    assertThat(StatUtils.sum(space.with(mapping).weightsAt(point))).isCloseTo(1, within(1e-9));
  }

  @Property(seed = "1")
  void atItsOwnPlaceAnIntentionIsAllThereIs(@ForAll("spaces") ControlSpace space) {
    assertThat(space.intentions())
        .allMatch(intention -> space.at(intention.point()).equals(intention.expression()));
  }

  @Property(seed = "1")
  void aBlendStaysBetweenItsIntentions(
      @ForAll("spaces") ControlSpace space,
      @ForAll("points") Point point,
      @ForAll Parameter parameter) {
    DoubleSummaryStatistics shifts =
        space.intentions().stream()
            .mapToDouble(each -> each.expression().shift(parameter))
            .summaryStatistics();
    assertThat(space.at(point).shift(parameter))
        .isBetween(shifts.getMin() - 1e-12, shifts.getMax() + 1e-12);
  }

  @Property(seed = "1")
  void theLinearMappingRecoversAPlane(@ForAll("points") Point point) {
    ToDoubleFunction<Point> plane = at -> 1 + 0.2 * at.x() - 0.1 * at.y();
    List<Intention> onPlane =
        ControlSpace.kineticsEnergy().intentions().stream()
            .map(
                each ->
                    each.with(
                        Expression.NEUTRAL.with(
                            Parameter.IOI, plane.applyAsDouble(each.point()), 1)))
            .toList();
    assertThat(
            ControlSpace.of("plane", onPlane).with(Mapping.LINEAR).at(point).shift(Parameter.IOI))
        .isCloseTo(plane.applyAsDouble(point), within(1e-9));
  }

  @Property(seed = "1")
  void whatIsWrittenReadsBack(@ForAll("spaces") ControlSpace space, @ForAll Mapping mapping) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    space.with(mapping).withAxes("côté", "up").write(out);
    ControlSpace read = read(out.toString(StandardCharsets.UTF_8));
    assertThat(read.intentions()).isEqualTo(space.intentions());
    assertThat(List.of(read.mapping(), read.horizontalAxis(), read.name()))
        .containsExactly(mapping, "côté", "any");
  }

  @Test
  void twiceAsFarWeighsAQuarter() {
    ControlSpace space =
        ControlSpace.of(
            "two",
            List.of(
                Intention.of("a", -0.2, 0, Expression.NEUTRAL),
                Intention.of("b", 0.4, 0, Expression.NEUTRAL)));
    assertThat(space.weightsAt(Point.ORIGIN))
        .containsExactly(new double[] {0.8, 0.2}, within(1e-12));
  }

  @Test
  void intentionsCanBeAddedMovedAndRemoved() {
    ControlSpace space =
        ControlSpace.valenceArousal()
            .without("Calm")
            .move("sad", -1, -1)
            .with(Intention.of("sly", 0.2, 0, Expression.NEUTRAL));
    assertThat(space.labels()).containsExactly("natural", "happy", "angry", "sad", "sly");
    assertThat(space.intention("sad").point()).isEqualTo(new Point(-1, -1));
  }

  @Test
  void anAmplitudeFourTimesAsLargeIsTwiceTheVelocity() {
    ControlSpace space =
        read(
            "{format: 'expressive-space', version: 1, intensities: 'amplitude', intentions: [{label: 'a', x: 0, y: 0, intensity: {k: 4, m: 4}}]}");
    assertThat(space.at("a")).isEqualTo(Expression.NEUTRAL.with(Parameter.INTENSITY, 2, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "version: 2, intentions: []|version 2 of expressive-space",
        "version: 1, intentions: []|at least one intention",
        "version: 1, intentions: [{label: 'a', x: 2, y: 0}]|intentions[0]: x must be from -1 to 1",
        "version: 1, intentions: [{label: 'a', x: 0, y: 0, legatto: {k: 1}}]|did you mean legato",
        "version: 1, intentions: [{label: 'a', x: 0, y: 0, ioi: {k: NaN}}]|intentions[0].ioi.k: must be a number",
        "version: 1, intentions: [{label: 'a', x: 0, y: 0}, {label: 'A', x: 1, y: 0}]|twice"
      })
  void aFaultInAFileIsNamed(String fields, String cause) {
    assertThatThrownBy(() -> read("{format: 'expressive-space', " + fields + "}"))
        .isInstanceOf(ExpressiveException.class)
        .hasMessageContaining(cause);
  }

  private static ControlSpace read(String json) {
    return ControlSpace.read(new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)));
  }
}
