package dev.expressive.core.score;

import dev.expressive.core.internal.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Tells the playback tempo that a notation program puts beside a word from one that somebody chose.
 * The first says no more than the word does, and so leaves the tempo open.
 */
final class DefaultTempos {
  /** MuseScore's palette, in quarter notes a minute. */
  private static final Map<String, Double> PALETTE =
      Map.ofEntries(
          Map.entry("grave", 35.0),
          Map.entry("largo", 50.0),
          Map.entry("lento", 52.5),
          Map.entry("larghetto", 63.0),
          Map.entry("adagio", 71.0),
          Map.entry("andante", 92.0),
          Map.entry("andantino", 94.0),
          Map.entry("moderato", 114.0),
          Map.entry("allegretto", 116.0),
          Map.entry("allegro", 144.0),
          Map.entry("vivace", 172.0),
          Map.entry("presto", 187.0),
          Map.entry("prestissimo", 200.0));

  /** What every program writes when it is told nothing. */
  private static final double UNTOLD = 120;

  /** Within this ratio of the words' own tempo, 120 may well be meant. */
  private static final double PLAUSIBLE_RATIO = 1.5;

  private final Score score;
  private final Set<Double> printed = new HashSet<>();
  private final Map<Double, Cue> naming = new HashMap<>();
  private final Map<Double, Pace> byFigure = new HashMap<>();

  DefaultTempos(Score score, Movement movement) {
    this.score = score;
    for (Cue cue : movement.cues()) {
      if (cue.kind() == Cue.Kind.TEMPO && cue.text().isEmpty()) {
        printed.add(cue.quarter());
      } else if (cue.kind() == Cue.Kind.WORDS) {
        if (TempoWords.marked(cue.text(), metreAt(cue)).isPresent()) {
          printed.add(cue.quarter());
        } else if (tempoOf(cue).isPresent()) {
          naming.putIfAbsent(cue.quarter(), cue);
        }
      }
    }
  }

  /** What a figure asks for. They are to be asked about in their order. */
  Pace paceOf(Cue figure, Pace before) {
    double tempo = figure.value();
    Cue words = naming.get(figure.quarter());
    if (printed.contains(figure.quarter())) {
      return Pace.given(tempo);
    } else if (words == null) {
      // The hidden marks of a "rit." or an "a tempo" were set by ear against the default.
      Pace.Marking open = before.open();
      boolean afterDefault = open != null && byFigure.containsKey(open.written());
      return byFigure.getOrDefault(tempo, afterDefault ? before.at(tempo) : Pace.given(tempo));
    }
    double suggested = tempoOf(words).getAsDouble();
    if (!isDefault(tempo, Words.of(words.text()), suggested)) {
      return Pace.given(tempo);
    }
    Pace pace = new Pace(tempo, new Pace.Marking(words.text(), suggested, tempo, metreAt(words)));
    byFigure.putIfAbsent(tempo, pace);
    return pace;
  }

  private static boolean isDefault(double tempo, Words words, double suggested) {
    return tempo == UNTOLD
        ? Math.max(tempo / suggested, suggested / tempo) > PLAUSIBLE_RATIO
        : words.each().stream()
            .anyMatch(word -> Math.abs(PALETTE.getOrDefault(word, 0.0) - tempo) < 0.01);
  }

  private OptionalDouble tempoOf(Cue words) {
    return TempoWords.named(Words.of(words.text()), metreAt(words));
  }

  private Metre metreAt(Cue cue) {
    return score.barAt(cue.quarter()).metre();
  }
}
