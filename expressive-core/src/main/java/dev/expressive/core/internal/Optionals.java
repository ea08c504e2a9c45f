package dev.expressive.core.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Stands in for the methods of the optional types that Android 8 lacks. */
public final class Optionals {
  private Optionals() {}

  public static <T> Stream<T> stream(Optional<T> value) {
    return value.map(Stream::of).orElseGet(Stream::empty);
  }

  public static DoubleStream stream(OptionalDouble value) {
    return value.isPresent() ? DoubleStream.of(value.getAsDouble()) : DoubleStream.empty();
  }

  public static <T> Optional<T> or(Optional<T> value, Supplier<Optional<T>> other) {
    return value.isPresent() ? value : other.get();
  }

  public static <T> void ifPresentOrElse(
      Optional<T> value, Consumer<? super T> present, Runnable absent) {
    if (value.isPresent()) {
      present.accept(value.get());
    } else {
      absent.run();
    }
  }
}
