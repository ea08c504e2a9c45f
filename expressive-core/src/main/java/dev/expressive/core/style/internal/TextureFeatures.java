package dev.expressive.core.style.internal;

import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Quarters;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/** How fast, how thick, how high and how loud the music is at each chord, and around it. */
final class TextureFeatures {
  private final Outline outline;
  private final Features features;
  private final List<Surroundings> scales;

  private TextureFeatures(Outline outline, Features features) {
    this.outline = outline;
    this.features = features;
    scales = Surroundings.scalesOf(outline);
  }

  static void add(Outline outline, Features features) {
    TextureFeatures texture = new TextureFeatures(outline, features);
    texture.pace();
    texture.thickness();
    texture.register();
    texture.marks();
  }

  private void pace() {
    double[] pace = outline.ofChords(chord -> StrictMath.log(outline.interval(chord)));
    features.chords("interval", pace);
    features.chordsAround("interval.change", change(pace), -1, 1, 2);
    Surroundings.describe("interval", pace, scales, features);
    features.chords(
        "piece.interval", constant(StrictMath.log(outline.seconds[pace.length] / pace.length)));
    double[] longest = outline.ofChords(chord -> 0);
    double[] shortest = outline.ofChords(chord -> Double.POSITIVE_INFINITY);
    for (int note = 0; note < outline.notes.size(); note++) {
      int chord = outline.chordOf[note];
      longest[chord] = Math.max(longest[chord], outline.lengths[note]);
      shortest[chord] = Math.min(shortest[chord], outline.lengths[note]);
    }
    double[] logLongest = outline.ofChords(chord -> StrictMath.log(longest[chord]));
    features.chordsAround("longest", logLongest, 1);
    features.chords("shortest.share", chord -> shortest[chord] / outline.interval(chord));
    Surroundings.describe("longest", logLongest, scales, features);
    double[] silence = new double[pace.length];
    double reach = 0;
    for (int chord = 0; chord < pace.length; chord++) {
      reach = Math.max(reach, outline.seconds[chord] + longest[chord]);
      silence[chord] =
          Math.max(0, (outline.seconds[chord + 1] - reach) / outline.interval(chord) - 1e-6);
    }
    features.chordsAround(Features.SILENCE, silence, -1, 1);
    Surroundings.describe("silence", silence, scales, features);
  }

  private void thickness() {
    double[] struck = outline.ofChords(chord -> outline.chords.get(chord).size());
    double[] sounding = new double[struck.length];
    for (int note = 0; note < outline.notes.size(); note++) {
      int after = Maths.ceilingIndex(outline.quarters, outline.notes.get(note).endQuarter());
      sounding[outline.chordOf[note]]++;
      if (after < sounding.length) {
        sounding[after]--;
      }
    }
    for (int chord = 1; chord < sounding.length; chord++) {
      sounding[chord] += sounding[chord - 1];
    }
    features.chordsAround("struck", struck, -1, 1, 2);
    features.chordsAround("held", outline.ofChords(chord -> sounding[chord] - struck[chord]), 1);
    Surroundings.describe("struck", struck, scales, features);
    Surroundings.describe("sounding", sounding, scales, features);
    Surroundings.describe(
        "density",
        outline.ofChords(chord -> StrictMath.log(struck[chord] / outline.interval(chord))),
        scales,
        features);
    features.chords("piece.struck", constant((double) outline.notes.size() / struck.length));
    features.chordsAround("lower-staff", outline.shareByChord(note -> note.staff() > 1), 1);
  }

  private void register() {
    double[] top =
        outline.ofChords(
            chord -> outline.chords.get(chord).get(outline.chords.get(chord).size() - 1).pitch());
    double[] bottom = outline.ofChords(chord -> outline.chords.get(chord).get(0).pitch());
    double[] melody = top.clone();
    double[] bass = bottom.clone();
    double[] sung =
        outline.ofChords(
            chord -> outline.chords.get(chord).stream().anyMatch(outline.score::isMelody) ? 1 : 0);
    double bassEnd = 0;
    for (int chord = 0; chord < top.length; chord++) {
      melody[chord] = chord > 0 && sung[chord] == 0 ? melody[chord - 1] : top[chord];
      if (chord > 0 && bassEnd > outline.quarters[chord] && bass[chord - 1] < bottom[chord]) {
        bass[chord] = bass[chord - 1];
      } else {
        bassEnd = outline.chords.get(chord).get(0).endQuarter();
      }
    }
    features.chords("top", top);
    features.chords("bottom", bottom);
    features.chordsAround("has-melody", sung, 1);
    features.chordsAround("melody.change", change(melody), 1, 2);
    features.chordsAround("bottom.change", change(bottom), 1);
    features.chords(
        "melody.leap+1",
        chord -> Math.abs(melody[Math.min(chord + 1, top.length - 1)] - melody[chord]));
    Surroundings.describe("melody", melody, scales, features);
    Surroundings.describe("bass", bass, scales, features);
    Surroundings.describe(
        "span", outline.ofChords(chord -> melody[chord] - bass[chord]), scales, features);
    double[] moves = change(melody);
    Surroundings.describe(
        "leaps", outline.ofChords(chord -> Math.min(12, Math.abs(moves[chord]))), scales, features);
    for (int bars : new int[] {1, 2, 4}) {
      double[] echoes = outline.ofChords(chord -> echo(chord, bars, top, bottom));
      features.chords("echo." + bars, scales.get(0).mean(echoes));
    }
  }

  /** 1 where the same was played so many bars before, a half where only the rhythm was. */
  private double echo(int chord, int bars, double[] top, double[] bottom) {
    double quarter = outline.quarters[chord];
    double earlier =
        Quarters.snap(quarter - bars * outline.score.barAt(quarter).metre().barQuarters());
    int other = outline.chordAt(earlier);
    if (outline.quarters[other] != earlier
        || outline.chords.get(other).size() != outline.chords.get(chord).size()) {
      return 0;
    }
    return 0.5
        + (top[other] == top[chord] ? 0.25 : 0)
        + (bottom[other] == bottom[chord] ? 0.25 : 0);
  }

  private void marks() {
    double[] level = outline.meanByChord(outline.velocities);
    features.chords("level", level);
    features.chordsAround("level.change", change(level), 1);
    Surroundings.describe("level", level, scales, features);
    double mean = StatUtils.mean(level);
    features.chords(
        "piece.level-range",
        constant(Math.rint(Math.sqrt(StatUtils.populationVariance(level, mean)))));
    double[] detached = outline.shareByChord(Outline::isShort);
    features.chordsAround("staccato", detached, 1);
    features.chords("staccato.around", scales.get(1).mean(detached));
    features.chordsAround("ornament", outline.shareByChord(Outline::isOrnamented), 1);
    features.chordsAround("arpeggio", outline.shareByChord(Outline::isRolled), 1);
    double[] graces =
        outline.ofChords(
            chord ->
                outline
                        .score
                        .notesBetween(outline.quarters[chord], Math.nextUp(outline.quarters[chord]))
                        .size()
                    - outline.chords.get(chord).size());
    features.chordsAround("graces", graces, 1);
  }

  /** From the chord before. */
  private double[] change(double[] values) {
    return outline.ofChords(
        chord -> Math.rint(1e4 * (values[chord] - values[Math.max(0, chord - 1)])) / 1e4);
  }

  private static IntToDoubleFunction constant(double value) {
    return chord -> value;
  }
}
