package dev.expressive.core.style;

import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The notes of one voice on one staff, which share their dynamics. */
record Lane(List<Note> notes) {
  static List<Lane> allOf(Score score) {
    Map<Place, List<Note>> lanes = new LinkedHashMap<>();
    for (Note note : score.notes()) {
      lanes
          .computeIfAbsent(
              new Place(note.part(), note.staff(), note.voice()), place -> new ArrayList<>())
          .add(note);
    }
    return lanes.values().stream().map(Lane::new).toList();
  }

  private record Place(int part, int staff, int voice) {}

  /** A sign between the staves is for both hands, unless each staff has its own at that place. */
  List<Cue> heeded(List<Cue> cues) {
    Note sample = notes.get(0);
    Set<Double> own = new HashSet<>();
    cues.stream()
        .filter(cue -> cue.staff().isPresent() && cue.isFor(sample))
        .forEach(cue -> own.add(cue.quarter()));
    return cues.stream()
        .filter(
            cue ->
                cue.isFor(sample)
                    || (cue.onStaff(sample.staff()).isFor(sample) && !own.contains(cue.quarter())))
        .toList();
  }
}
