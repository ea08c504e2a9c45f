package dev.expressive.sinusoidal.internal.notes;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Scales;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.performance.TimeMap;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import dev.expressive.sinusoidal.internal.analysis.Model;
import dev.expressive.sinusoidal.internal.analysis.NoiseFloor;
import dev.expressive.sinusoidal.internal.analysis.Texture;
import dev.expressive.sinusoidal.internal.salience.Ringing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The notes of a recording, and the performance that they make.
 *
 * @param notes in order, as the performance has them
 */
public record Transcription(
    List<RecordedNote> notes, Performance performance, Acoustics acoustics, Texture texture) {
  /** Written notes that start within this time are one chord, as in a score that was played in. */
  private static final double CHORD_SPREAD_SECONDS = 0.03;

  /**
   * Finds the notes of a solo line, or with a score of any music.
   *
   * @param takesMixtures whether chords without a score are cut into slices, and not refused
   */
  public static Transcription of(
      Model model, @Nullable Score score, boolean takesMixtures, List<String> given) {
    List<String> warnings = new ArrayList<>(given);
    FrameCurves curves = new FrameCurves(model);
    NoteFinder finder = new NoteFinder(model, curves);
    boolean mixture = finder.hasChords();
    List<FoundNote> found;
    if (score != null) {
      List<List<Note>> chords = pitchedChordsOf(score);
      boolean ensemble = mixture && chords.stream().anyMatch(chord -> chord.size() > 1);
      found = ensemble ? finder.ensemble(chords, warnings) : finder.line(score, warnings);
      if (found.isEmpty()) {
        warnings.add("has no notes, so the score is not used");
      }
    } else if (takesMixtures && (mixture || finder.texture == Texture.UNPITCHED)) {
      mixture = true;
      found = finder.slices();
      warnings.add(
          "is not a solo line, and has no score: only its tempo, level and brightness change, not its rubato or articulation");
    } else if (finder.texture == Texture.SEVERAL_LINES) {
      throw new ExpressiveException(
          "sounds like chords or several instruments, whose notes can be found only with their score");
    } else {
      mixture = false;
      found = finder.line();
      if (finder.texture == Texture.DOUBTFUL) {
        warnings.add("often has more than one note sounding, so its notes may be wrong");
      }
    }
    Acoustics acoustics = acousticsOf(model, curves, found, mixture, finder.ringing);
    List<RecordedNote> notes = measured(model, curves, acoustics, found);
    List<PlayedNote> played = notes.stream().map(RecordedNote::played).collect(toList());
    Performance.Builder performance = Performance.builder().notes(played).warnings(warnings);
    if (score != null && played.stream().anyMatch(note -> note.written().isPresent())) {
      performance
          .score(score)
          .notes(mixture ? played : withWrittenIntervals(played))
          .timeMap(timeMap(played, score))
          .writtenTime(writtenTime(score));
    }
    return new Transcription(notes, performance.build(), acoustics, finder.texture);
  }

  /** Whether partials and a residual are a good model of it, as they are of a dry line. */
  public boolean suitsPartials() {
    return texture == Texture.ONE_LINE && !acoustics.rings() && !acoustics.noise().isLoud();
  }

  private static List<List<Note>> pitchedChordsOf(Score score) {
    List<List<Note>> chords = new ArrayList<>();
    double start = Double.NEGATIVE_INFINITY;
    for (Note note : score.notes()) {
      if (!score.partOf(note).isPercussion()) {
        if (score.secondsAt(note.quarter()) > start + CHORD_SPREAD_SECONDS) {
          start = score.secondsAt(note.quarter());
          chords.add(new ArrayList<>());
        }
        chords.get(chords.size() - 1).add(note);
      }
    }
    return chords;
  }

  private static Acoustics acousticsOf(
      Model model, FrameCurves curves, List<FoundNote> notes, boolean mixture, Ringing ringing) {
    double lowest = notes.stream().mapToDouble(FoundNote::pitch).min().orElse(0);

    return new Acoustics(
        mixture,
        ringing,
        mixture ? NoiseFloor.NONE : NoiseFloor.of(model, Scales.hertz(lowest)),
        new RigidTime(model, curves, notes, !mixture, mixture || ringing.struck()));
  }

  static List<RecordedNote> measured(
      Model model, FrameCurves curves, Acoustics acoustics, List<FoundNote> found) {
    double seconds = model.sound().end() / (double) model.grid().rate();
    return IntStream.range(0, found.size())
        .parallel()
        .mapToObj(
            i ->
                RecordedNote.measure(
                    model,
                    curves,
                    acoustics,
                    found.get(i),
                    i,
                    i + 1 < found.size() ? found.get(i + 1).onset() : seconds))
        .collect(toList());
  }

  /** A written rest is not staccato: the note before it has only its share of the time. */
  private static List<PlayedNote> withWrittenIntervals(List<PlayedNote> played) {
    List<PlayedNote> timed = new ArrayList<>(played);
    for (int i = 0; i + 1 < played.size(); i++) {
      PlayedNote note = played.get(i);
      Note written = note.written().orElse(null);
      Note next = played.get(i + 1).written().orElse(null);
      if (written != null && next != null && next.quarter() > written.quarter()) {
        double share = Math.min(1, written.quarters() / (next.quarter() - written.quarter()));
        double interval = share * (played.get(i + 1).onsetSeconds() - note.onsetSeconds());
        timed.set(
            i, note.toBuilder().ioiSeconds(Math.max(interval, note.durationSeconds())).build());
      }
    }
    return timed;
  }

  static TimeMap timeMap(List<PlayedNote> played, Score score) {
    NavigableMap<Double, Double> knots = new TreeMap<>();
    for (PlayedNote note : played) {
      double quarter = note.written().map(Note::quarter).orElse(Double.NaN);
      // In an ensemble one player may reach a later note before another has begun an earlier one.
      if (knots.isEmpty()
          ? !Double.isNaN(quarter)
          : quarter > knots.lastKey() && note.onsetSeconds() > knots.lastEntry().getValue()) {
        knots.put(quarter, note.onsetSeconds());
      }
    }
    Map.Entry<Double, Double> first = knots.firstEntry();
    if (knots.size() == 1) {
      knots.put(first.getKey() + 1, first.getValue() + 60 / score.tempoAt(first.getKey()));
    }
    if (first.getKey() > 0 && first.getValue() > 0) {
      knots.put(0.0, 0.0);
    }
    return through(knots);
  }

  private static TimeMap writtenTime(Score score) {
    NavigableMap<Double, Double> knots = new TreeMap<>();
    Stream.concat(score.tempos().keySet().stream(), Stream.of(0.0, score.endQuarter() + 1))
        .forEach(quarter -> knots.put(quarter, score.secondsAt(quarter)));
    return through(knots);
  }

  private static TimeMap through(NavigableMap<Double, Double> knots) {
    return TimeMap.of(
        knots.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        knots.values().stream().mapToDouble(Double::doubleValue).toArray());
  }
}
