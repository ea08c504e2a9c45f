package dev.expressive.core.style.internal;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Note;
import java.util.List;

/** Each note in the shape of its line, against the beat, and against the other hand. */
final class ContourFeatures {
  private static final int LONGEST_RUN = 12;

  private final Outline outline;
  private final List<Note> notes;
  private final Features features;

  private ContourFeatures(Outline outline, Features features) {
    this.outline = outline;
    this.features = features;
    notes = outline.notes;
  }

  static void add(Outline outline, Lines voices, Lines hands, Features features) {
    ContourFeatures contour = new ContourFeatures(outline, features);
    contour.runs("before", voices.previous, 1);
    contour.runs("after", voices.next, -1);
    contour.againstTheBeat(voices);
    contour.againstTheOtherHand(hands);
  }

  /**
   * Toward one side: how long the line keeps its direction and its note value, and what it has
   * there.
   */
  private void runs(String side, int[] neighbour, int order) {
    double[] direction = new double[notes.size()];
    double[] even = new double[notes.size()];
    for (int i = order > 0 ? 0 : even.length - 1; i >= 0 && i < even.length; i += order) {
      int other = neighbour[i];
      if (other >= 0) {
        double sign = Math.signum(notes.get(i).pitch() - notes.get(other).pitch());
        direction[i] =
            Maths.clamp(
                sign + (sign * direction[other] > 0 ? direction[other] : 0),
                -LONGEST_RUN,
                LONGEST_RUN);
        even[i] =
            notes.get(i).quarters() == notes.get(other).quarters()
                ? Math.min(LONGEST_RUN, even[other] + 1)
                : 0;
      }
    }
    features.notes("run." + side, i -> direction[i]);
    features.notes("even." + side, i -> even[i]);
    features.notes(
        "highest." + side,
        i -> {
          int count = 0;
          for (int other = neighbour[i];
              other >= 0 && count < LONGEST_RUN && notes.get(other).pitch() < notes.get(i).pitch();
              other = neighbour[other]) {
            count++;
          }
          return count;
        });
    features.notes("legato." + side, i -> neighbour[i] < 0 ? 0 : outline.logLegatos[neighbour[i]]);
    features.notes(
        "velocity." + side,
        i ->
            neighbour[i] < 0
                ? 0
                : Math.rint(outline.velocities[neighbour[i]] - outline.velocities[i]));
    features.notes(
        "melody." + side,
        i -> neighbour[i] >= 0 && outline.score.isMelody(notes.get(neighbour[i])) ? 1 : 0);
  }

  private void againstTheBeat(Lines voices) {
    double[] strength =
        outline.ofChords(
            chord ->
                outline.score.barAt(outline.quarters[chord]).strengthAt(outline.quarters[chord]));
    features.notes(
        "syncopation",
        i -> {
          int chord = outline.chordOf[i];
          double strongest = 0;
          for (int under = chord + 1;
              under < Math.min(strength.length, chord + LONGEST_RUN)
                  && outline.quarters[under] < notes.get(i).endQuarter();
              under++) {
            strongest = Math.max(strongest, strength[under] - strength[chord]);
          }
          return strongest;
        });
    features.notes(
        "beat+1",
        i ->
            voices.next[i] < 0
                ? 0
                : strength[outline.chordOf[voices.next[i]]] - strength[outline.chordOf[i]]);
    double usual =
        Maths.median(
            outline.ofChords(chord -> outline.quarters[chord + 1] - outline.quarters[chord]));
    features.notes("length.in-piece", i -> notes.get(i).quarters() / usual);
  }

  private void againstTheOtherHand(Lines hands) {
    double[] pitch = hands.around(outline.ofNotes(i -> notes.get(i).pitch()));
    double[] length = hands.around(outline.ofNotes(i -> StrictMath.log(outline.lengths[i])));
    double[] size = hands.around(outline.ofNotes(i -> hands.sizes[i]));
    int[] other = new int[notes.size()];
    int[] latest = {-1, -1};
    for (int i = 0; i < other.length; i += outline.chords.get(outline.chordOf[i]).size()) {
      int end = i + outline.chords.get(outline.chordOf[i]).size();
      for (int note = i; note < end; note++) {
        latest[notes.get(note).staff() > 1 ? 1 : 0] = note;
      }
      for (int note = i; note < end; note++) {
        int found = latest[notes.get(note).staff() > 1 ? 0 : 1];
        other[note] = found < 0 ? note : found;
      }
    }
    features.notes("other-hand.pitch", i -> pitch[other[i]] - notes.get(i).pitch());
    features.notes("other-hand.length", i -> length[other[i]] - length[i]);
    features.notes("other-hand.chord", i -> size[other[i]] - size[i]);
    features.notes(
        "other-hand.since",
        i ->
            Math.min(
                4,
                outline.seconds[outline.chordOf[i]] - outline.seconds[outline.chordOf[other[i]]]));
    double[] sums = new double[2];
    double[] counts = new double[2];
    for (Note note : notes) {
      sums[note.staff() > 1 ? 1 : 0] += note.pitch();
      counts[note.staff() > 1 ? 1 : 0]++;
    }
    features.notes(
        "hand.register",
        i ->
            pitch[i]
                - sums[notes.get(i).staff() > 1 ? 1 : 0]
                    / counts[notes.get(i).staff() > 1 ? 1 : 0]);
  }
}
