package dev.expressive.core.musicxml;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Meaning;
import dev.expressive.core.score.Cue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Finds the movements of a file, which MusicXML has no element for. One starts where the bars are
 * numbered afresh, or where a heading follows a final barline. A trio, a variation or a coda may
 * look the same, and stays with what it belongs to.
 */
final class MovementFinder {
  /** How many movements back a da capo that names its dance may lead. */
  private static final int NAMED_REACH = 2;

  /** The bars of one movement. */
  record Found(List<WrittenBar> bars, String title) {}

  private MovementFinder() {}

  static List<Found> find(List<WrittenBar> bars) {
    List<Integer> starts = new ArrayList<>(List.of(0));
    int number = bars.isEmpty() ? -1 : bars.get(0).ordinal();
    for (int index = 1; index < bars.size(); index++) {
      if (looksLikeStart(bars.get(index - 1), bars.get(index), number)) {
        starts.add(index);
      }
      number = bars.get(index).ordinal() < 0 ? number : bars.get(index).ordinal();
    }
    starts.add(bars.size());
    List<Integer> kept = new ArrayList<>(List.of(0));
    for (int i = 1; i + 1 < starts.size(); i++) {
      int start = starts.get(i);
      List<WrittenBar> next = bars.subList(start, starts.get(i + 1));
      int named = namedStart(bars, kept, start, next);
      if (named >= 0 || belongsTo(bars.subList(kept.get(kept.size() - 1), start), next)) {
        kept.stream()
            .filter(each -> named >= 0 && each > named)
            .forEach(each -> bars.get(each).opensSection = true);
        kept.removeIf(each -> named >= 0 && each > named);
        bars.get(start).opensSection = next.stream().anyMatch(bar -> bar.signposts.daCapo);
      } else {
        kept.add(start);
      }
    }
    kept.add(bars.size());
    return IntStream.range(1, kept.size())
        .mapToObj(i -> bars.subList(kept.get(i - 1), kept.get(i)))
        .map(own -> new Found(own, own.isEmpty() ? "" : Headings.titleOf(own.get(0))))
        .collect(toList());
  }

  /** The bar of an earlier movement that the next bars' da capo names; else -1. */
  private static int namedStart(
      List<WrittenBar> bars, List<Integer> kept, int start, List<WrittenBar> next) {
    if (hasOwnEnd(next) || isNumbered(next.get(0))) {
      return -1;
    }
    int from = kept.get(Math.max(0, kept.size() - NAMED_REACH));
    return IntStream.range(start, start + next.size())
        .filter(index -> bars.get(index).signposts.daCapo)
        .limit(1)
        .map(jump -> Headings.namedBy(bars.subList(from, jump + 1), jump - from))
        .filter(named -> named >= 0 && from + named < start)
        .map(named -> from + named)
        .findFirst()
        .orElse(-1);
  }

  private static boolean looksLikeStart(WrittenBar before, WrittenBar bar, int lastNumber) {
    boolean afresh =
        bar.ordinal() >= 0
            && bar.ordinal() <= 1
            && (bar.ordinal() < lastNumber
                || (bar.ordinal() == lastNumber && before.finalBarAtEnd));
    boolean closed = before.isClosed();
    if ((!afresh && !closed)
        || bar.signposts.ending != null
        || bar.notes.stream().anyMatch(note -> note.tiedBack && note.quarter == 0)) {
      return false;
    }
    boolean timed =
        bar.says(Meaning.TEMPO)
            || bar.says(Meaning.FORM)
            || bar.cues.stream().anyMatch(cue -> cue.cue().kind() == Cue.Kind.TEMPO);
    if (afresh) {
      return closed || timed || bar.metre != null;
    }
    boolean ended = before.finalBarAtEnd && before.signposts.repeatTimes == 0;
    boolean numbered = Headings.numbersOf(bar).findAny().isPresent();
    return (ended && (timed || (numbered && bar.metre != null)))
        || (numbered && timed && bar.metre != null);
  }

  /** Whether what looks like a movement goes on with the one before. */
  private static boolean belongsTo(List<WrittenBar> before, List<WrittenBar> bars) {
    WrittenBar first = bars.get(0);
    if (before.get(0).says(Meaning.INTRODUCTION) && !before.get(before.size() - 1).finalBarAtEnd) {
      return true;
    } else if (isNumbered(first)) {
      return false;
    } else if (Headings.isSection(first) || first.signposts.coda != null) {
      return true;
    }
    // The middle of an aria goes on with its bar numbers, and is not headed as a dance is.
    boolean goesOn = first.ordinal() > 1 && !first.says(Meaning.FORM);
    boolean endAwaited =
        (goesOn || has(before, signs -> signs.fine || signs.toCoda != null))
            && !has(before, Signposts::jumpsBack);
    return (has(bars, signs -> signs.daCapo) && !hasOwnEnd(bars) && endAwaited)
        || (has(bars, signs -> signs.dalSegno != null)
            && !has(bars, signs -> signs.segno != null)
            && has(before, signs -> signs.segno != null));
  }

  private static boolean hasOwnEnd(List<WrittenBar> bars) {
    return has(bars, signs -> signs.fine || signs.toCoda != null)
        || bars.stream().skip(1).anyMatch(Headings::isSection);
  }

  private static boolean isNumbered(WrittenBar bar) {
    return Headings.numbersOf(bar).anyMatch(text -> text.length() > 3);
  }

  private static boolean has(List<WrittenBar> bars, Predicate<Signposts> sign) {
    return bars.stream().anyMatch(bar -> sign.test(bar.signposts));
  }
}
