package dev.expressive.core.alignment.internal;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Bar;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Family;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The notes that a person is to play, as {@link Onsets}. */
public final class SoloLine {
  /** A trill or a turn reaches so far from its note. */
  private static final int ORNAMENT_SEMITONES = 2;

  /** Leaving out a note that lasts less counts for less, down to the least weight. */
  private static final double QUICK_SECONDS = 0.08;

  private static final double LEAST_WEIGHT = 0.3;

  /**
   * Five notes that alternate at least this quickly are a trill, and each counts for the trill's
   * weight.
   */
  private static final double TRILL_SECONDS = 0.1;

  private static final double TRILL_WEIGHT = 0.25;

  private static final int MIDDLE_C = 60;

  public final Score score;
  public final Onsets onsets;

  /** For each slot, the written notes that one stroke plays. */
  private final List<List<Note>> notesBySlot = new ArrayList<>();

  private final double[] quarters;
  private final boolean anyOctave;

  /**
   * The notes are some of the score's, in its order; the function gives the expected time of a
   * position.
   */
  public SoloLine(Score score, List<Note> notes, DoubleUnaryOperator secondsAt) {
    this(score, notes, secondsAt, false);
  }

  private SoloLine(
      Score score, List<Note> notes, DoubleUnaryOperator secondsAt, boolean anyOctave) {
    this.anyOctave = anyOctave;
    this.score = score;
    quarters = Maths.sortedDistinct(notes.stream().mapToDouble(Note::quarter));
    List<Onset> all = new ArrayList<>();
    for (int from = 0, to = 0; from < notes.size(); from = to) {
      while (to < notes.size() && notes.get(to).quarter() == notes.get(from).quarter()) {
        to++;
      }
      all.add(onsetOf(notes.subList(from, to), secondsAt));
    }
    markQuickNotes(all);
    onsets = new Onsets(all);
    notes.forEach(this::markOrnament);
    markFreedom();
    markForks();
  }

  /**
   * For following live, where a sung line may come in any octave. Played keys go through {@link
   * #heardAs}.
   */
  public static SoloLine live(Score score, List<Note> notes, DoubleUnaryOperator secondsAt) {
    return new SoloLine(
        score,
        notes,
        secondsAt,
        notes.stream().allMatch(note -> score.partOf(note).family() == Family.SUNG));
  }

  /** A key as the onsets have it. */
  public int heardAs(int key) {
    return anyOctave ? MIDDLE_C + key % 12 : key;
  }

  /** The longest of the written notes that a slot plays. */
  public Note noteOf(int slot) {
    List<Note> notes = notesBySlot.get(slot);
    return notes.size() == 1
        ? notes.get(0)
        : Collections.max(notes, Comparator.comparingDouble(Note::quarters));
  }

  public List<Note> notesOf(int slot) {
    return notesBySlot.get(slot);
  }

  public double quarterOf(int onset) {
    return quarters[onset];
  }

  /** The first onset at or after a position, or their count. */
  public int onsetFrom(double quarter) {
    return Maths.ceilingIndex(quarters, quarter);
  }

  /** The same on every pass through a written place. */
  private List<Object> placeOf(int onset) {
    Bar bar = score.barAt(quarters[onset]);
    return List.of(
        score.movementAt(quarters[onset]).number(),
        bar.number(),
        bar.sinceDownbeat(quarters[onset]),
        onsets.get(onset).keySet());
  }

  private Onset onsetOf(List<Note> chord, DoubleUnaryOperator secondsAt) {
    int first = notesBySlot.size();
    int graces = 0;
    for (Note note : chord) {
      int last = notesBySlot.size() - 1;
      if (last >= first + graces && noteOf(last).key() == note.key()) {
        notesBySlot.get(last).add(note);
      } else {
        notesBySlot.add(new ArrayList<>(List.of(note)));
        graces += note.isGrace() ? 1 : 0;
      }
    }
    double quarter = chord.get(0).quarter();
    int[] keys =
        IntStream.range(first, notesBySlot.size())
            .map(slot -> heardAs(noteOf(slot).key()))
            .toArray();
    Onset onset = new Onset(secondsAt.applyAsDouble(quarter), first, keys, graces);
    onset.startsBar = score.barAt(quarter).quarter() == quarter;
    onset.spread =
        graces > 0
            || chord.stream()
                .anyMatch(note -> note.has(Mark.ARPEGGIO) || note.has(Mark.ARPEGGIO_DOWN));
    return onset;
  }

  /** Nobody counts the notes of a trill, even where they are written out. */
  private static void markQuickNotes(List<Onset> all) {
    for (int i = 0; i + 1 < all.size(); i++) {
      Onset onset = all.get(i);
      double interval = all.get(i + 1).seconds - onset.seconds;
      onset.weight = Maths.clamp(interval / QUICK_SECONDS, LEAST_WEIGHT, 1);
      for (int key : onset.keys) {
        int span =
            i + 4 < all.size() && all.get(i + 4).seconds - onset.seconds < 4 * TRILL_SECONDS
                ? ORNAMENT_SEMITONES
                : 0;
        for (int other = Math.max(0, key - span); other <= key + span; other++) {
          if (other != key && alternate(all.subList(i, i + 5), key, other)) {
            for (Onset inTrill : all.subList(i, i + 5)) {
              inTrill.ornamentKeys.set(key);
              inTrill.ornamentKeys.set(other);
            }
          }
        }
      }
      onset.weight *=
          onset.keys.length == 1 && onset.ornamentKeys.get(onset.keys[0]) ? TRILL_WEIGHT : 1;
    }
  }

  private static boolean alternate(List<Onset> run, int key, int other) {
    return IntStream.range(0, run.size()).allMatch(i -> run.get(i).has(i % 2 == 0 ? key : other));
  }

  private void markOrnament(Note note) {
    boolean turns =
        note.has(Mark.TRILL)
            || note.has(Mark.MORDENT)
            || note.has(Mark.INVERTED_MORDENT)
            || note.has(Mark.TURN)
            || note.has(Mark.INVERTED_TURN);
    int goal = (int) Math.round(note.glissandoGoal().orElse(note.key()));
    if (turns || note.tremoloQuarters() > 0 || goal != note.key()) {
      int reach = turns ? ORNAMENT_SEMITONES : 0;
      int first = onsetFrom(note.quarter());
      // The second note of an alternating tremolo is struck from the start of the first.
      double from = note.quarter() - (note.has(Mark.ALTERNATING) ? note.quarters() : 0);
      double to = note.endQuarter() + (note.has(Mark.ALTERNATING) ? note.quarters() : 0);
      onsets.get(first).spread = true;
      for (int onset = onsetFrom(from); onset < Math.max(first + 1, onsetFrom(to)); onset++) {
        for (int key = Math.max(0, Math.min(note.key(), goal) - reach);
            key <= Math.min(127, Math.max(note.key(), goal) + reach);
            key++) {
          onsets.get(onset).ornamentKeys.set(heardAs(key));
        }
      }
    }
  }

  private void markFreedom() {
    for (Cue cue : score.cues()) {
      switch (cue.kind()) {
        case FERMATA -> {
          int last = onsetFrom(cue.endQuarter()) - 1;
          for (int onset = Math.max(0, Math.min(last, onsetFrom(cue.quarter())));
              onset <= last;
              onset++) {
            onsets.get(onset).free = true;
          }
        }
        case MOVEMENT, SECTION ->
            onsets.get(Math.max(0, onsetFrom(cue.quarter()) - 1)).free |= cue.quarter() > 0;
        default -> {}
      }
    }
  }

  private void markForks() {
    if (score.cues(Cue.Kind.RETURN).isEmpty()) {
      return;
    }
    List<List<Object>> places =
        IntStream.range(0, quarters.length).mapToObj(this::placeOf).collect(toList());
    Map<List<Object>, List<Integer>> passes = new HashMap<>();
    for (int onset = 0; onset + 1 < quarters.length; onset++) {
      passes.computeIfAbsent(places.get(onset), place -> new ArrayList<>()).add(onset);
    }
    for (int onset = 0; onset < quarters.length; onset++) {
      int own = onset;
      Set<List<Object>> ways =
          new HashSet<>(places.subList(own + 1, Math.min(own + 2, places.size())));
      onsets.get(own).place = passes.getOrDefault(places.get(own), List.of(own)).get(0);
      onsets.get(own).forks =
          passes.getOrDefault(places.get(own), List.of()).stream()
              .sorted(Comparator.comparing(other -> other < own)) // later passes first
              .filter(other -> ways.add(places.get(other + 1)))
              .mapToInt(other -> other)
              .toArray();
    }
  }
}
