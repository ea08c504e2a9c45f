package dev.expressive.emt.internal.synthesis;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.Vibrato;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Decides which notes get a term's vibrato, and how much (Yang and others 2016, section 2.1). */
public final class VibratoSynthesis {
  private VibratoSynthesis() {}

  /** A share of the notes (equation 1), longest first. */
  public static <T> List<T> notesWithVibrato(
      List<T> notes, ToDoubleFunction<T> length, double share) {
    return notes.stream()
        .sorted(Comparator.comparingDouble(length).reversed())
        .limit(Math.round(share * notes.size()))
        .collect(toList());
  }

  /**
   * Below an amount of 1, the player's own vibrato fades as the term's grows. Null is no vibrato.
   *
   * @param wanted the term's vibrato, with its extent already scaled by the amount
   */
  public static @Nullable Vibrato blend(
      @Nullable Vibrato own, @Nullable Vibrato wanted, double amount) {
    if (own == null || amount >= 1) {
      return wanted;
    }
    double left = (1 - amount) * own.extentSemitones();
    return wanted == null
        ? new Vibrato(own.rateHz(), left)
        : new Vibrato(
            Maths.between(own.rateHz(), wanted.rateHz(), amount), left + wanted.extentSemitones());
  }
}
