package dev.expressive.core.style.internal;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Mark;
import dev.expressive.core.score.Note;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;

/** Each note in its chord, its voice and its hand, with its own signs. */
final class NoteFeatures {
  private static final double FAR_SECONDS = 4;

  /** The interval to a note that is not there. */
  private static final double NO_INTERVAL = 48;

  private final Outline outline;
  private final List<Note> notes;
  private final double[] endSeconds;
  private final Features features;

  private NoteFeatures(Outline outline, Features features) {
    this.outline = outline;
    this.features = features;
    notes = outline.notes;
    endSeconds = outline.ofNotes(i -> outline.secondsAt(outline.notes.get(i).endQuarter()));
  }

  static void add(Outline outline, Lines voices, Lines hands, Features features) {
    NoteFeatures described = new NoteFeatures(outline, features);
    described.own();
    described.inChord();
    described.inLine("voice", voices);
    described.inLine("hand", hands);
    described.onKey();
    described.underSlurs();
  }

  private void own() {
    double[] pitches = outline.ofNotes(i -> notes.get(i).pitch());
    double middle = StatUtils.mean(pitches);
    Surroundings bar = new Surroundings(outline, 2);
    double[] around = bar.mean(outline.meanByChord(pitches));
    double[] logLengths = outline.ofNotes(i -> StrictMath.log(outline.lengths[i]));
    double[] usualLength = bar.mean(outline.meanByChord(logLengths));
    features.notes("pitch", i -> pitches[i]);
    features.notes("pitch.in-piece", i -> pitches[i] - middle);
    features.notes("pitch.around", i -> pitches[i] - around[outline.chordOf[i]]);
    features.notes("length", i -> logLengths[i]);
    features.notes("length.around", i -> logLengths[i] - usualLength[outline.chordOf[i]]);
    features.notes(
        "length.beats",
        i ->
            notes.get(i).quarters()
                / outline.score.barAt(notes.get(i).quarter()).metre().beatQuarters());
    features.notes(
        "onsets-under",
        i -> Maths.ceilingIndex(outline.quarters, notes.get(i).endQuarter()) - outline.chordOf[i]);
    features.notes(
        "end.beat",
        i -> outline.score.barAt(notes.get(i).endQuarter()).strengthAt(notes.get(i).endQuarter()));
    features.notes("velocity", i -> outline.velocities[i]);
    features.notes("legato", i -> outline.logLegatos[i]);
    features.notes("staff", i -> notes.get(i).staff());
    features.flags("melody", outline.score::isMelody);
    features.flags("black-key", note -> (0b0101_0100_1010 >> note.key() % 12 & 1) == 1);
    features.flags("staccato", Outline::isShort);
    features.flags("accent", note -> note.has(Mark.ACCENT) || note.has(Mark.MARCATO));
    features.flags("tenuto", note -> note.has(Mark.TENUTO) || note.has(Mark.PORTATO));
    features.flags("ornament", Outline::isOrnamented);
  }

  private void inChord() {
    int[] fromBottom = new int[notes.size()];
    for (int i = 1; i < fromBottom.length; i++) {
      fromBottom[i] = outline.chordOf[i] == outline.chordOf[i - 1] ? fromBottom[i - 1] + 1 : 0;
    }
    IntUnaryOperator fromTop =
        i -> outline.chords.get(outline.chordOf[i]).size() - 1 - fromBottom[i];
    double[] level = outline.meanByChord(outline.velocities);
    double[] length = outline.meanByChord(outline.lengths);
    features.notes("from-bottom", i -> fromBottom[i]);
    features.notes("from-top", fromTop::applyAsInt);
    features.notes(
        "gap-below",
        i -> fromBottom[i] == 0 ? NO_INTERVAL : notes.get(i).pitch() - notes.get(i - 1).pitch());
    features.notes(
        "gap-above",
        i ->
            fromTop.applyAsInt(i) == 0
                ? NO_INTERVAL
                : notes.get(i + 1).pitch() - notes.get(i).pitch());
    features.notes(
        "velocity.in-chord", i -> Math.rint(outline.velocities[i] - level[outline.chordOf[i]]));
    features.notes(
        "length.in-chord", i -> Math.rint(100 * outline.lengths[i] / length[outline.chordOf[i]]));
    double[] ends = new double[128];
    double[] above = new double[notes.size()];
    double[] below = new double[notes.size()];
    double[] doubled = new double[notes.size()];
    for (int i = 0; i < above.length; i++) {
      if (fromBottom[i] == 0) {
        outline
            .chords
            .get(outline.chordOf[i])
            .forEach(note -> ends[note.key()] = note.endQuarter());
      }
      for (int key = 0; key < ends.length; key++) {
        int interval = key - notes.get(i).key();
        if (interval != 0 && ends[key] > notes.get(i).quarter()) {
          (interval > 0 ? above : below)[i]++;
          doubled[i] += interval == 12 ? 2 : interval == -12 ? 1 : 0;
        }
      }
    }
    features.notes("sounding-above", i -> above[i]);
    features.notes("sounding-below", i -> below[i]);
    features.notes("octave", i -> doubled[i]);
  }

  private void inLine(String line, Lines lines) {
    features.notes(line + ".chord", i -> lines.sizes[i]);
    features.notes(line + ".from-top", i -> lines.fromTop[i]);
    features.notes(line + ".chord+1", i -> lines.next[i] < 0 ? 0 : lines.sizes[lines.next[i]]);
    features.notes(line + ".step", i -> step(lines.previous[i], i));
    features.notes(line + ".step+1", i -> step(i, lines.next[i]));
    features.notes(line + ".leap+1", i -> Math.abs(step(i, lines.next[i])));
    features.notes(line + ".rest", i -> rest(lines.previous[i], i));
    features.notes(line + ".rest+1", i -> rest(i, lines.next[i]));
    features.notes(
        line + ".length-1",
        i ->
            lines.previous[i] < 0
                ? 0
                : notes.get(lines.previous[i]).quarters() / notes.get(i).quarters());
    features.notes(
        line + ".length+1",
        i -> lines.next[i] < 0 ? 0 : notes.get(lines.next[i]).quarters() / notes.get(i).quarters());
    features.notes(
        line + ".step+2",
        i -> lines.next[i] < 0 ? NO_INTERVAL : step(i, lines.next[lines.next[i]]));
    features.notes(
        line + ".step-2",
        i -> lines.previous[i] < 0 ? NO_INTERVAL : step(lines.previous[lines.previous[i]], i));
    double[] pitch = lines.around(outline.ofNotes(i -> notes.get(i).pitch()));
    double[] steps =
        lines.around(outline.ofNotes(i -> Math.min(12, Math.abs(step(i, lines.next[i])))));
    double[] lengths = lines.around(outline.ofNotes(i -> StrictMath.log(outline.lengths[i])));
    double[] detached = lines.around(outline.ofNotes(i -> Outline.isShort(notes.get(i)) ? 1 : 0));
    double[] leading =
        lines.around(outline.ofNotes(i -> outline.score.isMelody(notes.get(i)) ? 1 : 0));
    features.notes(line + ".height", i -> notes.get(i).pitch() - pitch[i]);
    features.notes(line + ".leaps", i -> steps[i]);
    features.notes(line + ".lengths", i -> lengths[i]);
    features.notes(line + ".staccato", i -> detached[i]);
    features.notes(line + ".melody", i -> leading[i]);
    double[] entered = new double[notes.size()];
    for (int i = 0; i < entered.length; i++) {
      entered[i] =
          rest(lines.previous[i], i) > 0.3
              ? outline.seconds[outline.chordOf[i]]
              : entered[lines.previous[i]];
    }
    features.notes(
        line + ".since-entry", i -> Math.min(20, outline.seconds[outline.chordOf[i]] - entered[i]));
  }

  private void onKey() {
    Lines keys = new Lines(outline, note -> (long) note.part() << 32 | note.key());
    features.notes("key.rest", i -> rest(keys.previous[i], i));
    features.notes("key.rest+1", i -> rest(i, keys.next[i]));
  }

  private void underSlurs() {
    double[] shares = new double[outline.score.notes().size()];
    double[] lengths = new double[shares.length];
    Arrays.fill(shares, -1);
    for (Cue slur : outline.score.cues(Cue.Kind.SLUR)) {
      double length = outline.secondsAt(slur.endQuarter()) - outline.secondsAt(slur.quarter());
      for (Note note : outline.score.notesBetween(slur.quarter(), Math.nextUp(slur.endQuarter()))) {
        if (slur.isFor(note) && length > 0) {
          shares[note.index()] =
              (note.quarter() - slur.quarter()) / (slur.endQuarter() - slur.quarter());
          lengths[note.index()] = length;
        }
      }
    }
    features.notes("slur.share", i -> shares[notes.get(i).index()]);
    features.notes("slur.length", i -> lengths[notes.get(i).index()]);
    features.chords(
        "slurred",
        new Surroundings(outline, 2).mean(outline.shareByChord(note -> shares[note.index()] >= 0)));
  }

  private double step(int from, int to) {
    return from < 0 || to < 0 ? NO_INTERVAL : notes.get(to).pitch() - notes.get(from).pitch();
  }

  private double rest(int from, int to) {
    return from < 0 || to < 0
        ? FAR_SECONDS
        : Math.min(FAR_SECONDS, outline.seconds[outline.chordOf[to]] - endSeconds[from]);
  }
}
