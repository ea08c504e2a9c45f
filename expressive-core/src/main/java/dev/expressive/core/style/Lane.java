package dev.expressive.core.style;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.DynamicSign;
import dev.expressive.core.internal.FrozenList;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Family;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/**
 * The notes of one voice on one staff, which share their dynamics.
 *
 * @param source the part whose dynamics they follow
 */
record Lane(List<Note> notes, int source) {
  static List<Lane> allOf(Score score) {
    Map<Place, List<Note>> lanes = new LinkedHashMap<>();
    for (Note note : score.notes()) {
      lanes
          .computeIfAbsent(
              new Place(note.part(), note.staff(), note.voice()), place -> new ArrayList<>())
          .add(note);
    }
    return lanes.values().stream()
        .map(notes -> new Lane(FrozenList.copyOf(notes), sourceOf(score, notes.get(0).part())))
        .collect(toList());
  }

  private record Place(int part, int staff, int voice) {}

  /** Many songs have dynamics in the piano alone, and the singer goes with those. */
  private static int sourceOf(Score score, int part) {
    List<Cue> dynamics = score.cues(Cue.Kind.DYNAMIC);
    boolean follows =
        score.parts().get(part).family() == Family.SUNG
            && dynamics.stream().noneMatch(cue -> cue.isForPart(part));
    return follows && !dynamics.isEmpty() ? dynamics.get(0).part().orElse(part) : part;
  }

  /** A sign between the staves is for both hands, unless each staff has its own at that place. */
  List<Cue> heeded(List<Cue> cues) {
    Note sample = notes.get(0);
    Set<Double> own = new HashSet<>();
    for (Cue cue : cues) {
      if (cue.staff().isPresent() && cue.isFor(sample)) {
        own.add(cue.quarter());
      }
    }
    List<Cue> heeded = new ArrayList<>();
    for (Cue cue : cues) {
      if (cue.isFor(sample) || (isNearby(cue, sample) && !own.contains(cue.quarter()))) {
        heeded.add(cue);
      }
    }
    return heeded;
  }

  /** Adds to each note what its position gives, unless the note has a velocity of its own. */
  void addVelocities(DoubleUnaryOperator addedAt, Deviations deviations) {
    for (Note note : notes) {
      if (!note.velocity().isPresent()) {
        deviations.addVelocity(note, addedAt.applyAsDouble(note.quarter()));
      }
    }
  }

  private boolean isNearby(Cue cue, Note sample) {
    if (cue.isForPart(sample.part())) {
      return cue.voice().orElse(sample.voice()) == sample.voice();
    }
    return cue.isForPart(source)
        && cue.kind() == Cue.Kind.DYNAMIC
        && !DynamicSign.stresses(cue.text());
  }
}
