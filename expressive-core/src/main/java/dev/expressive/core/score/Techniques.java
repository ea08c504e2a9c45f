package dev.expressive.core.score;

import dev.expressive.core.internal.Meaning;
import dev.expressive.core.internal.Words;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** Finds each note's technique from the words before it, such as "pizz." and "con sord.". */
final class Techniques {
  /** A mute stays on while the bow comes and goes, so the two are kept apart. */
  private record State(Technique stroke, boolean muted) {
    static final State PLAIN = new State(Technique.ORDINARY, false);

    State after(Words words) {
      Technique next = stroke;
      if (words.means(Meaning.PIZZICATO)) {
        next = words.means(Meaning.AWAY) ? Technique.ORDINARY : Technique.PIZZICATO;
      } else if (words.means(Meaning.COL_LEGNO)) {
        next = Technique.COL_LEGNO;
      } else if (words.means(Meaning.PONTICELLO)) {
        next = Technique.SUL_PONTICELLO;
      } else if (words.means(Meaning.TASTO)) {
        next = Technique.SUL_TASTO;
      } else if (words.means(Meaning.ARCO)
          || words.means(Meaning.ORDINARY)
          || words.denies(Meaning.PIZZICATO)) {
        next = Technique.ORDINARY;
      }
      return new State(next, !words.unmutes() && (muted || words.means(Meaning.MUTE)));
    }
  }

  /** Strings and winds that divide take a staff each. A guitar's two staves are one player's. */
  private record Player(int part, int staff) {}

  private final Score score;
  private final Map<Player, NavigableMap<Double, State>> statesByPlayer = new HashMap<>();

  /** The parts in which words take a mute off. */
  private final BitSet unmuting = new BitSet();

  /** Whether no words ask for a technique, as in most music. */
  private final boolean allPlain;

  Techniques(Score score) {
    this.score = score;
    for (Cue cue : score.cues(Cue.Kind.WORDS)) {
      Words words = Words.of(cue.text());
      if (words.unmutes() || words.means(Meaning.ORDINARY)) {
        unmuting.set(cue.part().orElse(0));
      }
    }
    for (Cue cue : score.cues()) {
      switch (cue.kind()) {
        case MOVEMENT ->
            statesByPlayer
                .values()
                .forEach(states -> states.putIfAbsent(cue.quarter(), State.PLAIN));
        case RETURN ->
            statesByPlayer
                .values()
                .forEach(states -> states.put(cue.quarter(), at(states, cue.value())));
        case WORDS -> playersOf(cue).forEach(player -> read(cue, player));
        default -> {}
      }
    }
    allPlain =
        statesByPlayer.values().stream()
            .flatMap(states -> states.values().stream())
            .allMatch(State.PLAIN::equals);
  }

  Technique of(Note note) {
    NavigableMap<Double, State> states =
        allPlain ? null : statesByPlayer.get(playerAt(note.part(), note.staff()));
    if (note.technique().isPresent() || states == null) {
      return note.technique().orElse(Technique.ORDINARY);
    }
    State state = at(states, note.quarter());
    Part part = score.partOf(note);
    Family family =
        note.program().isPresent() ? Family.of(note.program().getAsInt()) : part.family();
    if ((family == Family.BOWED || part.family() == Family.BOWED)
        && state.stroke() != Technique.ORDINARY) {
      return state.stroke();
    }
    // On a piano "senza sordini" speaks of the dampers.
    return state.muted() && !part.isKeyboard() ? Technique.MUTED : Technique.ORDINARY;
  }

  private Player playerAt(int index, int staff) {
    Part part = score.parts().get(index);
    return new Player(index, part.family().sings() ? Math.min(staff, part.staves()) : 1);
  }

  private Set<Player> playersOf(Cue cue) {
    Set<Player> players = new HashSet<>();
    for (int part = cue.part().orElse(0);
        part <= cue.part().orElse(score.parts().size() - 1);
        part++) {
      for (int staff = cue.staff().orElse(1);
          staff <= cue.staff().orElse(score.parts().get(part).staves());
          staff++) {
        players.add(playerAt(part, staff));
      }
    }
    return players;
  }

  private void read(Cue cue, Player player) {
    Words words = Words.of(cue.text());
    NavigableMap<Double, State> states =
        statesByPlayer.computeIfAbsent(player, key -> new TreeMap<>());
    State before = at(states, cue.quarter());
    // Brass players take "ord." as "open".
    boolean opens =
        score.parts().get(player.part()).family() != Family.BOWED && words.means(Meaning.ORDINARY);
    State after = opens ? State.PLAIN : before.after(words);
    if (after.equals(before)) {
      return;
    }
    states.tailMap(cue.quarter()).clear();
    states.put(cue.quarter(), after);
    // Dashes show how far a technique goes. "P.M." with no end at all is for its note.
    if (cue.endQuarter() > cue.quarter() && !after.equals(State.PLAIN)) {
      states.put(cue.endQuarter(), before);
    } else if (after.muted() && words.has("p m") && !unmuting.get(player.part())) {
      states.put(Math.nextUp(cue.quarter()), before);
    }
  }

  private static State at(NavigableMap<Double, State> states, double quarter) {
    Map.Entry<Double, State> entry = states.floorEntry(quarter);
    return entry == null ? State.PLAIN : entry.getValue();
  }
}
