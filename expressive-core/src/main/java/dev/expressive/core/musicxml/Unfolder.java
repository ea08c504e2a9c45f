package dev.expressive.core.musicxml;

import dev.expressive.core.internal.Quarters;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Metre;
import dev.expressive.core.score.Part;
import dev.expressive.core.score.Score;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Lays the written bars out in playing order, as a score's bars, notes and cues. */
final class Unfolder {
  private final WrittenScore written;
  private final Score.Builder score = Score.builder();
  private final Ties ties = new Ties();
  private final Spans spans = new Spans(score::add);
  private final Metre[] metres;
  private final int[] keys;
  private final int[] drumParts;
  private final boolean smallNotesSound;

  private Unfolder(WrittenScore written) {
    this.written = written;
    metres = new Metre[written.bars.size()];
    keys = new int[metres.length];
    for (int i = 0; i < metres.length; i++) {
      WrittenBar bar = written.bars.get(i);
      metres[i] = Objects.requireNonNullElse(bar.metre, i == 0 ? Metre.COMMON : metres[i - 1]);
      keys[i] = Objects.requireNonNullElse(bar.fifths, i == 0 ? 0 : keys[i - 1]);
    }
    drumParts = addParts();
    smallNotesSound =
        written.parts.size() <= 2
            && written.parts.stream().allMatch(part -> part.part().isKeyboard());
  }

  static Score unfold(WrittenScore written, int[] order) {
    Unfolder unfolder = new Unfolder(written);
    unfolder.addBars(order);
    unfolder.ties.addTo(unfolder.score);
    written.warnings.toList().forEach(unfolder.score::warn);
    return unfolder.score.title(written.title).build();
  }

  /** Gives for each part the one that takes its unpitched notes: a new one if it has both kinds. */
  private int[] addParts() {
    BitSet pitched = new BitSet();
    BitSet unpitched = new BitSet();
    written.bars.forEach(
        bar -> bar.notes.forEach(note -> (note.unpitched ? unpitched : pitched).set(note.part)));
    int[] drums = IntStream.range(0, written.parts.size()).toArray();
    List<Part> extra = new ArrayList<>();
    for (int i = 0; i < drums.length; i++) {
      Part part = written.parts.get(i).part();
      score.add(unpitched.get(i) && !pitched.get(i) ? part.asPercussion() : part);
      if (unpitched.get(i) && pitched.get(i)) {
        drums[i] = drums.length + extra.size();
        extra.add(part.asPercussion());
      }
    }
    extra.forEach(score::add);
    return drums;
  }

  private void addBars(int[] order) {
    double[] firstPlayed = new double[metres.length];
    Arrays.fill(firstPlayed, -1);
    double start = 0;
    int previous = -1;
    for (int index : order) {
      WrittenBar bar = written.bars.get(index);
      firstPlayed[index] = firstPlayed[index] < 0 ? start : firstPlayed[index];
      if (index <= previous) {
        spans.closeAll();
        score.add(Cue.returnTo(start, firstPlayed[index]));
      } else if (previous >= 0
          && (bar.signposts.repeatStart || endsSection(written.bars.get(previous)))) {
        score.add(Cue.section(start));
      }
      double quarters = bar.filledQuarters > 0 ? bar.filledQuarters : metres[index].barQuarters();
      score.metre(metres[index]).key(keys[index]).bar(bar.number, quarters);
      double end = Quarters.snap(start + quarters);
      addContent(bar, start, end);
      start = end;
      previous = index;
    }
    spans.closeAll();
  }

  private static boolean endsSection(WrittenBar bar) {
    return bar.doubleBarAtEnd || bar.signposts.repeatTimes > 0;
  }

  private void addContent(WrittenBar bar, double start, double end) {
    bar.notes.sort(Comparator.comparingDouble(note -> note.quarter));
    for (WrittenNote note : bar.notes) {
      if (!note.cueSized || smallNotesSound) {
        ties.add(note, note.unpitched ? drumParts[note.part] : note.part, start);
      }
    }
    bar.cues.forEach(cue -> score.add(cue.movedTo(start + cue.quarter())));
    spans.addBar(bar.edges, start, end);
    if (bar.fermataAtEnd) {
      score.add(Cue.fermata(end, end));
    }
  }
}
