package dev.expressive.core.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects what a lenient read passed over: one line for each kind, with its first place. */
public final class Warnings {
  private final Map<String, String> firstPlaces = new LinkedHashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();

  public void add(String place, String what) {
    firstPlaces.putIfAbsent(what, place);
    counts.merge(what, 1, Integer::sum);
  }

  public List<String> toList() {
    List<String> lines = new ArrayList<>();
    firstPlaces.forEach(
        (what, place) -> {
          int more = counts.getOrDefault(what, 1) - 1;
          lines.add(place + ": " + what + (more > 0 ? " (and " + more + " more)" : ""));
        });
    return List.copyOf(lines);
  }
}
