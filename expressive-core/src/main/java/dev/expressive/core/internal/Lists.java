package dev.expressive.core.internal;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collector;
import java.util.stream.Collectors;

/** Stands in for {@code Stream.toList}, which Android 8 lacks. */
public final class Lists {
  private Lists() {}

  /** Gathers a list that cannot be changed. */
  public static <T> Collector<T, ?, List<T>> toList() {
    return Collectors.collectingAndThen(Collectors.<T>toList(), Collections::unmodifiableList);
  }
}
