package dev.expressive.core.style;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Family;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Phrase;
import dev.expressive.core.score.Score;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Singers and wind players breathe where a phrase or a clause of the text ends, and at the best
 * place they can find when the line is too long for one breath. A bow lifts between phrases.
 */
final class Breathing implements CueModifier {
  private static final double BREATH_SECONDS = 0.2;
  private static final double LIFT_SECONDS = 0.08;

  /** A breath takes no more than this of the note before it. */
  private static final double LARGEST_SHARE = 0.3;

  /** No breath is taken sooner after the last, or before a rest that comes within half of this. */
  private static final double SHORTEST_LINE_SECONDS = 2.5;

  private static final double LONGEST_LINE_SECONDS = 11;

  /** A place this good gets a breath whether the player needs one or not. */
  private static final double INVITING = 2;

  private static final Pattern CLAUSE_END = Pattern.compile(".*[,.;:!?]\\W*");

  @Override
  public void apply(Score score, Deviations deviations) {
    BitSet slurred = Slurs.joinedIn(score);
    BitSet phraseEnds = new BitSet();
    score.phrases(Phrase.Level.PHRASE).forEach(phrase -> phraseEnds.set(phrase.last().index()));
    Map<Integer, NavigableMap<Double, Cue>> lyrics = new HashMap<>();
    for (Cue lyric : score.cues(Cue.Kind.LYRIC)) {
      lyrics
          .computeIfAbsent(lyric.part().orElse(0), part -> new TreeMap<>())
          .put(lyric.quarter(), lyric);
    }
    for (List<List<Note>> voice : score.voices()) {
      NavigableMap<Double, Cue> text =
          lyrics.getOrDefault(voice.get(0).get(0).part(), new TreeMap<>());
      Line line = new Line(score, deviations, slurred, phraseEnds, text);
      for (int from = 0, to = 1; to <= voice.size(); to++) {
        if (to == voice.size() || !goesOn(score, top(voice, to - 1), top(voice, to))) {
          if (to - from > 1) {
            line.breathe(voice.subList(from, to));
          }
          from = to;
        }
      }
    }
  }

  private static boolean goesOn(Score score, Note note, Note next) {
    return note.endQuarter() >= next.quarter() && Legato.isJoined(score, note);
  }

  private static Note top(List<List<Note>> chords, int index) {
    return chords.get(index).get(chords.get(index).size() - 1);
  }

  /** One voice, with what tells where it may breathe. */
  private record Line(
      Score score,
      Deviations deviations,
      BitSet slurred,
      BitSet phraseEnds,
      NavigableMap<Double, Cue> text) {
    /** Finds the breaths in chords that follow each other without a rest. */
    void breathe(List<List<Note>> chords) {
      Note first = top(chords, 0);
      boolean bowed = score.familyOf(first) == Family.BOWED;
      double end = score.secondsAt(top(chords, chords.size() - 1).endQuarter());
      double since = score.secondsAt(first.quarter());
      int best = -1;
      for (int i = 0; i + 1 < chords.size(); i++) {
        double now = score.secondsAt(top(chords, i).endQuarter());
        if (now - since < SHORTEST_LINE_SECONDS || end - now < SHORTEST_LINE_SECONDS / 2) {
          continue;
        }
        double fitness = fitness(top(chords, i));
        best = best < 0 || fitness >= fitness(top(chords, best)) ? i : best;
        boolean needed = !bowed && now - since > LONGEST_LINE_SECONDS;
        if (fitness >= INVITING || needed) {
          for (Note note : chords.get(best)) {
            double most = LARGEST_SHARE * deviations.lengthSeconds(note);
            deviations.shorten(note, Math.min(most, bowed ? LIFT_SECONDS : BREATH_SECONDS));
          }
          since = score.secondsAt(top(chords, best).endQuarter());
          best = -1;
        }
      }
    }

    /** How good a place the note's end is: after a long note, and never inside a word or slur. */
    private double fitness(Note note) {
      double fitness =
          Math.min(1, deviations.lengthSeconds(note)) - (slurred.get(note.index()) ? 2 : 0);
      Map.Entry<Double, Cue> syllable = text.floorEntry(note.quarter());
      if (syllable == null) {
        return fitness + (phraseEnds.get(note.index()) ? INVITING : 0);
      }
      Cue sung = syllable.getValue();
      if (sung.value() == 0 || !text.containsKey(note.endQuarter())) {
        return fitness - 2;
      }
      boolean clauseEnds = CLAUSE_END.matcher(sung.text()).matches();
      return fitness + (clauseEnds ? 1.5 : 0) + (phraseEnds.get(note.index()) ? 1.2 : 0);
    }
  }
}
