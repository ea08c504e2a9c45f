package dev.expressive.core.style;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Grace;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Grace notes before the beat are quick and take their time from what came before. Those on the
 * beat delay their main note, an appoggiatura by up to half of it.
 */
final class GraceNotes implements CueModifier {
  private static final double QUICK_SECONDS = 0.07;
  private static final double LEAST_SECONDS = 0.03;
  private static final double QUICK_VELOCITY_FACTOR = 0.9;

  @Override
  public void apply(Score score, Deviations deviations) {
    double previous = 0;
    for (List<Note> onset : score.onsets()) {
      if (onset.get(0).isGrace()) {
        double room = deviations.secondsBetween(previous, onset.get(0).quarter());
        Map<Long, List<Note>> byVoice =
            onset.stream()
                .collect(
                    Collectors.groupingBy(
                        note -> (long) note.part() << 32 | note.voice(),
                        TreeMap::new,
                        Collectors.toList()));
        byVoice.values().forEach(voice -> place(voice, room, deviations));
      }
      previous = onset.get(0).quarter();
    }
  }

  private static void place(List<Note> voice, double roomSeconds, Deviations deviations) {
    List<Note> mains = voice.stream().filter(note -> !note.isGrace()).collect(toList());
    Map<Boolean, List<Note>> onBeat =
        voice.stream()
            .filter(Note::isGrace)
            .collect(
                Collectors.partitioningBy(
                    note ->
                        roomSeconds == 0
                            || (!mains.isEmpty() && note.grace().get() == Grace.ON_BEAT)));
    List<List<Note>> before = chordsOf(onBeat.getOrDefault(false, List.of()));
    if (!before.isEmpty()) {
      double quick = Maths.clamp(0.7 * roomSeconds / before.size(), LEAST_SECONDS, QUICK_SECONDS);
      double stolen = Math.min(0.8, stolenShare(before));
      double each = stolen > 0 ? stolen * roomSeconds / before.size() : quick;
      // A cadenza of small notes does not fit in the beat before, so all voices wait for it.
      deviations.hold(
          voice.get(0).quarter(), Math.max(0, each * before.size() - 0.8 * roomSeconds));
      lay(before, -each * before.size(), each, deviations);
    }
    List<List<Note>> after = chordsOf(onBeat.getOrDefault(true, List.of()));
    if (!after.isEmpty()) {
      double taken = takenFrom(mains, after, deviations);
      lay(after, 0, taken / after.size(), deviations);
      mains.forEach(note -> Waiting.delay(note, taken, deviations));
    }
  }

  private static double takenFrom(
      List<Note> mains, List<List<Note>> graces, Deviations deviations) {
    double quick = QUICK_SECONDS * graces.size();
    if (mains.isEmpty()) {
      return quick;
    }
    Note main = mains.get(0);
    Note grace = graces.get(0).get(0);
    double length = deviations.lengthSeconds(main);
    if (stolenShare(graces) > 0) {
      return Math.min(0.75, stolenShare(graces)) * length;
    }
    boolean leans = graces.size() == 1 && grace.grace().get() == Grace.ON_BEAT;
    return Math.min(
        length / 2,
        leans ? Math.max(quick, length * grace.graceQuarters() / main.quarters()) : quick);
  }

  /**
   * The share of a note that the grace notes are written to take together; 0 if they do not say.
   */
  private static double stolenShare(List<List<Note>> graces) {
    return graces.stream().mapToDouble(chord -> chord.get(0).stolenShare().orElse(0)).sum();
  }

  private static void lay(
      List<List<Note>> chords, double startSeconds, double eachSeconds, Deviations deviations) {
    for (int i = 0; i < chords.size(); i++) {
      for (Note note : chords.get(i)) {
        deviations
            .delay(note, startSeconds + i * eachSeconds)
            .lengthen(note, startSeconds + (i + 1) * eachSeconds)
            .scaleVelocity(note, eachSeconds > QUICK_SECONDS ? 1 : QUICK_VELOCITY_FACTOR);
      }
    }
  }

  private static List<List<Note>> chordsOf(List<Note> graces) {
    return List.copyOf(
        graces.stream()
            .collect(Collectors.groupingBy(Note::graceOrder, TreeMap::new, Collectors.toList()))
            .values());
  }
}
