package dev.expressive.core.score;

import dev.expressive.core.internal.DynamicSign;
import dev.expressive.core.internal.Meaning;
import dev.expressive.core.internal.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds which part of an ensemble has the melody in each bar. A part stands out when it is sung,
 * high, marked louder than the others or "solo", and moves as a tune does instead of repeating a
 * figure. The parts chosen are those that stand out most in all, with a cost for each handover
 * (Viterbi's search).
 */
final class LeadFinder {
  // Weights, in units of salience for one bar. They were set by reading songs and quartets.
  private static final double SUNG = 3;
  private static final double SOLO = 1.5;
  private static final double PER_OCTAVE = 0.7;
  private static final double PER_DYNAMIC_STEP = 0.5;
  private static final double TUNEFUL = 1.5;
  private static final double PLUCKED = -0.4;
  private static final double HANDOVER = 0.6;

  /** Of a part that rests: far below any that plays. */
  private static final double SILENT = -100;

  private static final double DYNAMIC_STEP_VELOCITY = 12;
  private static final double SOLO_BARS = 4;

  private final Score score;
  private final double[] levels;
  private final double[] soloUntil;
  private int nextCue;

  private LeadFinder(Score score) {
    this.score = score;
    levels = new double[score.parts().size()];
    soloUntil = new double[levels.length];
    Arrays.fill(levels, DynamicSign.UNMARKED_VELOCITY);
  }

  /** One bar's end of the best path that reaches a part there. */
  private record Path(int part, double total, Bar bar, @Nullable Path before) {}

  /** The notes of the leading part of each bar, grace notes and percussion apart. */
  static BitSet leadingNotes(Score score) {
    LeadFinder finder = new LeadFinder(score);
    Map<Integer, Path> paths = Map.of();
    Path best = null;
    for (Bar bar : score.bars()) {
      Map<Integer, Path> next = new TreeMap<>();
      for (Map.Entry<Integer, Double> salience : finder.saliences(bar).entrySet()) {
        Path stays = paths.get(salience.getKey());
        double changed = best == null ? 0 : best.total() - HANDOVER;
        double held = stays == null ? changed + SILENT : stays.total();
        double total = Math.max(held, changed) + salience.getValue();
        next.put(
            salience.getKey(),
            new Path(salience.getKey(), total, bar, held >= changed ? stays : best));
      }
      if (!next.isEmpty()) {
        paths = next;
        best = Collections.max(next.values(), Comparator.comparingDouble(Path::total));
      }
    }
    BitSet leading = new BitSet();
    for (Path path = best; path != null; path = path.before()) {
      for (Note note : score.notesBetween(path.bar().quarter(), path.bar().endQuarter())) {
        leading.set(note.index(), note.part() == path.part() && Voices.isPitched(score, note));
      }
    }
    return leading;
  }

  private Map<Integer, Double> saliences(Bar bar) {
    readCuesUntil((bar.quarter() + bar.endQuarter()) / 2);
    Map<Integer, List<Note>> lines = new TreeMap<>();
    for (Note note : score.notesBetween(bar.quarter(), bar.endQuarter())) {
      if (Voices.isPitched(score, note)) {
        List<Note> line = lines.computeIfAbsent(note.part(), part -> new ArrayList<>());
        Note last = line.isEmpty() ? null : line.get(line.size() - 1);
        if (last != null && last.quarter() == note.quarter()) {
          line.set(line.size() - 1, note);
        } else if (last == null
            || note.pitch() >= last.pitch()
            || note.quarter() >= last.endQuarter()) {
          line.add(note);
        }
      }
    }
    Map<Integer, Double> saliences = new TreeMap<>();
    lines.forEach((part, line) -> saliences.put(part, salienceOf(part, line, bar)));
    return saliences;
  }

  private double salienceOf(int part, List<Note> line, Bar bar) {
    Family family = score.familyOf(line.get(0));
    double pitch = line.stream().mapToDouble(Note::pitch).average().getAsDouble();
    double level = line.get(0).velocity().orElse(levels[part]);
    return (family == Family.SUNG ? SUNG : family == Family.PLUCKED ? PLUCKED : 0)
        + (soloUntil[part] > bar.quarter() ? SOLO : 0)
        + PER_OCTAVE * pitch / 12
        + PER_DYNAMIC_STEP * level / DYNAMIC_STEP_VELOCITY
        + TUNEFUL * tunefulness(line, bar);
  }

  /** From 0 for one pitch, to 1 for a line that fills the bar with steps to new pitches. */
  private static double tunefulness(List<Note> line, Bar bar) {
    long pitches = line.stream().mapToInt(Note::key).distinct().count();
    long steps =
        IntStream.range(1, line.size())
            .map(i -> Math.abs(line.get(i).key() - line.get(i - 1).key()))
            .filter(semitones -> semitones == 1 || semitones == 2)
            .count();
    double filled = Math.min(1, line.stream().mapToDouble(Note::quarters).sum() / bar.quarters());
    double variety = Math.min(1, (pitches - 1) / 2.0) * Math.sqrt((double) pitches / line.size());
    return 0.5 * variety + 0.25 * Math.min(1, steps / 2.0) * variety + 0.25 * filled;
  }

  private void readCuesUntil(double quarter) {
    List<Cue> cues = score.cues();
    for (; nextCue < cues.size() && cues.get(nextCue).quarter() <= quarter; nextCue++) {
      Cue cue = cues.get(nextCue);
      int part = cue.part().orElse(-1);
      if (cue.kind() == Cue.Kind.MOVEMENT) {
        Arrays.fill(levels, DynamicSign.UNMARKED_VELOCITY);
      } else if (part >= 0 && cue.kind() == Cue.Kind.DYNAMIC) {
        levels[part] =
            cue.text().isEmpty()
                ? cue.value()
                : DynamicSign.velocityOf(cue.text()).orElse(levels[part]);
      } else if (part >= 0
          && cue.kind() == Cue.Kind.WORDS
          && Words.of(cue.text()).means(Meaning.SOLO)) {
        double bars = SOLO_BARS * score.barAt(cue.quarter()).metre().barQuarters();
        soloUntil[part] = Math.max(cue.endQuarter(), cue.quarter() + bars);
      }
    }
  }
}
