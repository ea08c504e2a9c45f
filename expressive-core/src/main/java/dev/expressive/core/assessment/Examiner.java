package dev.expressive.core.assessment;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.alignment.internal.Attempt;
import dev.expressive.core.alignment.internal.Onset;
import dev.expressive.core.alignment.internal.Onsets;
import dev.expressive.core.alignment.internal.SoloLine;
import dev.expressive.core.assessment.AssessedNote.Departure;
import dev.expressive.core.assessment.AssessedNote.Spot;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Velocities;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Note;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Gives each note of a reading its verdict and its departures. */
final class Examiner {
  /**
   * A wrong note is this near in time to the one that it stands for, or half-way to a neighbour.
   */
  private static final double NEAR_SECONDS = 0.06;

  /** And this near in pitch: any further only where the onset has one key. */
  private static final int NEAR_SEMITONES = 2;

  private static final int OCTAVE = 12;

  /** Less than so many bars between two attempts were missed, and not skipped. */
  private static final double MISSED_BARS = 2;

  private final Reading reading;
  private final SoloLine line;
  private final Onsets onsets;
  private final List<PlayedNote> take;
  private final PlayedNote[] asWritten;

  /** For each played note its slot, also where it is a wrong one; else below 0. */
  private final int[] slots;

  private final BitSet wrong = new BitSet();
  private final BitSet accounted = new BitSet();
  private final double usualDecibels;

  /**
   * A recording that was heard with its score may have one note for a whole chord, so none counts
   * as missed.
   */
  private final boolean findsMissed;

  Examiner(Performance written, Reading reading, Performance played) {
    findsMissed = !played.isRecorded() || !played.score().isPresent();
    this.reading = reading;
    take = played.notes();
    line = reading.line();
    onsets = line.onsets;
    asWritten = new PlayedNote[line.score.notes().size()];
    written.notes().forEach(note -> note.written().ifPresent(own -> asWritten[own.index()] = note));
    slots = reading.aligner().slots().clone();
    reading.aligner().attempts().forEach(this::findWrongNotes);
    Arrays.stream(slots).filter(slot -> slot >= 0).forEach(accounted::set);
    usualDecibels =
        Maths.median(
            IntStream.range(0, slots.length)
                .filter(note -> slots[note] >= 0)
                .mapToDouble(this::decibelsOf)
                .filter(Double::isFinite)
                .toArray());
  }

  List<AssessedNote> notes() {
    List<AssessedNote> notes = new ArrayList<>();
    List<Attempt> attempts = reading.aligner().attempts();
    List<IntPredicate> staves = attempts.stream().map(reading::stavesOf).collect(toList());
    for (int i = 0; i < attempts.size(); i++) {
      Attempt attempt = attempts.get(i);
      boolean last = i + 1 == attempts.size();
      double[] clock = reading.aligner().clockOf(attempt);
      Pulse pulse = pulseOf(attempt);
      for (int note = i == 0 ? 0 : attempt.firstNote();
          note < (last ? slots.length : attempts.get(i + 1).firstNote());
          note++) {
        int near =
            attempt.firstOnset()
                + Math.max(
                    0, Maths.floorIndex(clock, take.get(note).onsetSeconds() + NEAR_SECONDS));
        notes.add(slots[note] < 0 ? unwritten(note, near, i + 1) : written(note, pulse, i + 1));
      }
      int end =
          !last && isShortGap(attempt, attempts.get(i + 1))
              ? attempts.get(i + 1).firstOnset() - 1
              : attempt.lastOnset();
      for (int slot = onsets.get(attempt.firstOnset()).firstSlot;
          slot < onsets.get(end).endSlot();
          slot++) {
        if (findsMissed
            && !accounted.get(slot)
            && staves.get(i).test(slot)
            && !isTriedAfter(i, slot, staves)) {
          accounted.set(slot);
          double seconds =
              clock[Math.min(clock.length - 1, onsets.onsetOf(slot) - attempt.firstOnset())];
          notes.add(
              new AssessedNote(
                  Verdict.MISSED,
                  null,
                  line.noteOf(slot),
                  spotOf(onsets.onsetOf(slot), seconds, i + 1),
                  Departure.NONE));
        }
      }
    }
    notes.sort(Comparator.comparingDouble(AssessedNote::seconds));
    return List.copyOf(notes);
  }

  private boolean isTriedAfter(int attempt, int slot, List<IntPredicate> staves) {
    List<Attempt> all = reading.aligner().attempts();
    int onset = onsets.onsetOf(slot);
    return IntStream.range(attempt + 1, all.size())
        .anyMatch(
            i ->
                all.get(i).firstOnset() <= onset
                    && onset <= all.get(i).lastOnset()
                    && staves.get(i).test(slot));
  }

  private boolean isShortGap(Attempt one, Attempt next) {
    double from = line.quarterOf(one.lastOnset());
    return next.firstOnset() > one.lastOnset()
        && line.quarterOf(next.firstOnset()) - from
            <= MISSED_BARS * line.score.barAt(from).metre().barQuarters();
  }

  private AssessedNote unwritten(int note, int onset, int attempt) {
    PlayedNote played = take.get(note);
    return new AssessedNote(
        reading.aligner().isOrnament(note) ? Verdict.RIGHT : Verdict.EXTRA,
        played,
        null,
        spotOf(onset, played.onsetSeconds(), attempt),
        Departure.NONE);
  }

  private AssessedNote written(int note, Pulse pulse, int attempt) {
    PlayedNote played = take.get(note);
    int onset = onsets.onsetOf(slots[note]);
    Note written = line.noteOf(slots[note]);
    PlayedNote asked = asWritten[written.index()];
    boolean free = written.isGrace() || onsets.isOrnament(onset, written.key()) || asked == null;
    boolean rolled = written.has(Mark.ARPEGGIO) || written.has(Mark.ARPEGGIO_DOWN);
    Departure departure =
        new Departure(
            free || rolled
                ? Double.NaN
                : played.onsetSeconds() - pulse.dueAt(onset) - delayOf(asked, onset, pulse),
            decibelsOf(note) - usualDecibels,
            free || onsets.get(onset).isFree()
                ? Double.NaN
                : played.durationSeconds() / (asked.durationSeconds() * pulse.paceAt(onset)));
    return new AssessedNote(
        wrong.get(note) ? Verdict.WRONG : Verdict.RIGHT,
        played,
        written,
        spotOf(onset, played.onsetSeconds(), attempt),
        departure);
  }

  /** What an appoggiatura takes from the start of its note. */
  private double delayOf(PlayedNote asked, int onset, Pulse pulse) {
    return (asked.onsetSeconds() - onsets.get(onset).seconds) * pulse.paceAt(onset);
  }

  private double decibelsOf(int note) {
    PlayedNote asked = asWritten[line.noteOf(slots[note]).index()];
    return asked == null
        ? Double.NaN
        : Velocities.decibelsOf(take.get(note).velocity() / asked.velocity());
  }

  private Spot spotOf(int onset, double seconds, int attempt) {
    return new Spot(
        line.quarterOf(onset), line.score.barAt(line.quarterOf(onset)), seconds, attempt);
  }

  /**
   * An onset is played at the median of its main notes, and of two at the earlier: one hand may be
   * late.
   */
  private Pulse pulseOf(Attempt attempt) {
    NavigableMap<Integer, List<Double>> times = new TreeMap<>();
    for (int note = attempt.firstNote(); note < attempt.endNote(); note++) {
      if (slots[note] >= 0 && !onsets.isGrace(slots[note])) {
        PlayedNote asked = asWritten[line.noteOf(slots[note]).index()];
        int onset = onsets.onsetOf(slots[note]);
        if (asked != null
            && Math.abs(asked.onsetSeconds() - onsets.get(onset).seconds) < NEAR_SECONDS) {
          times.computeIfAbsent(onset, any -> new ArrayList<>()).add(take.get(note).onsetSeconds());
        }
      }
    }
    return new Pulse(
        onsets,
        times.keySet().stream().mapToInt(onset -> onset).toArray(),
        times.values().stream().mapToDouble(chord -> chord.get((chord.size() - 1) / 2)).toArray());
  }

  /**
   * Pairs extra notes with missed ones, the likeliest first. The attempt may also begin or end with
   * one.
   */
  private void findWrongNotes(Attempt matched) {
    record Pair(int note, int slot, double distance) {}
    Attempt attempt =
        new Attempt(
            matched.firstNote(),
            matched.endNote(),
            Math.max(0, matched.firstOnset() - 1),
            Math.min(onsets.count() - 1, matched.lastOnset() + 1));
    double[] clock = reading.aligner().clockOf(attempt);
    BitSet taken = new BitSet();
    Arrays.stream(slots, attempt.firstNote(), attempt.endNote())
        .filter(slot -> slot >= 0)
        .forEach(taken::set);
    List<Pair> pairs = new ArrayList<>();
    for (int note = attempt.firstNote(); note < attempt.endNote(); note++) {
      double seconds = take.get(note).onsetSeconds();
      int before = Maths.floorIndex(clock, seconds);
      // Beyond either end the clock is a guess, and a closing note may be very late.
      int inside = Maths.clamp(before, 0, clock.length - 2);
      double between =
          clock.length < 2 ? 0 : (clock[inside + 1] - clock[inside]) * (inside == before ? 1 : 4);
      for (int at = Math.max(0, before);
          at <= Math.min(clock.length - 1, before + 1)
              && slots[note] < 0
              && !reading.aligner().isOrnament(note);
          at++) {
        Onset onset = onsets.get(attempt.firstOnset() + at);
        for (int slot = onset.firstMainSlot(); slot < onset.endSlot(); slot++) {
          int apart = Math.abs(take.get(note).key() + reading.semitones() - onsets.keyOf(slot));
          boolean near =
              apart <= NEAR_SEMITONES
                  || apart == OCTAVE
                  || (apart < OCTAVE && onset.endSlot() - onset.firstMainSlot() == 1);
          double off = Math.abs(seconds - clock[at]);
          if (!taken.get(slot) && near && apart > 0 && off <= Math.max(NEAR_SECONDS, between / 2)) {
            pairs.add(new Pair(note, slot, apart + off / NEAR_SECONDS));
          }
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::distance));
    for (Pair pair : pairs) {
      if (slots[pair.note] < 0 && !taken.get(pair.slot)) {
        slots[pair.note] = pair.slot;
        taken.set(pair.slot);
        wrong.set(pair.note);
      }
    }
  }
}
