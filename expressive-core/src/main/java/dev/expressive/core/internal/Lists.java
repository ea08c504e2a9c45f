package dev.expressive.core.internal;

import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collector;
import java.util.stream.Collectors;

/** Stands in for streams, where Android 8 lacks a method or a chord is too short to pay for one. */
public final class Lists {
  private Lists() {}

  /** Gathers a list that cannot be changed, as {@code Stream.toList} does. */
  public static <T> Collector<T, ?, List<T>> toList() {
    return Collectors.collectingAndThen(Collectors.<T>toList(), Collections::unmodifiableList);
  }

  /** Whether any item passes the test. */
  public static <T> boolean any(List<T> items, Predicate<? super T> test) {
    for (int i = 0; i < items.size(); i++) {
      if (test.test(items.get(i))) {
        return true;
      }
    }
    return false;
  }
}
