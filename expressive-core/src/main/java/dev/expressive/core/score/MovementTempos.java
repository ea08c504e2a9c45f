package dev.expressive.core.score;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Meaning;
import dev.expressive.core.internal.Names;
import dev.expressive.core.internal.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The written tempos of one movement, from metronome marks, tempo words and jumps back. */
final class MovementTempos {
  /** What MusicXML and MIDI both assume. */
  private static final double UNMARKED = 120;

  /** A tempo word that holds no longer than this is an episode, which "a tempo" ends. */
  private static final double EPISODE_BARS = 4;

  /** Relative words that are never taken back cannot lead further from the last stated tempo. */
  private static final double FURTHEST_RATIO = 2;

  private final Score score;
  private final Movement movement;
  private final NavigableMap<Double, Pace> tempos = new TreeMap<>();
  private final NavigableSet<Double> figures = new TreeSet<>();
  private final NavigableSet<Double> statements = new TreeSet<>();
  private final List<Cue> headings = new ArrayList<>();
  private final boolean marked;
  private final Pace unmarked;
  private final DefaultTempos defaults;

  /** The last tempo that was given outright. */
  private double stated = UNMARKED;

  /** The tempo that "a tempo" goes back to, and the last place where it still does. */
  private Pace resumed;

  private double resumableUntil = -1;
  private @Nullable Cue lastRelative;

  /** For the place of the latest jump back, the tempo that led into it on the first pass. */
  private Map<Double, Pace> firstApproach = Map.of();

  MovementTempos(Score score, Movement movement) {
    this.score = score;
    this.movement = movement;
    Metre opening = score.barAt(movement.quarter()).metre();
    unmarked = Pace.open("", UNMARKED, opening);
    resumed = unmarked;
    defaults = new DefaultTempos(score, movement);
    for (Cue cue : movement.cues()) {
      if (cue.kind() == Cue.Kind.TEMPO) {
        figures.add(cue.quarter());
      } else if (cue.kind() == Cue.Kind.WORDS
          && !namesMallets(cue)
          && statesTempo(cue.text(), metreAt(cue))) {
        statements.add(cue.quarter());
      }
    }
    movement.cues().stream().filter(cue -> !namesMallets(cue)).forEach(this::read);
    marked = openingMark() != null;
    tempos.putIfAbsent(movement.quarter(), inForce(openingMark()));
  }

  /** Whether the text asks for a tempo wherever it stands. */
  static boolean statesTempo(String text, Metre metre) {
    Words words = Words.of(text);
    return words.means(Meaning.FIRST_TEMPO)
        || TempoWords.named(words, metre).isPresent()
        || TempoWords.marked(text, metre).isPresent()
        || TempoWords.ratio(text).isPresent();
  }

  NavigableMap<Double, Pace> tempos() {
    return tempos;
  }

  /** Whether a mark or a word gives the opening tempo. */
  boolean isMarked() {
    return marked;
  }

  /** The words, such as "Maestoso", that were taken to imply a tempo. */
  List<Cue> headings() {
    return headings;
  }

  /** To a percussionist "medium" and "large" are mallets and drums, unless they head the piece. */
  private boolean namesMallets(Cue cue) {
    if (cue.kind() != Cue.Kind.WORDS || !cue.part().isPresent()) {
      return false;
    }
    Part part = score.parts().get(cue.part().getAsInt());
    Words words = Words.of(cue.text());
    return part.family() == Family.STRUCK
        && !part.isKeyboard()
        && words.has("medium", "large")
        && !words.has("slow", "fast", "tempo")
        && !words.means(Meaning.FORM)
        && !TempoWords.marked(cue.text(), metreAt(cue)).isPresent()
        && !(words.isCapitalised() && words.each().size() == 1 && isOpening(cue.quarter()));
  }

  private void read(Cue cue) {
    double quarter = cue.quarter();
    switch (cue.kind()) {
      case TEMPO -> {
        tempos.put(quarter, defaults.paceOf(cue, before(quarter)));
        stated = cue.value();
      }
      case METRIC_MODULATION -> {
        if (!figures.contains(quarter)) {
          state(quarter, before(quarter).times(cue.value()));
        }
      }
      case RETURN -> {
        Map.Entry<Double, Pace> there = tempos.floorEntry(cue.value());
        Pace earlier = inForce(there != null ? there : openingMark());
        firstApproach = Map.of(quarter, inForce(tempos.lowerEntry(cue.value())));
        if (!earlier.equals(inForce(tempos.floorEntry(quarter)))) {
          tempos.putIfAbsent(quarter, earlier);
        }
      }
      case WORDS -> readWords(cue);
      default -> {}
    }
  }

  private void readWords(Cue cue) {
    Words words = Words.of(cue.text());
    double quarter = cue.quarter();
    Pace before = before(quarter);
    boolean resumable = quarter <= resumableUntil;
    if (!hasFigure(cue)) {
      setTempo(cue, words, words.resumesTempo() && resumable ? resumed : before);
    }
    if (words.resumesTempo() || words.means(Meaning.FIRST_TEMPO)) {
      resumableUntil = -1;
    } else if (words.slows() || words.hastens()) {
      // Hidden marks may spell the change out, and "a tempo" then takes them back.
      remember(before, Double.POSITIVE_INFINITY);
    } else if (TempoWords.ratio(cue.text()).isPresent()) {
      remember(before, Double.POSITIVE_INFINITY);
    } else if (statements.contains(quarter) && !isOpening(quarter)) {
      remember(before, quarter + EPISODE_BARS * metreAt(cue).barQuarters());
    }
  }

  private void remember(Pace tempo, double until) {
    resumed = tempo;
    resumableUntil = until;
  }

  private void setTempo(Cue cue, Words words, Pace from) {
    double quarter = cue.quarter();
    Metre metre = metreAt(cue);
    OptionalDouble figure = TempoWords.marked(cue.text(), metre);
    OptionalDouble ratio = TempoWords.ratio(cue.text());
    OptionalDouble named = TempoWords.named(words, metre);
    if (figure.isPresent()) {
      state(quarter, Pace.given(figure.getAsDouble()));
    } else if (words.means(Meaning.FIRST_TEMPO)) {
      state(quarter, inForce(openingMark()).times(ratio.orElse(1)));
    } else if (ratio.isPresent()) {
      change(cue, from, ratio.getAsDouble());
    } else if (named.isPresent()) {
      state(quarter, Pace.open(cue.text(), named.getAsDouble(), metre));
    } else if (words.resumesTempo()) {
      if (quarter <= resumableUntil) {
        state(quarter, from);
      }
    } else if (!statements.contains(quarter)) {
      imply(cue, words, from);
    }
  }

  private void imply(Cue cue, Words words, Pace from) {
    boolean opening = isOpening(cue.quarter());
    OptionalDouble implied =
        opening ? TempoWords.implied(words, metreAt(cue)) : TempoWords.moodRatio(words);
    if (implied.isPresent()) {
      headings.add(cue);
      if (!opening) {
        change(cue, from, implied.getAsDouble());
        remember(from, Double.POSITIVE_INFINITY);
      } else if (tempos.isEmpty()) {
        state(cue.quarter(), Pace.open(cue.text(), implied.getAsDouble(), metreAt(cue)));
      }
    }
  }

  private void state(double quarter, Pace pace) {
    stated = pace.tempo();
    tempos.put(quarter, pace);
  }

  private void change(Cue cue, Pace before, double ratio) {
    double from = before.tempo();
    Cue last = lastRelative;
    // Each part has the word where it next plays, and the tempo changes once.
    boolean echo =
        last != null
            && !last.part().equals(cue.part())
            && Names.same(last.text(), cue.text())
            && cue.quarter() <= last.quarter() + metreAt(cue).barQuarters();
    if (!echo) {
      lastRelative = cue;
      double tempo =
          Maths.clamp(
              from * ratio,
              Math.min(from, stated / FURTHEST_RATIO),
              Math.max(from, stated * FURTHEST_RATIO));
      tempos.put(cue.quarter(), before.at(tempo));
    }
  }

  /** Whether a metronome mark belongs to the words, and not to other words before or after them. */
  private boolean hasFigure(Cue words) {
    double quarter = words.quarter();
    Metre metre = metreAt(words);
    return figures.subSet(quarter - metre.beatQuarters(), quarter + metre.barQuarters()).stream()
        .anyMatch(figure -> figure == quarter || !statements.contains(figure));
  }

  /** Words such as "meno mosso" start from the same tempo on each pass. */
  private Pace before(double quarter) {
    return firstApproach.getOrDefault(quarter, inForce(tempos.lowerEntry(quarter)));
  }

  /** A first mark within the opening bar, as after a pickup, holds from the start. */
  private Map.@Nullable Entry<Double, Pace> openingMark() {
    Map.Entry<Double, Pace> first = tempos.firstEntry();
    return first != null && isOpening(first.getKey()) ? first : null;
  }

  private boolean isOpening(double quarter) {
    Bar bar = score.barAt(movement.quarter());
    List<Note> notes = movement.notes();
    boolean pickup = bar.sinceDownbeat(bar.quarter()) > 0;
    return quarter <= bar.endQuarter()
        && (pickup || notes.isEmpty() || quarter <= notes.get(0).quarter());
  }

  private Metre metreAt(Cue cue) {
    return score.barAt(cue.quarter()).metre();
  }

  private Pace inForce(Map.@Nullable Entry<Double, Pace> entry) {
    return entry == null ? unmarked : entry.getValue();
  }
}
