package dev.expressive.core.score;

import dev.expressive.core.internal.FrozenList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Sorts a score's notes into the chords of each voice, and finds the melody above them. */
final class Voices {
  private final List<List<List<Note>>> voices;
  private final boolean ensemble;
  private final List<Step> steps = new ArrayList<>();
  private final List<Note> melody;
  private final BitSet inMelody = new BitSet();

  Voices(Score score) {
    Map<Long, List<List<Note>>> byVoice = new TreeMap<>();
    for (Note note : score.notes()) {
      if (isPitched(score, note)) {
        List<List<Note>> chords =
            byVoice.computeIfAbsent(
                (long) note.part() << 32 | note.voice(), key -> new ArrayList<>());
        if (chords.isEmpty() || chords.get(chords.size() - 1).get(0).quarter() != note.quarter()) {
          chords.add(new ArrayList<>(1));
        }
        chords.get(chords.size() - 1).add(note);
      }
    }
    List<List<List<Note>>> frozen = new ArrayList<>();
    for (List<List<Note>> chords : byVoice.values()) {
      chords.replaceAll(FrozenList::copyOf);
      frozen.add(FrozenList.copyOf(chords));
    }
    voices = FrozenList.copyOf(frozen);
    voices.forEach(this::addSteps);
    ensemble = hasSeveralPlayers(score);
    melody = findMelody(score);
  }

  static boolean isPitched(Score score, Note note) {
    return !note.isGrace() && !note.has(Mark.SLASH) && !score.partOf(note).isPercussion();
  }

  private void addSteps(List<List<Note>> chords) {
    for (int i = 1; i < chords.size(); i++) {
      Note from = chords.get(i - 1).get(chords.get(i - 1).size() - 1);
      Note to = chords.get(i).get(chords.get(i).size() - 1);
      if (from.endQuarter() >= to.quarter()) {
        steps.add(new Step(from, to));
      }
    }
  }

  /**
   * The skyline, except for accompaniment that shows under a held note or through a short rest. In
   * an ensemble it is the skyline of the part that leads.
   */
  private List<Note> findMelody(Score score) {
    BitSet leading = ensemble ? LeadFinder.leadingNotes(score) : null;
    List<Note> skyline = new ArrayList<>();
    for (List<Note> chord : score.onsets()) {
      for (int i = chord.size() - 1; i >= 0; i--) {
        Note top = chord.get(i);
        if (leading == null ? isPitched(score, top) : leading.get(top.index())) {
          skyline.add(top);
          break;
        }
      }
    }
    List<Note> line = new ArrayList<>();
    Note held = null;
    for (int i = 0; i < skyline.size(); i++) {
      Note note = skyline.get(i);
      boolean below = held != null && note.pitch() < held.pitch();
      if (held == null
          || !below
          || (note.quarter() >= held.endQuarter()
              && ((leading != null && note.part() != held.part())
                  || !resumes(score, held, skyline, i)))) {
        line.add(note);
        inMelody.set(note.index());
        held = note;
      }
    }
    return FrozenList.copyOf(line);
  }

  private static boolean hasSeveralPlayers(Score score) {
    return score.parts().size() > 1
        && !score.isForKeyboard()
        && score.notes().stream()
                .filter(note -> isPitched(score, note))
                .map(Note::part)
                .distinct()
                .limit(2)
                .count()
            > 1;
  }

  /** Whether the staff that had the melody comes back, after others, within a bar. */
  private static boolean resumes(Score score, Note held, List<Note> skyline, int from) {
    double limit = held.endQuarter() + score.barAt(held.quarter()).metre().barQuarters();
    for (int i = from;
        i < Math.min(skyline.size(), from + 64) && skyline.get(i).quarter() <= limit;
        i++) {
      if (skyline.get(i).part() == held.part() && skyline.get(i).staff() == held.staff()) {
        return i > from;
      }
    }
    return false;
  }

  List<List<List<Note>>> chordsByVoice() {
    return voices;
  }

  Stream<Step> steps() {
    return steps.stream();
  }

  List<Note> melody() {
    return melody;
  }

  boolean isEnsemble() {
    return ensemble;
  }

  boolean isMelody(Note note) {
    return note.index() >= 0 && inMelody.get(note.index());
  }
}
