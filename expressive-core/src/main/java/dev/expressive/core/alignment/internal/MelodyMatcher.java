package dev.expressive.core.alignment.internal;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.NeedlemanWunsch;
import dev.expressive.core.performance.PlayedNote;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Matches the notes of two takes of one melody by {@link NeedlemanWunsch Needleman and Wunsch's
 * search} (1970). A note may differ in pitch, as between major and minor, and a short note costs
 * little to leave out. The unit of cost is one wholly wrong pitch.
 */
public final class MelodyMatcher {
  /**
   * A pitch this far off is wholly wrong, so the semitone between major and minor costs a third.
   */
  private static final double FAR_SEMITONES = 3;

  /**
   * For leaving a note of mean length unmatched. Two gaps cost a little more than a wholly wrong
   * pitch, so a changed note at the right place and of the right length stays matched.
   */
  private static final double GAP_COST = 0.55;

  /**
   * For each twelfth of the piece between two notes' places, up to two twelfths. In a melody of
   * under twelve notes it is for each mean note. It tells repeated pitches apart.
   */
  private static final double PLACE_COST = 0.25;

  /**
   * For each unit in the natural logarithm of the ratio of two notes' lengths, up to 1.5. Place and
   * length together cost 0.875 at most, so they never outweigh a wholly wrong pitch.
   */
  private static final double LENGTH_COST = 0.25;

  /** How many notes a match may lie from where an even pace would put it. It bounds the work. */
  private static final int BAND_NOTES = 300;

  private final Melody reference;
  private final Melody take;

  /**
   * Lengths are in the melody's own mean inter-onset interval, so that tempo does not matter. A
   * place is the share of the melody that comes before a note.
   */
  private static final class Melody {
    final double[] pitches;
    final double[] lengths;
    final double[] places;

    Melody(List<PlayedNote> notes) {
      pitches = notes.stream().mapToDouble(PlayedNote::pitch).toArray();
      double usual = notes.stream().mapToDouble(PlayedNote::ioiSeconds).average().getAsDouble();
      lengths = notes.stream().mapToDouble(note -> note.ioiSeconds() / usual).toArray();
      places = new double[lengths.length];
      for (int i = 1; i < places.length; i++) {
        places[i] = places[i - 1] + lengths[i - 1] / lengths.length;
      }
    }

    /** In proportion to the length, within limits, since a short note is often an ornament. */
    double gapCost(int note) {
      return GAP_COST * Maths.clamp(lengths[note], 0.3, 1.3);
    }

    double meanPitch() {
      return IntStream.range(0, pitches.length).mapToDouble(i -> pitches[i] * lengths[i]).sum()
          / pitches.length;
    }
  }

  /**
   * For each note of the take its match in the reference, or -1; and how well they agree, from 0 to
   * 1.
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  public record Result(int[] matches, double agreement) {}

  private MelodyMatcher(List<PlayedNote> reference, List<PlayedNote> take) {
    this.reference = new Melody(reference);
    this.take = new Melody(take);
  }

  /**
   * Neither melody is empty. The take may be transposed: where the mean pitches differ, it is also
   * tried at the reference's, and that result is used if it agrees clearly better.
   */
  public static Result match(List<PlayedNote> reference, List<PlayedNote> take) {
    MelodyMatcher matcher = new MelodyMatcher(reference, take);
    Result plain = matcher.search(0);
    double apart = matcher.take.meanPitch() - matcher.reference.meanPitch();
    Result moved = Math.abs(apart) > 0.3 ? matcher.search(apart) : plain;
    return moved.agreement() > plain.agreement() + 0.1 ? moved : plain;
  }

  private Result search(double transposition) {
    int rows = take.pitches.length;
    int columns = reference.pitches.length;
    int band = BAND_NOTES + Math.abs(rows - columns);
    if ((long) rows * Math.min(columns, 2 * band) > 200_000_000) {
      throw new ExpressiveException("is too long to align with a take of so different a length");
    }
    NeedlemanWunsch.Costs costs =
        new NeedlemanWunsch.Costs() {
          @Override
          public double matched(int note, int referenceNote) {
            return cost(referenceNote, note, transposition);
          }

          @Override
          public double added(int note) {
            return take.gapCost(note);
          }

          @Override
          public double dropped(int referenceNote) {
            return reference.gapCost(referenceNote);
          }
        };
    int[] matches = NeedlemanWunsch.align(rows, columns, band, costs).matches();
    return new Result(matches, agreement(matches, transposition));
  }

  private double cost(int referenceNote, int note, double transposition) {
    double placesApart =
        Math.abs(take.places[note] - reference.places[referenceNote])
            * Math.min(12, take.places.length);
    return Math.min(1, semitonesApart(referenceNote, note, transposition) / FAR_SEMITONES)
        + PLACE_COST * Math.min(2, placesApart)
        + LENGTH_COST
            * Math.min(
                1.5, Math.abs(Math.log(take.lengths[note] / reference.lengths[referenceNote])));
  }

  /** Analysis can miss a pitch by an octave, so that counts little. */
  private double semitonesApart(int referenceNote, int note, double transposition) {
    double apart = Math.abs(take.pitches[note] - transposition - reference.pitches[referenceNote]);
    return Math.min(apart, 0.5 + Math.abs(apart - 12));
  }

  /**
   * The share of both melodies' time that is at the other's pitch. An unmatched note is compared
   * with its neighbours' matches and counts half, since one take may have two notes where the other
   * has one.
   */
  private double agreement(int[] matches, double transposition) {
    double agreed = 0;
    int lastNote = -1;
    int lastMatch = -1;
    for (int note = 0; note < matches.length; note++) {
      int match = matches[note];
      if (match >= 0) {
        agreed +=
            (take.lengths[note] / matches.length
                    + reference.lengths[match] / reference.lengths.length)
                * closeness(match, note, transposition);
        for (int added = Math.max(lastNote + 1, note - 2); added < note; added++) {
          agreed +=
              take.lengths[added]
                  / matches.length
                  * Math.max(
                      closeness(match, added, transposition),
                      closeness(Math.max(0, lastMatch), added, transposition))
                  / 2;
        }
        for (int dropped = Math.max(lastMatch + 1, match - 2); dropped < match; dropped++) {
          agreed +=
              reference.lengths[dropped]
                  / reference.lengths.length
                  * Math.max(
                      closeness(dropped, note, transposition),
                      closeness(dropped, Math.max(0, lastNote), transposition))
                  / 2;
        }
        lastNote = note;
        lastMatch = match;
      }
    }
    return agreed / 2;
  }

  /** 1 in tune, about a half a semitone away, 0 from a tone away. */
  private double closeness(int referenceNote, int note, double transposition) {
    return Maths.clamp((1.9 - semitonesApart(referenceNote, note, transposition)) / 1.4, 0, 1);
  }
}
