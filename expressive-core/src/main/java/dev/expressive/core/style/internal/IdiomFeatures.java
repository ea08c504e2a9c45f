package dev.expressive.core.style.internal;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Movement;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/** What kind of piece it is, from a fugue to a nocturne, and the long swells within it. */
final class IdiomFeatures {
  private static final double SECTION_SECONDS = 25;

  /** Hardly a piece for two hands has a smaller range. */
  private static final double NARROWEST_SEMITONES = 40;

  private IdiomFeatures() {}

  static void add(Outline outline, Features features) {
    constants(outline).forEach((name, value) -> features.chords("piece." + name, chord -> value));
    Surroundings section = new Surroundings(outline, SECTION_SECONDS);
    Surroundings bar = new Surroundings(outline, 1);
    Map<String, double[]> curves = new LinkedHashMap<>();
    curves.put("level", outline.meanByChord(outline.velocities));
    curves.put("pitch", outline.meanByChord(outline.ofNotes(i -> outline.notes.get(i).pitch())));
    curves.put(
        "density",
        outline.ofChords(
            chord -> StrictMath.log(outline.chords.get(chord).size() / outline.interval(chord))));
    curves.forEach(
        (name, values) -> {
          double[] near = bar.mean(values);
          double[] wide = section.mean(values);
          double[] sorted = near.clone();
          Arrays.sort(sorted);
          features.chords(
              name + ".rank",
              chord -> Maths.ceilingIndex(sorted, near[chord] - 1e-6) / (double) sorted.length);
          features.chords(
              name + ".in-section", chord -> Math.rint(1e3 * (near[chord] - wide[chord])) / 1e3);
        });
  }

  /** Each is a share, or the logarithm of a rate or of a range. */
  static Map<String, Double> constants(Outline outline) {
    Movement movement = outline.score.movementAt(outline.quarters[0]);
    double minutes = outline.seconds[outline.chords.size()] / 60;
    ToDoubleFunction<Set<Cue.Kind>> rate =
        kinds ->
            StrictMath.log1p(
                movement.cues().stream().filter(cue -> kinds.contains(cue.kind())).count()
                    / minutes);
    double[] pitches = outline.ofNotes(i -> outline.notes.get(i).pitch());
    Map<String, Double> constants = new LinkedHashMap<>();
    constants.put("dynamics", rate.applyAsDouble(Set.of(Cue.Kind.DYNAMIC)));
    constants.put("hairpins", rate.applyAsDouble(Set.of(Cue.Kind.CRESCENDO, Cue.Kind.DIMINUENDO)));
    constants.put("pedalling", rate.applyAsDouble(Set.of(Cue.Kind.PEDAL)));
    constants.put(
        "staccato",
        outline.notes.stream().filter(Outline::isShort).count() / (double) pitches.length);
    constants.put(
        "range",
        StrictMath.log(
            Math.max(NARROWEST_SEMITONES, StatUtils.max(pitches) - StatUtils.min(pitches))));
    return constants;
  }
}
