package dev.expressive.sinusoidal.internal.notes;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.TakeScore;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import dev.expressive.sinusoidal.internal.analysis.Model;
import java.util.ArrayList;
import java.util.List;

/** Cuts a take into the notes of another, where its sound shows them. */
public final class SharedCut {
  /**
   * A take that is more unlike its reference is other music, unless most of it is in tune with
   * that. One singer's takes in different moods reach 0.6, and other melodies start at about 0.63.
   */
  private static final double MOST_UNLIKENESS = 0.63;

  private static final double LEAST_IN_TUNE = 0.6;

  /** An edge goes to one that was found in the take itself, if that is this near. */
  private static final double SNAP_SECONDS = 0.07;

  /** A note that comes out shorter was not played. */
  private static final double SHORTEST_SECONDS = 0.03;

  private SharedCut() {}

  /** A performance's notes as a score, at a quarter a second. */
  public static Score scoreOf(Performance reference) {
    Score.Builder score = Score.builder().title(TakeScore.TITLE).add(Cue.tempo(0, 60));
    for (PlayedNote note : reference.notes()) {
      score.add(
          Note.of(
              note.pitch(),
              note.onsetSeconds(),
              Math.max(SHORTEST_SECONDS, note.durationSeconds())));
    }
    return score.build();
  }

  /** The take with the notes of the score that {@link #scoreOf} made of its reference. */
  public static Transcription of(
      Model model, Transcription take, Model referenceModel, Performance reference, Score score) {
    Performance own = take.performance();
    if (own.notes().isEmpty() || reference.notes().isEmpty()) {
      throw new ExpressiveException(
          own.notes().isEmpty() ? "has no notes" : "its reference has no notes");
    }
    TakeWarp warp = TakeWarp.between(referenceModel, reference.notes(), model, own.notes());
    if (warp.unlikeness > MOST_UNLIKENESS && warp.inTune < LEAST_IN_TUNE) {
      throw new ExpressiveException(
          "is not the same music as its reference: only "
              + Math.round(100 * warp.inTune)
              + "% of it has the same pitch");
    }
    FrameCurves curves = new FrameCurves(model);
    double[] onsets = own.notes().stream().mapToDouble(PlayedNote::onsetSeconds).toArray();
    double[] ends = own.notes().stream().mapToDouble(PlayedNote::endSeconds).toArray();
    double hop = curves.grid.hopSeconds();
    List<FoundNote> found = new ArrayList<>();
    for (int i = 0; i < score.notes().size(); i++) {
      PlayedNote note = reference.notes().get(i);
      double onset = snapped(warp.takeSecondsAt(note.onsetSeconds()), onsets);
      double next =
          i + 1 < score.notes().size()
              ? snapped(warp.takeSecondsAt(reference.notes().get(i + 1).onsetSeconds()), onsets)
              : ends[ends.length - 1];
      // It ends where the take itself falls silent before the next, since legato is the player's.
      int last = Math.max(0, Maths.floorIndex(onsets, next - SHORTEST_SECONDS));
      double end = Math.min(next, ends[last]);
      if (end - onset >= SHORTEST_SECONDS) {
        Segment frames = new Segment((int) Math.round(onset / hop), (int) Math.round(end / hop));
        double pitch =
            own.notes().get(Math.max(0, Maths.floorIndex(onsets, (onset + end) / 2))).pitch();
        found.add(FoundNote.of(curves, frames, pitch, score.notes().get(i)));
      }
    }
    List<RecordedNote> notes = Transcription.measured(model, curves, take.acoustics(), found);
    List<PlayedNote> played = notes.stream().map(RecordedNote::played).collect(toList());
    Performance.Builder performance = Performance.builder().notes(played).warnings(own.warnings());
    if (!played.isEmpty()) {
      performance.score(score).timeMap(Transcription.timeMap(played, score));
    }
    return new Transcription(notes, performance.build(), take.acoustics(), take.texture());
  }

  private static double snapped(double seconds, double[] edges) {
    int before = Math.max(0, Maths.floorIndex(edges, seconds));
    int after = Math.min(edges.length - 1, before + 1);
    double nearest =
        seconds - edges[before] < edges[after] - seconds ? edges[before] : edges[after];
    return Math.abs(nearest - seconds) < SNAP_SECONDS ? nearest : seconds;
  }
}
