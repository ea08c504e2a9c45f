package dev.expressive.rbfn.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RadialBasisNetworkTest {
  private static double[][] rows(int count, IntFunction<double[]> row) {
    return IntStream.range(0, count).mapToObj(row).toArray(double[][]::new);
  }

  @Property(seed = "1", tries = 30)
  void withAUnitForEachExampleItPassesThroughThem(@ForAll long seed, @ForAll boolean gaussian) {
    Random random = new Random(seed);
    double[][] inputs = rows(12, i -> new double[] {i, random.nextDouble(), random.nextDouble()});
    double[][] outputs = rows(12, i -> random.doubles(2).toArray());
    RadialBasisNetwork network =
        RadialBasisNetwork.learn(
            inputs, outputs, 12, gaussian ? Basis.gaussian(1) : Basis.cubic(), 0);
    for (int i = 0; i < inputs.length; i++) {
      assertThat(network.apply(inputs[i])).containsExactly(outputs[i], within(1e-5));
    }
  }

  @Property(seed = "1", tries = 50)
  void withAUnitForEachExampleItDoesNotSwingBetweenThem(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] inputs = rows(17, i -> new double[] {(i + 0.2 * random.nextDouble()) / 6});
    RadialBasisNetwork network =
        RadialBasisNetwork.learn(inputs, rows(17, i -> random.doubles(1).toArray()), 17);
    for (int i = 0; i < 16; i++) {
      assertThat(network.apply((i + 0.6) / 6)[0]).isBetween(-1.0, 2.0);
    }
  }

  @Test
  void aFewUnitsFollowASmoothSurfaceBetweenItsExamples() {
    double[][] inputs =
        rows(400, i -> new double[] {1000 + i % 20 / 10.0, Math.floorDiv(i, 20) / 10.0});
    double[][] outputs = rows(400, i -> new double[] {Math.sin(2 * inputs[i][0]) * inputs[i][1]});
    RadialBasisNetwork network = RadialBasisNetwork.learn(inputs, outputs, 25);
    assertThat(network.centres()).hasNumberOfRows(25);
    assertThat(network.apply(1000.77, 1.23)[0]).isCloseTo(Math.sin(2001.54) * 1.23, within(0.02));
  }

  @Test
  void theFirstCentreGoesWhereItExplainsMost() {
    double[][] inputs = rows(21, i -> new double[] {i});
    double[][] bump = rows(21, i -> new double[] {3 * Math.exp(-(i - 14) * (i - 14) / 8.0) + i});
    RadialBasisNetwork network = RadialBasisNetwork.learn(inputs, bump, 1, Basis.gaussian(2), 0);
    assertThat(network.centres()[0]).containsExactly(14);
    assertThat(network.weights()[2][0]).isCloseTo(3, within(1e-9));
  }

  @Test
  void repeatedInputsGiveTheirMeanAndAConstantInputHasNoSlope() {
    double[][] inputs = {{0, 0.1}, {1, 0.1}, {1, 0.1}, {2, 0.1}};
    RadialBasisNetwork network =
        RadialBasisNetwork.learn(inputs, new double[][] {{0}, {4}, {6}, {0}}, 9);
    assertThat(network.apply(1, 0.1)[0]).isCloseTo(5, within(1e-9));
    assertThat(network.weights()[2][0]).isCloseTo(0, within(1e-9));
  }

  @Test
  void smoothingLeavesTheNoiseUnlearned() {
    double[][] inputs = rows(20, i -> new double[] {i / 10.0});
    double[][] zigzag = rows(20, i -> new double[] {i % 2 * 2 - 1});
    assertThat(RadialBasisNetwork.learn(inputs, zigzag, 20).apply(0.9)[0])
        .isCloseTo(1, within(0.01));
    assertThat(RadialBasisNetwork.learn(inputs, zigzag, 20, Basis.cubic(), 0.1).apply(0.9)[0])
        .isCloseTo(0, within(0.15));
  }

  @Test
  void examplesThatDoNotFitTogetherAreRefused() {
    double[][] two = {{1}, {2}};
    assertThatThrownBy(() -> RadialBasisNetwork.learn(new double[0][], two, 1))
        .hasMessageContaining("there must be an input");
    assertThatThrownBy(() -> RadialBasisNetwork.learn(two, new double[][] {{1}}, 1))
        .hasMessage("there are 2 inputs and 1 outputs");
    assertThatThrownBy(() -> RadialBasisNetwork.learn(two, new double[][] {{1}, {Double.NaN}}, 1))
        .hasMessageContaining("finite");
    assertThatThrownBy(() -> RadialBasisNetwork.learn(two, two, 1).apply(1, 2))
        .hasMessage("an input must have 1 numbers, not 2");
  }

  @Test
  void componentsFindThePlantedDirectionsAndTheirShares() {
    double[][] patterns = {{3, 3, 0}, {-3, -3, 0}, {0, 0, Math.sqrt(2)}, {0, 0, -Math.sqrt(2)}};
    PrincipalComponents all = PrincipalComponents.of(patterns);
    assertThat(all.count()).isEqualTo(2);
    assertThat(all.first(1).varianceExplained()).isCloseTo(0.9, within(1e-9));
    assertThat(all.explaining(0.89).count()).isEqualTo(1);
    assertThat(all.explaining(0.91).count()).isEqualTo(2);
    assertThat(all.restore(all.reduce(2, 2, 5)))
        .containsExactly(new double[] {2, 2, 5}, within(1e-9));
    assertThat(all.first(1).restore(all.first(1).reduce(2, 2, 5)))
        .containsExactly(new double[] {2, 2, 0}, within(1e-9));
  }
}
