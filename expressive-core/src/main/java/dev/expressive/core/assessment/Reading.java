package dev.expressive.core.assessment;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.alignment.internal.Aligner;
import dev.expressive.core.alignment.internal.Attempt;
import dev.expressive.core.alignment.internal.SoloLine;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Text;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Part;
import dev.expressive.core.score.Score;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A take aligned with the notes that it is taken to play.
 *
 * @param semitones what was added to the take's keys
 * @param anyStaves whether an attempt may leave staves out
 */
record Reading(
    SoloLine line, Aligner aligner, int semitones, boolean anyStaves, List<String> warnings) {
  /** A staff of which less is played was not attempted. */
  private static final double ATTEMPTED_SHARE = 0.3;

  /** A missed note speaks against a reading half as much as a found one speaks for it. */
  private static final double MISSED_WEIGHT = 0.5;

  private static final int OCTAVE = 12;

  static Reading ofJust(Performance written, List<Note> notes, List<PlayedNote> take) {
    return inSomeOctave(semitones -> of(written, notes, take, semitones));
  }

  static Reading ofAnyStaves(Performance written, List<Note> notes, List<PlayedNote> take) {
    Reading best = inSomeOctave(semitones -> bestStaves(written, notes, take, semitones));
    return new Reading(best.line, best.aligner, best.semitones, true, best.warnings);
  }

  /**
   * A singer may take a line an octave from where it is written. On a keyboard, that is the wrong
   * hand.
   */
  private static Reading inSomeOctave(IntFunction<Reading> transposed) {
    Reading plain = transposed.apply(0);
    for (int semitones : plain.aligner.isSameMusic() ? new int[0] : new int[] {OCTAVE, -OCTAVE}) {
      Reading moved = transposed.apply(semitones);
      if (moved.aligner.isSameMusic()
          && !moved.line.score.partOf(moved.line.noteOf(0)).isKeyboard()) {
        return moved.warning(
            "is an octave "
                + (semitones > 0 ? "below" : "above")
                + " the score, and is judged as if it were not");
      }
    }
    plain.aligner.requireSameMusic();
    return plain;
  }

  private static Reading bestStaves(
      Performance written, List<Note> notes, List<PlayedNote> take, int semitones) {
    Reading whole = of(written, notes, take, semitones);
    List<List<Integer>> staves = notes.stream().map(Reading::staffOf).distinct().collect(toList());
    Map<List<Integer>, Double> shares =
        whole.sharesByStaff(whole.aligner.attemptedSlots(), whole.aligner.playedSlots());
    List<List<Integer>> played =
        staves.stream()
            .filter(staff -> shares.getOrDefault(staff, 1.0) >= ATTEMPTED_SHARE)
            .collect(toList());
    if (staves.size() == 1 || (played.size() == staves.size() && whole.aligner.isSameMusic())) {
      return whole;
    }
    Stream<List<List<Integer>>> parts =
        staves.stream()
            .map(
                staff ->
                    staves.stream()
                        .filter(other -> other.get(0).equals(staff.get(0)))
                        .collect(toList()));
    Stream<Reading> others =
        Stream.of(Stream.of(played), parts, staves.stream().map(List::of))
            .flatMap(choices -> choices)
            .filter(choice -> !choice.isEmpty() && choice.size() < staves.size())
            .distinct()
            .map(
                choice ->
                    of(
                            written,
                            notes.stream()
                                .filter(note -> choice.contains(staffOf(note)))
                                .collect(toList()),
                            take,
                            semitones)
                        .warning(
                            "plays only "
                                + namesOf(choice, whole.line.score)
                                + ", and is judged on that"));
    return Stream.concat(Stream.of(whole), others)
        .max(Comparator.comparingDouble(Reading::merit))
        .get();
  }

  private static Reading of(
      Performance written, List<Note> notes, List<PlayedNote> take, int semitones) {
    SoloLine line = new SoloLine(written.score().get(), notes, written.timeMap()::secondsAt);
    List<PlayedNote> moved =
        take.stream()
            .map(
                note ->
                    semitones == 0
                        ? note
                        : note.toBuilder()
                            .pitch(Maths.clamp(note.pitch() + semitones, 0, 127))
                            .build())
            .collect(toList());
    return new Reading(line, new Aligner(line.onsets, moved), semitones, false, List.of());
  }

  private Reading warning(String warning) {
    return new Reading(
        line,
        aligner,
        semitones,
        anyStaves,
        Stream.concat(warnings.stream(), Stream.of(warning)).collect(toList()));
  }

  private double merit() {
    BitSet missed = aligner.attemptedSlots();
    missed.andNot(aligner.playedSlots());
    return aligner.explained() - MISSED_WEIGHT * missed.cardinality();
  }

  /**
   * Tells the slots of the staves that an attempt plays, as where the hands are practised in turn.
   */
  IntPredicate stavesOf(Attempt attempt) {
    BitSet passed = new BitSet();
    passed.set(
        line.onsets.get(attempt.firstOnset()).firstSlot,
        line.onsets.get(attempt.lastOnset()).endSlot());
    BitSet played = new BitSet();
    Arrays.stream(aligner.slots(), attempt.firstNote(), attempt.endNote())
        .filter(slot -> slot >= 0)
        .forEach(played::set);
    Map<List<Integer>, Double> shares = anyStaves ? sharesByStaff(passed, played) : Map.of();
    return slot -> shares.getOrDefault(staffOf(line.noteOf(slot)), 1.0) >= ATTEMPTED_SHARE;
  }

  private Map<List<Integer>, Double> sharesByStaff(BitSet passed, BitSet played) {
    return passed.stream()
        .boxed()
        .collect(
            Collectors.groupingBy(
                slot -> staffOf(line.noteOf(slot)),
                Collectors.averagingDouble(slot -> played.get(slot) ? 1 : 0)));
  }

  private static List<Integer> staffOf(Note note) {
    return List.of(note.part(), note.staff());
  }

  private static String namesOf(List<List<Integer>> staves, Score score) {
    return staves.stream()
        .map(
            staff -> {
              Part part = score.parts().get(staff.get(0));
              String name =
                  part.name().isEmpty() ? "part " + (staff.get(0) + 1) : Text.quote(part.name());
              return part.staves() > 1 ? "staff " + staff.get(1) + " of " + name : name;
            })
        .collect(Collectors.joining(" and "));
  }
}
