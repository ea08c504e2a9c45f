package dev.expressive.core.score;

import dev.expressive.core.internal.Maths;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** The written tempo at every place. Each movement finds its own: see {@link MovementTempos}. */
final class TempoPlan {
  private final NavigableMap<Double, Double> tempos = new TreeMap<>();
  private final BitSet marked = new BitSet();
  private final Set<Cue> headings = new HashSet<>();
  private final List<OpenTempo> open = new ArrayList<>();
  private final double[] quarters;
  private final double[] seconds;
  private final double[] secondsPerQuarter;

  TempoPlan(Score score) {
    for (Movement movement : score.movements()) {
      MovementTempos own = new MovementTempos(score, movement);
      own.tempos().forEach((quarter, pace) -> tempos.put(quarter, pace.tempo()));
      open.addAll(OpenTempo.allOf(movement, own.tempos()));
      marked.set(movement.number(), own.isMarked());
      headings.addAll(own.headings());
    }
    quarters = tempos.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    secondsPerQuarter = tempos.values().stream().mapToDouble(tempo -> 60 / tempo).toArray();
    seconds = new double[quarters.length];
    for (int i = 1; i < quarters.length; i++) {
      seconds[i] = seconds[i - 1] + (quarters[i] - quarters[i - 1]) * secondsPerQuarter[i - 1];
    }
  }

  NavigableMap<Double, Double> tempos() {
    return Collections.unmodifiableNavigableMap(tempos);
  }

  List<OpenTempo> open() {
    return Collections.unmodifiableList(open);
  }

  boolean isMarked(Movement movement) {
    return marked.get(movement.number());
  }

  /** Whether the words name a tempo, or were taken to imply one where they stand. */
  boolean isTempoMark(Cue words, Metre metre) {
    return headings.contains(words) || MovementTempos.statesTempo(words.text(), metre);
  }

  double tempoAt(double quarter) {
    return 60 / secondsPerQuarter[Math.max(0, Maths.floorIndex(quarters, quarter))];
  }

  double secondsAt(double quarter) {
    int index = Math.max(0, Maths.floorIndex(quarters, quarter));
    return seconds[index] + (quarter - quarters[index]) * secondsPerQuarter[index];
  }
}
