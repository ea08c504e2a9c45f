package dev.expressive.emt;

import dev.expressive.core.cue.CueModifier;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Names;
import dev.expressive.core.internal.Words;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Terms that stand in a score take effect from there. */
final class TermWords implements CueModifier {
  /** As editions shorten them. */
  private static final Map<String, List<String>> SHORT_FORMS =
      Map.of(
          "espressivo",
          List.of("espr", "espress"),
          "cantabile",
          List.of("cantab"),
          "tranquillo",
          List.of("tranq"),
          "scherzando",
          List.of("scherz"),
          "risoluto",
          List.of("risol"),
          "agitato",
          List.of("agit"));

  private final List<Term> terms;

  private record Direction(Term term, boolean keepsTempo) {}

  TermWords(List<Term> terms) {
    this.terms = terms;
  }

  @Override
  public void apply(Score score, Deviations deviations) {
    NavigableMap<Double, Optional<Direction>> changes = changesOf(score);
    changes.forEach(
        (from, direction) ->
            direction.ifPresent(
                found ->
                    apply(
                        found,
                        score,
                        from,
                        Objects.requireNonNullElse(changes.higherKey(from), score.endQuarter()),
                        deviations)));
  }

  @Override
  public boolean setsCharacter() {
    return true;
  }

  /** From each place the direction in force, or none. */
  private NavigableMap<Double, Optional<Direction>> changesOf(Score score) {
    NavigableMap<Double, Optional<Direction>> changes =
        new TreeMap<>(Map.of(0.0, Optional.empty()));
    Set<Double> headings =
        score.cues(Cue.Kind.WORDS).stream()
            .filter(score::isTempoMark)
            .map(Cue::quarter)
            .collect(Collectors.toSet());
    for (Cue cue : score.cues()) {
      double quarter = cue.quarter();
      if (cue.kind() == Cue.Kind.RETURN) {
        changes.putIfAbsent(
            quarter, Objects.requireNonNull(changes.floorEntry(cue.value())).getValue());
      } else if (cue.kind() == Cue.Kind.WORDS) {
        boolean heading = headings.contains(quarter) || heads(score, cue);
        Optional<Term> named = termIn(Words.of(cue.text()));
        if (named.isPresent()) {
          changes.put(quarter, Optional.of(new Direction(named.get(), heading)));
          if (cue.endQuarter() > quarter) {
            changes.put(cue.endQuarter(), Optional.empty());
          }
        } else if (heading) {
          changes.putIfAbsent(quarter, Optional.empty());
        }
      }
    }
    return changes;
  }

  /** A capital marks a heading, as in "Maestoso, ♩ = 72"; a direction under the staff has none. */
  private static boolean heads(Score score, Cue cue) {
    return !cue.text().isEmpty()
        && Character.isUpperCase(cue.text().charAt(0))
        && score.cues(Cue.Kind.TEMPO).stream().anyMatch(mark -> mark.quarter() == cue.quarter());
  }

  private Optional<Term> termIn(Words words) {
    return terms.stream()
        .filter(
            term ->
                words.mentions(term.name())
                    || SHORT_FORMS.getOrDefault(Names.fold(term.name()), List.of()).stream()
                        .anyMatch(words::mentions))
        .findFirst();
  }

  private static void apply(
      Direction direction, Score score, double from, double to, Deviations deviations) {
    Synthesis synthesis = new Synthesis(direction.term(), 1);
    List<Note> notes =
        score.notesBetween(from, to).stream()
            .filter(note -> !score.partOf(note).isPercussion())
            .toList();
    if (!direction.keepsTempo()) {
      deviations.scaleTempo(from, to, share -> 1 / synthesis.stretch());
    }
    for (Note note : notes) {
      deviations
          .scaleVelocity(note, synthesis.velocityFactor(false))
          .scaleDuration(note, synthesis.legato())
          .setContour(note, direction.term().contour());
    }
    synthesis
        .longest(notes, Note::quarters)
        .forEach(note -> deviations.setVibrato(note, synthesis.vibrato()));
  }
}
