package dev.expressive.core.musicxml;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where a score's segnos or its codas stand. A jump takes the one of its name, else the nearest.
 */
final class JumpTargets {
  private final NavigableSet<Integer> all = new TreeSet<>();
  private final Map<String, NavigableSet<Integer>> byName = new HashMap<>();

  JumpTargets(List<WrittenBar> bars, Function<Signposts, @Nullable String> sign) {
    for (int index = 0; index < bars.size(); index++) {
      String name = sign.apply(bars.get(index).signposts);
      if (name != null) {
        all.add(index);
        if (!name.isEmpty()) {
          byName.computeIfAbsent(name, key -> new TreeSet<>()).add(index);
        }
      }
    }
  }

  /** The target of a jump back from a bar; -1 if there is none. */
  int upTo(int bar, String name) {
    Integer named = byName.getOrDefault(name, all).floor(bar);
    return named != null ? named : Objects.requireNonNullElse(all.floor(bar), -1);
  }

  /** The target of a jump forward from a bar; -1 if there is none. */
  int after(int bar, String name) {
    Integer named = byName.getOrDefault(name, all).higher(bar);
    return named != null ? named : Objects.requireNonNullElse(all.higher(bar), -1);
  }
}
