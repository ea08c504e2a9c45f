package dev.expressive.core.learning;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.alignment.TakeAlignment;
import dev.expressive.core.internal.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * An expressive take aligned with a neutral take of the same performer and piece. Spaces, terms and
 * timbres are all learned from such pairs. Immutable.
 */
public final class TakePair {
  private final String label;
  private final Take take;
  private final Take neutral;
  private final TakeAlignment alignment;

  private TakePair(String label, Take take, Take neutral) {
    this.label = label;
    this.take = take;
    this.neutral = neutral;
    try {
      alignment = TakeAlignment.between(neutral.performance(), take.performance());
    } catch (ExpressiveException e) {
      throw new ExpressiveException(take + ": " + e.getMessage() + " (" + neutral + ")", e);
    }
  }

  /**
   * Pairs every expressive take with each neutral take of its performer and piece, in the order
   * given. Recordings are paired with recordings, and MIDI with MIDI.
   *
   * @throws ExpressiveException if all takes are neutral, or if one has no notes, no neutral take,
   *     or other music than its neutral take; the message names that take
   */
  public static List<TakePair> allOf(List<Take> takes) {
    List<Take> expressive = takes.stream().filter(take -> !take.isNeutral()).collect(toList());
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
    List<String> labels = expressive.stream().map(Take::label).collect(toList());
    List<TakePair> pairs = new ArrayList<>();
    for (Take take : expressive) {
      for (Take neutral : neutralsOf(take, takes)) {
        pairs.add(new TakePair(Names.require("label", take.label(), labels), take, neutral));
      }
    }
    return pairs;
  }

  /**
   * The takes without those that are other music than the rest of their performer and piece. Each
   * of those is named to the consumer, and the others can be learned from.
   *
   * @throws ExpressiveException as {@link #allOf} does, if no expressive take is left
   */
  public static List<Take> withoutOtherMusic(List<Take> takes, Consumer<String> leftOut) {
    Map<Take, Map<Take, String>> faults = new LinkedHashMap<>();
    Set<Take> paired = new HashSet<>();
    for (Take take : takes.stream().filter(each -> !each.isNeutral()).collect(toList())) {
      for (Take neutral : neutralsOf(take, takes)) {
        try {
          paired.add(new TakePair(take.label(), take, neutral).neutral());
        } catch (ExpressiveException e) {
          faults
              .computeIfAbsent(take, any -> new LinkedHashMap<>())
              .put(neutral, String.valueOf(e.getMessage()));
        }
      }
    }
    Map<Take, String> strays = new LinkedHashMap<>();
    faults.forEach(
        (take, byNeutral) -> {
          boolean hasGoodNeutral = neutralsOf(take, takes).stream().anyMatch(paired::contains);
          byNeutral.forEach(
              (neutral, fault) -> {
                if (hasGoodNeutral && !paired.contains(neutral)) {
                  strays.putIfAbsent(
                      neutral, neutral + ": is not the same music as the other takes");
                } else {
                  strays.putIfAbsent(take, fault);
                }
              });
        });
    List<Take> kept = takes.stream().filter(take -> !strays.containsKey(take)).collect(toList());
    if (!strays.isEmpty() && kept.stream().allMatch(Take::isNeutral)) {
      throw new ExpressiveException(strays.values().iterator().next());
    }
    strays.values().forEach(fault -> leftOut.accept(fault + "; it is left out"));
    return kept;
  }

  /** The take's label, spelled as the first take with that label spells it. */
  public String label() {
    return label;
  }

  /** The expressive take. */
  public Take take() {
    return take;
  }

  /** The neutral take that it is measured against. */
  public Take neutral() {
    return neutral;
  }

  /** The notes of the two matched, with the neutral take as the reference. */
  public TakeAlignment alignment() {
    return alignment;
  }

  @Override
  public String toString() {
    return take + " against " + neutral;
  }

  private static boolean shareSource(Take one, Take other) {
    return Names.same(one.performer(), other.performer()) && Names.same(one.piece(), other.piece());
  }

  private static List<Take> neutralsOf(Take take, List<Take> takes) {
    List<Take> own =
        takes.stream()
            .filter(other -> other.isNeutral() && shareSource(take, other))
            .collect(toList());
    boolean recorded = take.performance().isRecorded();
    List<Take> alike =
        own.stream()
            .filter(other -> other.performance().isRecorded() == recorded)
            .collect(toList());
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
