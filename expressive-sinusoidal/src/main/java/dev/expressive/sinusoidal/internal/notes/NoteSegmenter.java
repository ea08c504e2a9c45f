package dev.expressive.sinusoidal.internal.notes;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Maths;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds notes from pitch and level together, in four steps.
 *
 * <ol>
 *   <li>The pitch curve is cut into steps of constant pitch.
 *   <li>A glide, such as a scoop into a note or the blur between two, joins a neighbouring note.
 *   <li>A dip in level splits a note that is repeated.
 *   <li>Each note's edges move to where its sound begins and ends.
 * </ol>
 */
final class NoteSegmenter {
  /** A gap in the pitch up to this long is bridged. It is under half of the shortest note. */
  private static final double LONGEST_DROPOUT_SECONDS = 0.025;

  /** A shorter step of pitch is a glide. This allows runs of 18 notes a second. */
  private static final double SHORTEST_NOTE_SECONDS = 0.055;

  /**
   * The least that a dip leaves on each side. It is longer than the shortest note, since level
   * alone is weaker evidence than a change of pitch.
   */
  private static final double SHORTEST_REPEAT_SECONDS = 0.09;

  /** A longer step is a note even if its pitch moves. */
  private static final double LONGEST_SCOOP_SECONDS = 0.16;

  /**
   * How far a note may reach beyond its pitched part, to take in a consonant or the bow's noise.
   */
  private static final double LONGEST_EDGE_SECONDS = 0.12;

  /** A brief step whose pitch moves by more across its middle half is a glide. */
  private static final double LEAST_SCOOP_SEMITONES = 0.35;

  /**
   * Steps that are nearer are one note that drifts. It is a little over half way to the next key.
   */
  private static final double SAME_PITCH_SEMITONES = 0.6;

  /**
   * A dip this deep splits a note in two. A shallower one may be the tremolo that comes with
   * vibrato, so it splits a note only where a score says so ({@link ScoreFollower}).
   */
  private static final double REPEAT_DIP_DB = 7;

  /**
   * A note begins and ends where its level is this far below its own. The room's echo after that is
   * not part of it.
   */
  private static final double EDGE_DROP_DB = 15;

  /** A segment this far below the loud passages is never a note. */
  private static final double FAINT_DB = 32;

  /**
   * A segment this far below the loud passages is a note only if it is neither brief nor far lower
   * in pitch than the melody, as hum is.
   */
  private static final double BACKGROUND_DB = 15;

  private final FrameCurves curves;

  private NoteSegmenter(FrameCurves curves) {
    this.curves = curves;
  }

  static List<Segment> notesOf(FrameCurves curves) {
    NoteSegmenter segmenter = new NoteSegmenter(curves);
    List<Segment> notes = new ArrayList<>();
    for (Segment run : segmenter.voicedRuns()) {
      for (Segment note : segmenter.withGlidesJoined(PitchSteps.of(curves, run))) {
        segmenter.splitAtDips(note, notes);
      }
    }
    return segmenter.withEdges(FragmentMerger.merge(segmenter.withoutBackground(notes), curves));
  }

  private int hops(double seconds) {
    return curves.grid.hops(seconds);
  }

  private List<Segment> voicedRuns() {
    List<Segment> voicedRuns = new ArrayList<>();
    for (int i = 0; i < curves.pitch.length; i++) {
      if (!Double.isNaN(curves.pitch[i])) {
        int last = voicedRuns.size() - 1;
        if (last >= 0 && i - voicedRuns.get(last).to() <= hops(LONGEST_DROPOUT_SECONDS)) {
          voicedRuns.set(last, new Segment(voicedRuns.get(last).from(), i + 1));
        } else {
          voicedRuns.add(new Segment(i, i + 1));
        }
      }
    }
    return voicedRuns;
  }

  /**
   * A glide between two pitches belongs to the second note, unless the level dips within it: then
   * the notes part at the dip. A glide at the end belongs to the last note.
   */
  private List<Segment> withGlidesJoined(List<Segment> steps) {
    List<Segment> notes = new ArrayList<>();
    int from = steps.get(0).from();
    double lastPitch = Double.NaN;
    for (int i = 0; i < steps.size(); i++) {
      Segment step = steps.get(i);
      double pitch = curves.pitchOf(step);
      double nextPitch = i + 1 < steps.size() ? curves.pitchOf(steps.get(i + 1)) : Double.NaN;
      if (steps.size() > 1 && isGlide(step, pitch, lastPitch, nextPitch)) {
        continue;
      }
      int last = notes.size() - 1;
      if (Math.abs(pitch - lastPitch) < SAME_PITCH_SEMITONES) {
        notes.set(last, notes.get(last).through(step));
      } else {
        if (last >= 0) {
          from = curves.quietest(from, step.from());
          notes.set(last, new Segment(notes.get(last).from(), from));
        }
        notes.add(new Segment(from, step.to()));
      }
      lastPitch = pitch;
      from = step.to();
    }
    Segment end = steps.get(steps.size() - 1);
    Segment last = notes.isEmpty() ? steps.get(0) : notes.remove(notes.size() - 1);
    notes.add(last.through(end));
    return notes;
  }

  private boolean isGlide(Segment step, double pitch, double before, double after) {
    if (step.length() < hops(SHORTEST_NOTE_SECONDS) || Double.isNaN(pitch)) {
      return true;
    }
    // Two notes that ring together are tracked as one far below both, and so is a rough attack.
    double lowest =
        Double.isNaN(before) ? after : Double.isNaN(after) ? before : Math.min(before, after);
    if (step.length() < hops(LONGEST_SCOOP_SECONDS) && pitch < lowest - 11) {
      return true;
    }
    int middle = (step.from() + step.to()) / 2;
    int quarter = step.length() / 4;
    double early =
        FrameCurves.quantile(curves.pitch, middle - quarter - 1, middle - quarter + 2, 0.5);
    double late =
        FrameCurves.quantile(curves.pitch, middle + quarter - 1, middle + quarter + 2, 0.5);
    return step.length() < hops(LONGEST_SCOOP_SECONDS)
        && Math.abs(late - early) > LEAST_SCOOP_SEMITONES;
  }

  private void splitAtDips(Segment note, List<Segment> into) {
    int shortest = hops(SHORTEST_REPEAT_SECONDS);
    int from = note.from();
    for (int i = from + shortest; i <= note.to() - shortest; i++) {
      if (i - from >= shortest
          && curves.dipAt(i, note) >= REPEAT_DIP_DB
          && curves.quietest(i - shortest / 2, i + shortest / 2) == i) {
        into.add(new Segment(from, i));
        from = i;
      }
    }
    into.add(new Segment(from, note.to()));
  }

  /**
   * Drops what is too short or too faint to be a note, and hum: what is both weak and more than a
   * fifth below the melody's low notes.
   */
  private List<Segment> withoutBackground(List<Segment> notes) {
    double[] pitches =
        notes.stream()
            .filter(note -> curves.levelOf(note) > curves.loudDb - BACKGROUND_DB)
            .mapToDouble(curves::pitchOf)
            .toArray();
    double low = FrameCurves.quantile(pitches, 0, pitches.length, 0.1);
    return notes.stream()
        .filter(
            note -> {
              double drop = curves.loudDb - curves.levelOf(note);
              double pitch = curves.pitchOf(note);
              boolean brief = note.length() < hops(SHORTEST_REPEAT_SECONDS);
              return note.length() >= hops(SHORTEST_NOTE_SECONDS)
                  && !Double.isNaN(pitch)
                  && drop < FAINT_DB
                  && !(drop > BACKGROUND_DB && (brief || pitch < low - 7));
            })
        .collect(toList());
  }

  /**
   * Moves each note's edges to take in a consonant or the bow's noise beside it, and to leave out
   * its faint tail.
   */
  private List<Segment> withEdges(List<Segment> notes) {
    int reach = hops(LONGEST_EDGE_SECONDS);
    int[] borders = new int[notes.size() + 1];
    borders[notes.size()] = curves.level.length - 1;
    for (int i = 1; i < notes.size(); i++) {
      Segment before = notes.get(i - 1);
      Segment after = notes.get(i);
      int slack = Math.min(hops(0.03), Math.min(before.length(), after.length()) / 4);
      int quietest = curves.quietest(before.to() - slack, after.from() + slack);
      boolean dips = curves.dipAt(quietest, before.through(after)) > 2;
      borders[i] = dips ? quietest : after.from();
    }
    List<Segment> edged = new ArrayList<>();
    for (int i = 0; i < notes.size(); i++) {
      Segment note = notes.get(i);
      double floor = curves.levelOf(note) - EDGE_DROP_DB;
      int first = Math.max(borders[i], note.from() - reach);
      int last = Math.min(borders[i + 1], note.to() + reach);
      int from = edge(Math.max(first, note.from()), first, last, floor);
      int to = edge(Maths.clamp(note.to(), from, last), last, from, floor);
      Segment sounding = new Segment(from, Math.max(to, from));
      if (sounding.length() >= hops(SHORTEST_NOTE_SECONDS / 2)
          && !Double.isNaN(curves.pitchOf(sounding))) {
        edged.add(sounding);
      }
    }
    return edged;
  }

  /** From a frame, outward while the level is above the floor, or inward until it is. */
  private int edge(int start, int outer, int inner, double floor) {
    int outward = Integer.signum(outer - inner);
    int at = start;
    while (at != inner && outward != 0 && curves.level[at] < floor) {
      at -= outward;
    }
    while (at != outer && outward != 0 && curves.level[at + outward] >= floor) {
      at += outward;
    }
    return at;
  }
}
