package dev.expressive.core.alignment;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.alignment.internal.Aligner;
import dev.expressive.core.alignment.internal.MelodyMatcher;
import dev.expressive.core.alignment.internal.Onsets;
import dev.expressive.core.alignment.internal.RisingSubsequence;
import dev.expressive.core.internal.Chords;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Require;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.score.Note;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Two takes of the same music, matched note for note and moment for moment. One is the reference,
 * and the other is called the take. Immutable.
 *
 * <pre>{@code
 * TakeAlignment alignment = TakeAlignment.between(neutral, sad);
 * double seconds = alignment.takeSecondsAt(10); // when sad is where neutral is at 10 s
 * }</pre>
 *
 * <p>To match a performance with its score, use {@link Alignment}.
 */
public final class TakeAlignment {
  /**
   * In a short melody a few changed notes are a large share. So the agreement that is asked for
   * rises from the short value at this many notes to the long value at twice as many.
   */
  private static final int SHORT_LINE_NOTES = 16;

  /** Agreement is the share of two melodies' time that is at the same pitch, from 0 to 1. */
  private static final double LEAST_SHORT_AGREEMENT = 0.45;

  private static final double LEAST_LONG_AGREEMENT = 0.68;

  /**
   * In music with chords, the share of the take's notes that must match. Other music in the same
   * key matches up to about a half.
   */
  private static final double LEAST_SHARE_OF_KEYS = 0.6;

  private final int[] matches;
  private final double[] referenceSeconds;
  private final double[] takeSeconds;

  private TakeAlignment(Performance reference, Performance take, int[] matches) {
    this.matches = matches;
    List<List<Integer>> chords = new ArrayList<>();
    int[] pairs =
        IntStream.range(0, matches.length)
            .filter(note -> matches[note] >= 0)
            .boxed()
            .sorted(Comparator.comparingInt(note -> matches[note]))
            .mapToInt(note -> note)
            .toArray();
    IntToDoubleFunction referenceOnset =
        note -> reference.notes().get(matches[note]).onsetSeconds();
    for (int note : pairs) {
      if (chords.isEmpty()
          || referenceOnset.applyAsDouble(note)
                  - referenceOnset.applyAsDouble(chords.get(chords.size() - 1).get(0))
              > Chords.SPREAD_SECONDS) {
        chords.add(new ArrayList<>());
      }
      chords.get(chords.size() - 1).add(note);
    }
    double[] inTake =
        chords.stream()
            .mapToDouble(
                chord ->
                    Maths.median(
                        chord.stream()
                            .mapToDouble(note -> take.notes().get(note).onsetSeconds())
                            .toArray()))
            .toArray();
    int[] kept = RisingSubsequence.longestRising(inTake);
    takeSeconds = Arrays.stream(kept).mapToDouble(chord -> inTake[chord]).toArray();
    referenceSeconds =
        Arrays.stream(kept)
            .mapToDouble(
                chord ->
                    Maths.median(
                        chords.get(chord).stream()
                            .mapToDouble(referenceOnset::applyAsDouble)
                            .toArray()))
            .toArray();
  }

  /**
   * Aligns two takes: through their score if both have the same one, else directly. The take may
   * add, drop or change notes.
   *
   * @throws ExpressiveException if they are not of the same music
   */
  public static TakeAlignment between(Performance reference, Performance take) {
    if (reference.notes().isEmpty() || take.notes().isEmpty()) {
      throw new ExpressiveException(
          take.notes().isEmpty() ? "has no notes" : "its reference has no notes");
    }
    if (reference.score().isPresent() && reference.score().equals(take.score())) {
      return new TakeAlignment(reference, take, throughScore(reference, take));
    }
    Onsets chords = Onsets.of(reference.notes());
    // Where over a tenth of the notes join a chord, the music is not one melody.
    if (chords.count() < 0.9 * reference.notes().size()) {
      int[] matches = new Aligner(chords, take.notes()).lastSlots();
      require(
          Arrays.stream(matches).filter(match -> match >= 0).count() / (double) matches.length,
          LEAST_SHARE_OF_KEYS);
      return new TakeAlignment(reference, take, matches);
    }
    MelodyMatcher.Result line = MelodyMatcher.match(reference.notes(), take.notes());
    double evidence =
        Math.min(
            1,
            Math.max(0, Math.max(reference.notes().size(), take.notes().size()) - SHORT_LINE_NOTES)
                / (double) SHORT_LINE_NOTES);
    require(line.agreement(), Maths.between(LEAST_SHORT_AGREEMENT, LEAST_LONG_AGREEMENT, evidence));
    return new TakeAlignment(reference, take, line.matches());
  }

  /**
   * The index in the reference's notes of the note that matches one of the take's, or empty for a
   * note that the take added.
   *
   * @param note an index in the take's {@link Performance#notes() notes}
   * @throws ExpressiveException if the take has no such note
   */
  public OptionalInt referenceOf(int note) {
    Require.between(note, 0, matches.length - 1, "a note's index");
    return matches[note] < 0 ? OptionalInt.empty() : OptionalInt.of(matches[note]);
  }

  /** The onsets that both takes have, as rising times in the reference, one for a chord. A copy. */
  public double[] referenceSeconds() {
    return referenceSeconds.clone();
  }

  /**
   * The time at which the take reaches the place in the music that the reference reaches at the
   * given time. It is linear between the onsets that both have, and goes on at the nearest tempo
   * beyond them.
   *
   * @throws ExpressiveException if the time is not finite
   */
  public double takeSecondsAt(double seconds) {
    Require.finite(seconds, "a time");
    if (referenceSeconds.length < 2) {
      return referenceSeconds.length == 0
          ? seconds
          : seconds - referenceSeconds[0] + takeSeconds[0];
    }
    int index =
        Maths.clamp(Maths.floorIndex(referenceSeconds, seconds), 0, referenceSeconds.length - 2);
    return Maths.between(
        takeSeconds[index],
        takeSeconds[index + 1],
        (seconds - referenceSeconds[index])
            / (referenceSeconds[index + 1] - referenceSeconds[index]));
  }

  private static void require(double share, double least) {
    if (share < least) {
      throw new ExpressiveException(
          "is not the same music as its reference: only "
              + Math.round(100 * share)
              + "% of their notes agree");
    }
  }

  private static int[] throughScore(Performance reference, Performance take) {
    Map<Integer, Integer> byWritten = new HashMap<>();
    for (int i = reference.notes().size() - 1; i >= 0; i--) {
      byWritten.put(reference.notes().get(i).written().map(Note::index).orElse(-1), i);
    }
    byWritten.remove(-1);
    return take.notes().stream()
        .mapToInt(
            note -> note.written().map(written -> byWritten.remove(written.index())).orElse(-1))
        .toArray();
  }
}
