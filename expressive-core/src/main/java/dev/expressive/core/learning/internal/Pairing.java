package dev.expressive.core.learning.internal;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.alignment.internal.Correspondence;
import dev.expressive.core.internal.Names;
import dev.expressive.core.learning.Take;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * An expressive take beside a neutral one of the same performer and piece.
 *
 * @param label the take's label, as it was first spelled
 */
public record Pairing(String label, Take take, Take neutral, Correspondence notes) {
  /**
   * Every expressive take with each of its neutral ones, or an error that names the take at fault.
   */
  public static List<Pairing> allOf(List<Take> takes) {
    List<Take> expressive = takes.stream().filter(take -> !take.isNeutral()).toList();
    if (expressive.isEmpty()) {
      throw new ExpressiveException(
          "there is nothing to learn: no take has another label than neutral");
    }
    takes.stream()
        .filter(take -> take.performance().notes().isEmpty())
        .findFirst()
        .ifPresent(
            take -> {
              throw new ExpressiveException(take + ": has no notes");
            });
    List<String> labels = expressive.stream().map(Take::label).toList();
    List<Pairing> pairings = new ArrayList<>();
    for (Take take : expressive) {
      for (Take neutral : neutralsOf(take, takes)) {
        pairings.add(of(Names.require("label", take.label(), labels), take, neutral));
      }
    }
    return pairings;
  }

  /** Aligns the two, or names them if they are of different music. */
  public static Pairing of(String label, Take take, Take neutral) {
    try {
      return new Pairing(
          label, take, neutral, Correspondence.between(neutral.performance(), take.performance()));
    } catch (ExpressiveException e) {
      throw new ExpressiveException(take + ": " + e.getMessage() + " (" + neutral + ")", e);
    }
  }

  /** Whether they are of one performer and piece, and both recordings or both MIDI. */
  public static boolean areComparable(Take one, Take other) {
    return shareSource(one, other)
        && one.performance().isRecorded() == other.performance().isRecorded();
  }

  private static boolean shareSource(Take one, Take other) {
    return Names.same(one.performer(), other.performer()) && Names.same(one.piece(), other.piece());
  }

  public static Map<String, List<Pairing>> byLabel(List<Pairing> pairings) {
    return pairings.stream()
        .collect(Collectors.groupingBy(Pairing::label, LinkedHashMap::new, Collectors.toList()));
  }

  private static List<Take> neutralsOf(Take take, List<Take> takes) {
    List<Take> own =
        takes.stream().filter(other -> other.isNeutral() && shareSource(take, other)).toList();
    List<Take> alike = own.stream().filter(other -> areComparable(take, other)).toList();
    if (own.isEmpty()) {
      throw new ExpressiveException(
          take
              + ": there is no take labelled neutral of the same performer and piece to measure it against");
    } else if (alike.isEmpty()) {
      throw new ExpressiveException(
          take + ": it and its neutral take must both be recordings, or both MIDI");
    }
    return alike;
  }
}
