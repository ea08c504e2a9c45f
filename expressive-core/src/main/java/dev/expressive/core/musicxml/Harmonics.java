package dev.expressive.core.musicxml;

import dev.expressive.core.internal.Lists;
import dev.expressive.core.score.Family;
import dev.expressive.core.score.Part;
import dev.expressive.core.score.Technique;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns the noteheads that show how a string harmonic is fingered into the note that sounds. */
final class Harmonics {
  /** What a notehead of a harmonic shows. */
  enum Role {
    /** The string as it is stopped, or open. */
    BASE,
    /** Where the finger rests lightly: a diamond. */
    TOUCHING,
    SOUNDING,
    /** A small circle, over the pitch that sounds. */
    UNSAID
  }

  /** From the semitones between base and touching finger, those between base and sound. */
  private static final Map<Long, Integer> PARTIALS =
      Map.of(12L, 12, 7L, 19, 19L, 19, 5L, 24, 24L, 24, 4L, 28, 9L, 28, 16L, 28, 3L, 31);

  /** By General MIDI program, from the highest string: violin, viola, cello and double bass. */
  private static final Map<Integer, List<Integer>> OPEN_STRINGS =
      Map.of(
          40,
          List.of(76, 69, 62, 55),
          41,
          List.of(69, 62, 55, 48),
          42,
          List.of(57, 50, 43, 36),
          43,
          List.of(43, 38, 33, 28));

  private static final List<Integer> GUITAR_STRINGS = List.of(64, 59, 55, 50, 45, 40);

  private Harmonics() {}

  static void resolve(List<WrittenNote> notes, Part part) {
    if (Lists.any(notes, note -> note.harmonic != null)) {
      Set<WrittenNote> silent = new HashSet<>();
      notes.stream()
          .collect(
              Collectors.groupingBy(note -> List.of(note.voice, note.quarter, note.graceOrder)))
          .values()
          .forEach(chord -> resolveChord(chord, part, silent));
      notes.removeAll(silent);
    }
  }

  private static void resolveChord(List<WrittenNote> chord, Part part, Set<WrittenNote> silent) {
    chord.sort(Comparator.comparingDouble(note -> note.pitch));
    boolean spelled = chord.stream().anyMatch(note -> note.harmonic == Role.SOUNDING);
    for (int i = 0; i < chord.size(); i++) {
      WrittenNote note = chord.get(i);
      if (spelled && (note.harmonic == Role.BASE || note.harmonic == Role.TOUCHING)) {
        silent.add(note);
      } else if (note.harmonic == Role.TOUCHING) {
        touch(note, chord, part, silent);
      } else if (note.harmonic != null) {
        note.technique = Technique.HARMONIC;
      }
    }
  }

  /** The diamond sounds with the nearest note under it as its base, or else with an open string. */
  private static void touch(
      WrittenNote diamond, List<WrittenNote> chord, Part part, Set<WrittenNote> silent) {
    for (int i = chord.indexOf(diamond) - 1; i >= 0; i--) {
      WrittenNote base = chord.get(i);
      Integer partial = PARTIALS.get(Math.round(diamond.pitch - base.pitch));
      if (partial != null && base.harmonic != Role.TOUCHING) {
        sound(base, base.pitch + partial);
        silent.add(diamond);
        // A small note on top only shows the result.
        chord.stream()
            .filter(other -> !other.equals(base) && other.pitch == base.pitch)
            .forEach(silent::add);
        return;
      }
    }
    List<Integer> strings =
        OPEN_STRINGS.getOrDefault(
            part.program().orElse(0), part.family() == Family.PLUCKED ? GUITAR_STRINGS : List.of());
    // The lowest partial is the one that speaks best.
    sound(
        diamond,
        strings.stream()
            .filter(open -> PARTIALS.containsKey(Math.round(diamond.pitch - open)))
            .min(
                Comparator.comparingInt(
                    open -> PARTIALS.getOrDefault(Math.round(diamond.pitch - open), 0)))
            .map(open -> (double) open + PARTIALS.getOrDefault(Math.round(diamond.pitch - open), 0))
            .orElse(diamond.pitch));
  }

  private static void sound(WrittenNote note, double pitch) {
    note.pitch = Math.min(127, pitch);
    note.technique = Technique.HARMONIC;
  }
}
