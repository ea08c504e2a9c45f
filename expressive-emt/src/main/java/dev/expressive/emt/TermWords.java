package dev.expressive.emt;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Meaning;
import dev.expressive.core.internal.Names;
import dev.expressive.core.internal.Words;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Plays the terms that stand in a score. One in a heading holds for all parts until the next; one
 * under a part holds for that part, for a phrase.
 */
final class TermWords implements CueModifier {
  /** As editions shorten them. */
  private static final Map<String, List<String>> SHORT_FORMS =
      Map.of(
          "espressivo", List.of("espr", "espress", "espressione", "expressif", "ausdrucksvoll"),
          "cantabile", List.of("cantab", "cantando"),
          "tranquillo", List.of("tranq"),
          "scherzando", List.of("scherz"),
          "risoluto", List.of("risol"),
          "agitato", List.of("agit"));

  /**
   * Where a dynamic is written, a term makes only this share of its change of level: about a third
   * of the way to the next dynamic, so that pp maestoso is still soft.
   */
  private static final double SHARE_UNDER_DYNAMICS = 0.3;

  private final List<Term> terms;

  /** A term over a stretch of the score, for the part of its words or for all. */
  private record Direction(Term term, Cue scope, boolean movesTempo) {}

  TermWords(List<Term> terms) {
    this.terms = terms;
  }

  @Override
  public void apply(Score score, Deviations deviations) {
    Map<Note, Direction> byNote = new LinkedHashMap<>();
    double timed = 0;
    for (Direction direction : directionsOf(score)) {
      Cue scope = direction.scope();
      score.notesBetween(scope.quarter(), scope.endQuarter()).stream()
          .filter(note -> scope.isForPart(note.part()) && !score.partOf(note).isPercussion())
          .forEach(note -> byNote.put(note, direction));
      if (direction.movesTempo()) {
        double stretch = new Synthesis(direction.term(), 1).stretch();
        deviations.scaleTempo(
            Math.max(timed, scope.quarter()), scope.endQuarter(), share -> 1 / stretch);
        timed = Math.max(timed, scope.endQuarter());
      }
    }
    Map<Direction, List<Note>> notes = new LinkedHashMap<>();
    byNote.forEach(
        (note, direction) -> notes.computeIfAbsent(direction, key -> new ArrayList<>()).add(note));
    boolean marked = !score.cues(Cue.Kind.DYNAMIC).isEmpty();
    notes.forEach((direction, under) -> play(direction.term(), under, marked, score, deviations));
  }

  @Override
  public boolean setsCharacter() {
    return true;
  }

  /** By position. Where two overlap, the later has the notes. */
  private List<Direction> directionsOf(Score score) {
    Map<String, Optional<Term>> named = new HashMap<>();
    Set<Double> headed =
        score.cues(Cue.Kind.WORDS).stream()
            .filter(score::isTempoMark)
            .map(Cue::quarter)
            .collect(Collectors.toSet());
    List<Direction> directions = new ArrayList<>();
    NavigableMap<Double, Optional<Direction>> general =
        new TreeMap<>(Map.of(0.0, Optional.empty()));
    for (Cue cue : score.cues()) {
      double quarter = cue.quarter();
      if (cue.kind() == Cue.Kind.MOVEMENT) {
        general.put(quarter, Optional.empty());
      } else if (cue.kind() == Cue.Kind.RETURN) {
        general.putIfAbsent(
            quarter, Objects.requireNonNull(general.floorEntry(cue.value())).getValue());
      } else if (cue.kind() == Cue.Kind.WORDS) {
        boolean heading = score.isTempoMark(cue) || heads(score, cue, headed);
        Term term = named.computeIfAbsent(cue.text(), text -> termIn(Words.of(text))).orElse(null);
        if (term != null && (heading || isForAll(cue))) {
          general.put(
              quarter,
              Optional.of(new Direction(term, cue, !heading && !headed.contains(quarter))));
          if (cue.endQuarter() > quarter) {
            general.put(cue.endQuarter(), Optional.empty());
          }
        } else if (term != null) {
          boolean alone = !score.isForEnsemble() && !headed.contains(quarter);
          directions.add(
              new Direction(term, cue.until(Math.max(quarter, score.reachOf(cue))), alone));
        } else if (heading) {
          general.putIfAbsent(quarter, Optional.empty());
        }
      }
    }
    general.forEach(
        (from, found) -> {
          double to =
              Objects.requireNonNullElse(
                  general.higherKey(from), Math.max(from, score.endQuarter()));
          found.ifPresent(
              direction ->
                  directions.add(
                      0,
                      new Direction(
                          direction.term(),
                          Cue.words(from, "").until(to),
                          direction.movesTempo())));
        });
    directions.sort(Comparator.comparingDouble(direction -> direction.scope().quarter()));
    return directions;
  }

  /** "Agitato" over the top staff is everyone's, where "espress." under it is one player's. */
  private static boolean isForAll(Cue cue) {
    Words words = Words.of(cue.text());
    return !cue.part().isPresent()
        || (cue.isForPart(0) && words.isCapitalised() && words.means(Meaning.MOOD));
  }

  /** A capital marks a heading, as in "Maestoso, ♩ = 72"; a direction under the staff has none. */
  private static boolean heads(Score score, Cue cue, Set<Double> headed) {
    return Words.of(cue.text()).isCapitalised()
        && (headed.contains(cue.quarter())
            || score.cues(Cue.Kind.TEMPO).stream()
                .anyMatch(mark -> mark.quarter() == cue.quarter()));
  }

  private Optional<Term> termIn(Words words) {
    return terms.stream()
        .filter(
            term ->
                words.directs(term.name())
                    || SHORT_FORMS.getOrDefault(Names.fold(term.name()), List.of()).stream()
                        .anyMatch(words::directs))
        .findFirst();
  }

  private static void play(
      Term term, List<Note> notes, boolean marked, Score score, Deviations deviations) {
    Synthesis synthesis = new Synthesis(term, 1);
    double factor = Math.pow(synthesis.velocityFactor(false), marked ? SHARE_UNDER_DYNAMICS : 1);
    for (Note note : notes) {
      // A line that is joined already has no room to be longer.
      double legato =
          score.familyOf(note).sustains() ? Math.min(1, synthesis.legato()) : synthesis.legato();
      deviations.scaleVelocity(note, factor).scaleDuration(note, legato);
      if (!deviations.swell(note).isPresent()) { // a hairpin is the composer's own contour
        deviations.setContour(note, term.contour());
      }
    }
    synthesis
        .longest(notes, Note::quarters)
        .forEach(note -> deviations.setVibrato(note, synthesis.vibrato()));
  }
}
