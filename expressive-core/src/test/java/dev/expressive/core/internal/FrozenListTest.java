package dev.expressive.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

class FrozenListTest {
  private final List<String> source = new ArrayList<>(List.of("c", "d", "e", "f", "g"));
  private final List<String> inner = FrozenList.copyOf(source).subList(1, 5).subList(1, 3);

  @Test
  void aSublistHasItsOwnItemsHoweverItIsWalked() {
    source.clear();
    List<String> visited = new ArrayList<>();
    inner.forEach(visited::add);
    assertThat(visited).containsExactly("e", "f");
    assertThat(inner).isEqualTo(visited).hasSameHashCodeAs(visited).containsExactly("e", "f");
    assertThat(inner.stream().toList()).isEqualTo(visited);
  }

  @Test
  void aSublistReachesNothingBeyondItsEnds() {
    assertThatThrownBy(() -> inner.get(-1)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> inner.get(2)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> inner.subList(0, 3)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(inner.subList(0, 0).iterator()::next)
        .isInstanceOf(NoSuchElementException.class);
  }

  @Test
  void itTakesNoChangeAndNoNull() {
    assertThatThrownBy(() -> inner.set(0, "a")).isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(inner::clear).isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> FrozenList.copyOf(Arrays.asList("c", null)))
        .isInstanceOf(NullPointerException.class);
  }
}
