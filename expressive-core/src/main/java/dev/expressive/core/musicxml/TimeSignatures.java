package dev.expressive.core.musicxml;

import dev.expressive.core.internal.Decimals;
import dev.expressive.core.score.Metre;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads time signatures, also additive ones such as 3+2 over 8, or 3/8 + 2/4. */
final class TimeSignatures {
  private TimeSignatures() {}

  /** Null for none, or one that makes no sense: bars take their length from their notes anyway. */
  static @Nullable Metre read(Element time) {
    List<Element> counts = time.children("beats");
    List<Element> units = time.children("beat-type");
    double wholes = 0;
    double finest = 1;
    for (int i = 0; i < Math.min(counts.size(), units.size()); i++) {
      double unit = Decimals.parse(units.get(i).text()).orElse(0);
      for (String term : counts.get(i).text().split("\\+", -1)) {
        wholes += Decimals.parse(term).orElse(0) / unit;
      }
      finest = Math.max(finest, unit);
    }
    double count = Math.rint(wholes * finest);
    return count >= 1 && count <= 1024 && finest <= 1024
        ? new Metre((int) count, (int) finest)
        : null;
  }
}
