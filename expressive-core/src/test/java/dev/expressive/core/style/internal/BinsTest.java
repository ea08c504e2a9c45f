package dev.expressive.core.style.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BinsTest {
  private static byte[] binned(float[] edges, float... values) {
    return new Bins(List.of(), List.<float[]>of(edges)).of(List.<float[]>of(values))[0];
  }

  @Test
  void aValuesBinIsTheNumberOfEdgesBelowIt() {
    float[] edges = new float[Bins.COUNT - 1];
    for (int i = 0; i < edges.length; i++) {
      edges[i] = (i - 20) / 3f;
    }
    for (int i = 0; i < edges.length; i++) {
      assertThat(binned(edges, Math.nextDown(edges[i]), edges[i], Math.nextUp(edges[i])))
          .containsExactly(i, i, i + 1);
    }
  }

  @Test
  void bothZerosAreOneValueAndWhatIsNoNumberIsLowest() {
    float[] edges = {-1, -0f, 1};
    assertThat(binned(edges, 0f, Float.POSITIVE_INFINITY, -0f, Float.NaN, Float.NEGATIVE_INFINITY))
        .containsExactly(1, 3, 1, 0, 0);
  }
}
