package dev.expressive.core.internal;

import java.util.AbstractList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;

/**
 * An immutable list whose sublists are of the same class. Every modifier walks through lists of
 * notes, and the JIT inlines such a walk only if it meets one class, where the JDK has several.
 */
public final class FrozenList<T> extends AbstractList<T> implements RandomAccess {
  private final Object[] items;
  private final int start;
  private final int size;

  private FrozenList(Object[] items, int start, int size) {
    this.items = items;
    this.start = start;
    this.size = size;
  }

  /** As {@link List#copyOf} does, it refuses a null. */
  public static <T> List<T> copyOf(Collection<T> source) {
    if (source instanceof FrozenList<T> frozen) {
      return frozen;
    }
    Object[] items = source.toArray();
    for (Object item : items) {
      Objects.requireNonNull(item);
    }
    return new FrozenList<>(items, 0, items.length);
  }

  /** Takes the array over: the caller must not change it any more. */
  public static <T> List<T> owning(T[] items) {
    return new FrozenList<>(items, 0, items.length);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public T get(int index) {
    return itemAt(start + Objects.checkIndex(index, size));
  }

  @Override
  public List<T> subList(int from, int to) {
    Objects.checkFromToIndex(from, to, size);
    return new FrozenList<>(items, start + from, to - from);
  }

  @Override
  public void forEach(Consumer<? super T> action) {
    for (int i = start; i < start + size; i++) {
      action.accept(itemAt(i));
    }
  }

  @Override
  public Spliterator<T> spliterator() {
    return Spliterators.spliterator(
        items, start, start + size, Spliterator.ORDERED | Spliterator.IMMUTABLE);
  }

  @Override
  public Iterator<T> iterator() {
    return new Iterator<>() {
      private int next = start;

      @Override
      public boolean hasNext() {
        return next < start + size;
      }

      @Override
      public T next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return itemAt(next++);
      }
    };
  }

  @SuppressWarnings("unchecked") // only items of the type are ever put in
  private T itemAt(int place) {
    return (T) items[place];
  }
}
