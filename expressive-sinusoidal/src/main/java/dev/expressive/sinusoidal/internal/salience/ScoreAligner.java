package dev.expressive.sinusoidal.internal.salience;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.performance.TimeMap;
import dev.expressive.core.score.Note;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Aligns a sound with a score by its salience, without first finding notes in it. */
public final class ScoreAligner {
  /** Of all that is played where the score is followed, the share that must be its notes. */
  private static final double LEAST_SHARE_WRITTEN = 0.5;

  /** More, since a line that may skip notes and change its key finds half of any other melody. */
  private static final double LEAST_SHARE_OF_LINE = 0.7;

  /** Of the events from the first that is played to the last, the share that must be played. */
  private static final double LEAST_SHARE_PLAYED = 0.65;

  /** How far a player of an ensemble may be from the others, in frames: 70 ms. */
  private static final int SPREAD_FRAMES = 3;

  /** An unwritten note counts if it is this long, and this far from any written one's onset. */
  private static final double SHORTEST_ADDED_SECONDS = 0.12;

  private static final double SURE_ONSET = 0.5;

  /**
   * A written key with lower mean log odds than this, under a key that is heard, is a wrong note.
   */
  private static final double UNHEARD = -3;

  private static final int FURTHEST_TRANSPOSITION = 24;

  private final Salience salience;
  private final List<ScoreEvent> events;
  private final int semitones;
  private final EventPath path;

  private ScoreAligner(Salience salience, List<List<Note>> chords, int semitones) {
    this.salience = salience;
    this.semitones = semitones;
    events = ScoreEvent.allOf(chords, semitones);
    path = new EventPath(salience, events);
  }

  /** The best alignment with one of several versions of the music, as written or transposed. */
  public static ScoreAligner best(Salience salience, Collection<List<List<Note>>> versions) {
    double[] heard = new double[Salience.KEYS];
    for (int key = 0; key < heard.length; key++) {
      for (int frame = 0; frame < salience.frames(); frame++) {
        heard[key] += salience.playing(Salience.LOWEST + key, frame) > 0 ? 1 : 0;
      }
    }
    return versions.parallelStream()
        .flatMap(
            chords ->
                transpositions(heard, chords).stream()
                    .map(semitones -> new ScoreAligner(salience, chords, semitones)))
        .reduce((one, other) -> other.path.gain > one.path.gain ? other : one)
        .get();
  }

  /** None, and the three under which the written keys are most like the heard ones. */
  private static Set<Integer> transpositions(double[] heard, List<List<Note>> chords) {
    double[] written = new double[128];
    chords.forEach(chord -> chord.forEach(note -> written[note.key()] += note.quarters()));
    ToDoubleFunction<Integer> unlikeness =
        semitones ->
            -IntStream.range(0, heard.length)
                .mapToDouble(
                    key ->
                        Math.sqrt(
                            heard[key]
                                * written[Maths.clamp(Salience.LOWEST + key - semitones, 0, 127)]))
                .sum();
    Set<Integer> tried = new LinkedHashSet<>(List.of(0));
    IntStream.rangeClosed(-FURTHEST_TRANSPOSITION, FURTHEST_TRANSPOSITION)
        .boxed()
        .sorted(Comparator.comparingDouble(unlikeness))
        .limit(3)
        .forEach(tried::add);
    return tried;
  }

  /** By how much the playing lies above the score. */
  public int semitones() {
    return semitones;
  }

  public int writtenCount() {
    return events.stream().mapToInt(event -> event.notes().size()).sum();
  }

  /** The notes of a solo: the written ones that were played, and those that were clearly added. */
  public List<HeardNote> line(List<HeardNote> withoutScore) {
    NavigableMap<Double, HeardNote> byOnset = new TreeMap<>();
    for (int event : played()) {
      Note written = events.get(event).notes().get(0);
      int key = written.key() + semitones;
      double end = path.ends[event] * PitchSpectrogram.FRAME_SECONDS;
      HeardNote note =
          new HeardNote(key, salience.onsetSeconds(key, path.starts[event]), end, written);
      byOnset.put(note.onset(), note);
    }
    requireFollowed(byOnset.values(), true);
    for (HeardNote heard : withoutScore) {
      Map.Entry<Double, HeardNote> near =
          byOnset.floorEntry(heard.onset() + SHORTEST_ADDED_SECONDS);
      if (near != null && near.getKey() > heard.onset() - SHORTEST_ADDED_SECONDS) {
        HeardNote note = near.getValue();
        HeardNote wrong = new HeardNote(heard.key(), note.onset(), note.end(), note.written());
        if (supportOf(note) < UNHEARD && supportOf(wrong) > 0) {
          byOnset.put(note.onset(), wrong);
        }
      } else if (heard.end() - heard.onset() > SHORTEST_ADDED_SECONDS
          && salience.onset(heard.key(), heard.firstFrame()) > SURE_ONSET) {
        byOnset.put(heard.onset(), heard);
      }
    }
    return byOnset.values().stream()
        .map(
            note ->
                note.endingBy(
                    Objects.requireNonNullElse(byOnset.higherKey(note.onset()), note.end())))
        .collect(toList());
  }

  /** Every written note from the first that was played to the last, in order of their onsets. */
  public List<HeardNote> ensemble() {
    int[] played = played();
    NavigableMap<Double, Double> knots = new TreeMap<>();
    for (int event : played) {
      knots.putIfAbsent(
          events.get(event).quarter(), path.starts[event] * PitchSpectrogram.FRAME_SECONDS);
    }
    if (played.length == 0) {
      throw notFollowed(0);
    }
    int last = played[played.length - 1];
    double endQuarter =
        events.get(last).notes().stream().mapToDouble(Note::endQuarter).max().getAsDouble();
    knots.put(
        Math.max(endQuarter, knots.lastKey() + 0.01),
        path.ends[last] * PitchSpectrogram.FRAME_SECONDS);
    TimeMap map =
        TimeMap.of(
            knots.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
            knots.values().stream().mapToDouble(Double::doubleValue).toArray());
    List<HeardNote> notes =
        events.subList(played[0], last + 1).stream()
            .flatMap(event -> event.notes().stream())
            .map(note -> Onsets.of(salience.spectrogram(), placed(note, map, knots.lastKey())))
            .sorted(Comparator.comparingDouble(HeardNote::onset))
            .collect(toList());
    requireFollowed(notes, false);
    return notes;
  }

  /** Where the others have it, unless its own onset is clearly a little before or after. */
  private HeardNote placed(Note note, TimeMap map, double lastQuarter) {
    int key = note.key() + semitones;
    double onset = map.secondsAt(note.quarter());
    double end = map.secondsAt(Math.min(lastQuarter, note.endQuarter()));
    int together = (int) Math.round(onset / PitchSpectrogram.FRAME_SECONDS);
    int reach = Math.min(SPREAD_FRAMES, (int) ((end - onset) / PitchSpectrogram.FRAME_SECONDS / 3));
    double surest = -2;
    for (int frame = Math.max(0, together - reach);
        frame <= Math.min(salience.frames() - 1, together + reach);
        frame++) {
      if (salience.onset(key, frame) > surest) {
        surest = salience.onset(key, frame);
        onset = salience.onsetSeconds(key, frame);
      }
    }
    return new HeardNote(key, onset, Math.max(end, onset + PitchSpectrogram.FRAME_SECONDS), note);
  }

  private int[] played() {
    return IntStream.range(0, events.size())
        .filter(event -> path.starts[event] != EventPath.NOT_PLAYED)
        .toArray();
  }

  private double supportOf(HeardNote note) {
    return IntStream.range(note.firstFrame(), Math.min(salience.frames(), note.endFrame()))
        .mapToDouble(frame -> salience.playing(note.key(), frame))
        .average()
        .orElse(0);
  }

  /**
   * A path finds some of any score in any music. So the notes must account for most of what is
   * played, unless the score is only a part of the recording and they account for that.
   */
  private void requireFollowed(Collection<HeardNote> notes, boolean line) {
    BitSet written = new BitSet();
    for (HeardNote note : notes) {
      int row = Maths.clamp(note.key() - Salience.LOWEST, 0, Salience.KEYS) * salience.frames();
      written.set(
          row + Math.min(salience.frames(), note.firstFrame()),
          row + Math.min(salience.frames(), note.endFrame()));
    }
    int[] played = played();
    if (played.length > 0
        && played.length < LEAST_SHARE_PLAYED * (played[played.length - 1] - played[0] + 1)) {
      throw new ExpressiveException(
          "does not follow the score: too many of its notes would have to be left out");
    }
    boolean whole = played.length > 0.8 * events.size();
    int from = whole ? path.starts[played[0]] : 0;
    int to = whole ? path.ends[played[played.length - 1]] : salience.frames();
    int all = 0;
    int found = 0;
    for (int frame = from; frame < to; frame++) {
      int playing = 0;
      for (int key = 0; key < Salience.KEYS; key++) {
        if (salience.playing(Salience.LOWEST + key, frame) > 0) {
          playing++;
          found += written.get(key * salience.frames() + frame) ? 1 : 0;
        }
      }
      // A line need not account for what accompanies it.
      all += line ? Math.min(1, playing) : playing;
    }
    if (notes.isEmpty() || found < (line ? LEAST_SHARE_OF_LINE : LEAST_SHARE_WRITTEN) * all) {
      throw notFollowed(found / Math.max(1.0, all));
    }
  }

  private static ExpressiveException notFollowed(double share) {
    return new ExpressiveException(
        "does not follow the score: only "
            + Math.round(100 * share)
            + "% of what is played is found there");
  }
}
