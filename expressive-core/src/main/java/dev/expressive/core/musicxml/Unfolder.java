package dev.expressive.core.musicxml;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Meaning;
import dev.expressive.core.internal.Quarters;
import dev.expressive.core.internal.Words;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Metre;
import dev.expressive.core.score.Score;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Lays the written bars out in playing order, as a score's bars, notes and cues. */
final class Unfolder {
  /** Shorter than any note that would start in it. */
  private static final double MOMENT_QUARTERS = 1.0 / 64;

  private final WrittenScore written;
  private final Score.Builder score = Score.builder();
  private final Ties ties = new Ties();
  private final Spans spans = new Spans(score::add);
  private final MixerHistory mixers = new MixerHistory();
  private final PartList parts;
  private final Map<WrittenBar, Signature> signatures = new HashMap<>();
  private double start;
  private boolean hasChord;

  private record Signature(Metre metre, KeySignature key) {}

  private Unfolder(WrittenScore written) {
    this.written = written;
    Signature signature = new Signature(Metre.COMMON, KeySignature.NONE);
    for (WrittenBar bar : written.bars) {
      signature =
          new Signature(
              Objects.requireNonNullElse(bar.metre, signature.metre()),
              Objects.requireNonNullElse(bar.key, signature.key()));
      signatures.put(bar, signature);
    }
    parts = new PartList(written, score, this::add);
  }

  private void add(Cue cue) {
    score.add(cue);
    mixers.record(cue);
  }

  static Score unfold(WrittenScore written, boolean takeRepeats) {
    List<MovementFinder.Found> movements = MovementFinder.find(written.bars);
    List<List<Visit>> orders =
        movements.stream()
            .map(each -> PlayingOrder.of(written, each.bars(), takeRepeats))
            .collect(toList());
    Unfolder unfolder = new Unfolder(written);
    for (int i = 0; i < movements.size(); i++) {
      if (movements.size() > 1) {
        unfolder.score.movement(movements.get(i).title());
      }
      PassWords.mark(written, movements.get(i).bars(), orders.get(i), takeRepeats);
      unfolder.addBars(movements.get(i).bars(), orders.get(i));
    }
    unfolder.ties.addTo(unfolder.score);
    written.warnings.toList().forEach(unfolder.score::warn);
    return unfolder.score.title(written.title).build();
  }

  private void addBars(List<WrittenBar> bars, List<Visit> order) {
    double[] firstPlayed = new double[bars.size()];
    Verses verses = new Verses(bars, order);
    int previous = -1;
    for (int i = 0; i < order.size(); i++) {
      Visit visit = order.get(i);
      int index = visit.index();
      WrittenBar bar = bars.get(index);
      firstPlayed[index] = visit.count() == 1 ? start : firstPlayed[index];
      if (index <= previous) {
        spans.closeAll();
        score.add(Cue.returnTo(start, firstPlayed[index]));
        mixers.restoring(start, firstPlayed[index]).forEach(this::add);
      } else if (previous >= 0 && (bar.signposts.repeatStart || endsSection(bars.get(previous)))) {
        score.add(Cue.section(start));
      }
      Signature signature = Objects.requireNonNull(signatures.get(bar));
      double quarters =
          bar.filledQuarters > 0 ? bar.filledQuarters : signature.metre().barQuarters();
      score
          .metre(signature.metre())
          .key(signature.key().fifths(), signature.key().minor())
          .bar(bar.number, quarters);
      double end = Quarters.snap(start + quarters);
      boolean goesOn = i + 1 < order.size() && order.get(i + 1).index() > index;
      addCues(bar, visit, verses, quarters, goesOn);
      addNotes(bar, visit);
      spans.addBar(bar.edges, start, end);
      if (bar.fermataAtEnd) {
        score.add(Cue.fermata(end, end));
      }
      start = end;
      previous = index;
    }
    spans.closeAll();
    verses.warnOfUnsung(written);
  }

  private static boolean endsSection(WrittenBar bar) {
    return bar.doubleBarAtEnd || bar.signposts.repeatTimes > 0;
  }

  private void addCues(
      WrittenBar bar, Visit visit, Verses verses, double quarters, boolean goesOn) {
    for (WrittenCue each : bar.cues) {
      Cue cue = each.cue();
      if (each.passes().has(visit) && verses.isSung(each, visit)) {
        Cue placed = cue.movedTo(start + placeOf(cue, quarters, goesOn));
        add(placed);
        parts.copyToDrums(placed).ifPresent(score::add);
        hasChord |= cue.kind() == Cue.Kind.CHORD;
      }
    }
  }

  /** "Attacca" or a hairpin's goal at the last barline belongs to the music before it. */
  private static double placeOf(Cue cue, double barQuarters, boolean goesOn) {
    if (cue.quarter() < barQuarters) {
      return cue.quarter();
    } else if (cue.kind() == Cue.Kind.WORDS && Words.of(cue.text()).means(Meaning.ATTACCA)) {
      return barQuarters / 2;
    }
    return cue.kind() == Cue.Kind.DYNAMIC && !goesOn
        ? Math.max(barQuarters / 2, barQuarters - MOMENT_QUARTERS)
        : cue.quarter();
  }

  private void addNotes(WrittenBar bar, Visit visit) {
    bar.notes.sort(Comparator.comparingDouble(note -> note.quarter));
    for (WrittenNote note : bar.notes) {
      if (parts.isHeard(note) && note.passes.has(visit)) {
        ties.add(note, parts.indexOf(note), start);
        if (!hasChord && note.marks.contains(Mark.SLASH)) {
          written.warn(bar, "slashes with no chord symbol before them are silent");
        }
      }
    }
  }
}
