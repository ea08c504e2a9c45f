package dev.expressive.core.internal;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds parts by what a user calls them, and lists them where there is none. */
public final class PartLookup {
  private PartLookup() {}

  /**
   * The indices of those of this name, or else of this number from 1. "Drums" finds all percussion.
   */
  public static List<Integer> named(List<String> names, IntPredicate isPercussion, String name) {
    List<IntPredicate> ways =
        List.of(
            index -> !Strings.isBlank(name) && Names.same(names.get(index), name),
            index -> Strings.strip(name).equals(Integer.toString(index + 1)),
            index -> Names.fold(name).equals("drums") && isPercussion.test(index));
    return ways.stream()
        .map(way -> IntStream.range(0, names.size()).filter(way).boxed().collect(toList()))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElseThrow(() -> missing(Text.quote(name), names));
  }

  public static int at(List<String> names, int index) {
    if (index < 0 || index >= names.size()) {
      throw missing("with the index " + index, names);
    }
    return index;
  }

  private static ExpressiveException missing(String what, List<String> names) {
    return new ExpressiveException(
        "there is no part "
            + what
            + "; the parts are "
            + IntStream.range(0, names.size())
                .mapToObj(
                    i -> (i + 1) + (names.get(i).isEmpty() ? "" : " " + Text.quote(names.get(i))))
                .collect(Collectors.joining(", ")));
  }
}
