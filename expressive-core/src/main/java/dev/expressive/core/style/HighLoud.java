package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.Map;
import java.util.stream.Collectors;

/** The higher, the louder, around each part's own middle. */
final class HighLoud implements CueModifier {
  private static final double DECIBELS_PER_OCTAVE = 3;

  /** Beyond this the rule levels off, or the bass would vanish. */
  private static final double REACH_OCTAVES = 1.2;

  @Override
  public void apply(Score score, Deviations deviations) {
    Map<Integer, Double> middles =
        score.notes().stream()
            .collect(Collectors.groupingBy(Note::part, Collectors.averagingDouble(Note::pitch)));
    for (Note note : score.notes()) {
      if (!score.partOf(note).isPercussion()) {
        double octaves = (note.pitch() - middles.getOrDefault(note.part(), note.pitch())) / 12;
        deviations.addDecibels(
            note, DECIBELS_PER_OCTAVE * Maths.clamp(octaves, -REACH_OCTAVES, REACH_OCTAVES));
      }
    }
  }
}
