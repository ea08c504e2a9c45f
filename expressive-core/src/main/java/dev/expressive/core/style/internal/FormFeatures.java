package dev.expressive.core.style.internal;

import dev.expressive.core.internal.DynamicSign;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Words;
import dev.expressive.core.score.Bar;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Phrase;
import dev.expressive.core.score.Score;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where each chord stands in its bar, slur, phrase, section and piece, and among the written
 * directions.
 */
final class FormFeatures {
  /** Further than this, a landmark is simply far. */
  private static final double FAR_SECONDS = 30;

  private final Outline outline;
  private final Score score;
  private final Features features;

  private FormFeatures(Outline outline, Features features) {
    this.outline = outline;
    this.features = features;
    score = outline.score;
  }

  static void add(Outline outline, Features features) {
    FormFeatures form = new FormFeatures(outline, features);
    form.metre();
    form.groups();
    form.tempo();
    form.directions();
  }

  /**
   * The time since the last of some positions, and from the end of each chord's interval until the
   * next.
   */
  static void landmarks(String name, DoubleStream positions, Outline outline, Features features) {
    double[] quarters = Maths.sortedDistinct(positions);
    double[] seconds = Arrays.stream(quarters).map(outline::secondsAt).toArray();
    double[] last = outline.ofChords(chord -> Maths.floorIndex(quarters, outline.quarters[chord]));
    features.chords(
        name + ".since",
        chord ->
            last[chord] < 0
                ? FAR_SECONDS
                : Math.min(FAR_SECONDS, outline.seconds[chord] - seconds[(int) last[chord]]));
    features.chords(
        name + ".until",
        chord ->
            last[chord] + 1 == seconds.length
                ? FAR_SECONDS
                : Maths.clamp(
                    seconds[(int) last[chord] + 1] - outline.seconds[chord + 1], 0, FAR_SECONDS));
  }

  private void landmarks(String name, Stream<Cue> cues, ToDoubleFunction<Cue> position) {
    landmarks(name, cues.mapToDouble(position), outline, features);
  }

  private void metre() {
    Bar[] bars =
        outline.chords.stream()
            .map(chord -> score.barAt(chord.get(0).quarter()))
            .toArray(Bar[]::new);
    features.chordsAround(
        "beat", outline.ofChords(chord -> bars[chord].strengthAt(outline.quarters[chord])), 1, 2);
    features.chords(
        "bar.share",
        chord ->
            bars[chord].sinceDownbeat(outline.quarters[chord]) / bars[chord].metre().barQuarters());
    features.chords(
        "bar.until",
        chord ->
            Math.max(0, outline.secondsAt(bars[chord].endQuarter()) - outline.seconds[chord + 1]));
    features.chords(
        "bar.beats",
        chord -> bars[chord].metre().barQuarters() / bars[chord].metre().beatQuarters());
    features.chords(
        "beat.share",
        chord ->
            bars[chord].sinceDownbeat(outline.quarters[chord])
                / bars[chord].metre().beatQuarters()
                % 1);
    features.chords(
        "beat.length",
        chord ->
            (outline.quarters[chord + 1] - outline.quarters[chord])
                / bars[chord].metre().beatQuarters());
    double[] sections =
        Maths.sortedDistinct(
            DoubleStream.concat(DoubleStream.of(0), sections().mapToDouble(Cue::quarter)));
    features.chords(
        "bar.of-four",
        chord -> {
          double start = sections[Maths.floorIndex(sections, outline.quarters[chord])];
          double downbeat =
              score.barAt(start).sinceDownbeat(start) > 0 ? score.barAt(start).endQuarter() : start;
          return ((outline.quarters[chord] - downbeat) / bars[chord].metre().barQuarters() + 4) % 4;
        });
  }

  private Stream<Cue> sections() {
    return Stream.concat(
        score.cues(Cue.Kind.SECTION).stream(), score.cues(Cue.Kind.RETURN).stream());
  }

  private void groups() {
    for (Phrase.Level level : Phrase.Level.values()) {
      String name = level.name().toLowerCase(Locale.ROOT);
      landmarks(
          name, score.phrases(level).stream().mapToDouble(Phrase::quarter), outline, features);
      features.chords(
          name + ".share",
          chord ->
              score
                  .phraseAt(level, outline.quarters[chord])
                  .map(phrase -> share(chord, phrase.quarter(), phrase.endQuarter()))
                  .orElse(0.0));
    }
    landmarks("section", sections(), Cue::quarter);
    landmarks(
        "slur.start",
        score.cues(Cue.Kind.SLUR).stream().filter(slur -> slur.staff().orElse(1) == 1),
        Cue::quarter);
    landmarks("slur.end", score.cues(Cue.Kind.SLUR).stream(), Cue::endQuarter);
    landmarks(
        "rest",
        IntStream.range(1, outline.chords.size())
            .filter(chord -> features.get(Features.SILENCE)[chord - 1] > 0)
            .mapToDouble(chord -> outline.quarters[chord]),
        outline,
        features);
    int count = outline.chords.size();
    features.chords("piece.since", chord -> Math.min(FAR_SECONDS, outline.seconds[chord]));
    features.chords(
        "piece.until",
        chord -> Math.min(FAR_SECONDS, outline.seconds[count - 1] - outline.seconds[chord]));
    features.chords(
        "piece.until.near",
        chord -> Math.min(4, outline.seconds[count - 1] - outline.seconds[chord]));
    features.chords("piece.share", chord -> outline.seconds[chord] / outline.seconds[count]);
    features.chords(
        "piece.slurs", chord -> (double) score.cues(Cue.Kind.SLUR).size() / score.bars().size());
  }

  private void tempo() {
    double[] period =
        outline.ofChords(
            chord ->
                StrictMath.log(
                    outline.interval(chord)
                        / (outline.quarters[chord + 1] - outline.quarters[chord])));
    double usual = Maths.median(period);
    double[] slowness = outline.ofChords(chord -> Math.rint(1e3 * (period[chord] - usual)) / 1e3);
    features.chords("slowness", slowness);
    Surroundings.describe("slowness", slowness, Surroundings.scalesOf(outline), features);
    double[] marked =
        outline.ofChords(
            chord -> period[chord] + StrictMath.log(score.tempoAt(outline.quarters[chord])));
    double plain = Maths.median(marked);
    features.chordsAround(
        "held-back", outline.ofChords(chord -> Math.rint(1e3 * (marked[chord] - plain)) / 1e3), 1);
    landmarks(
        "tempo",
        score.tempos().keySet().stream().mapToDouble(Double::doubleValue).skip(1),
        outline,
        features);
    landmarks("fermata", score.cues(Cue.Kind.FERMATA).stream(), Cue::endQuarter);
  }

  private void directions() {
    List<Cue> dynamics = score.cues(Cue.Kind.DYNAMIC);
    landmarks(
        "dynamic",
        dynamics.stream().filter(cue -> !DynamicSign.stresses(cue.text())),
        Cue::quarter);
    landmarks(
        "sforzando",
        dynamics.stream().filter(cue -> DynamicSign.stresses(cue.text())),
        Cue::quarter);
    features.chords("crescendo", within(score.cues(Cue.Kind.CRESCENDO)));
    features.chords("diminuendo", within(score.cues(Cue.Kind.DIMINUENDO)));
    features.chords("pedal", within(score.cues(Cue.Kind.PEDAL)));
    words("slowing", Words::slows);
    words("resuming", Words::resumesTempo);
    words("growing", words -> words.has("cres", "cresc*"));
    words(
        "fading", words -> words.has("dim", "dimin*", "decresc*", "calando", "smorz*", "morendo"));
    words(
        "tender",
        words ->
            words.has(
                "dolc*",
                "espr*",
                "cantab*",
                "sosten*",
                "tranq*",
                "sotto",
                "mezza",
                "una corda",
                "doux"));
    words(
        "driving",
        words ->
            words.hastens()
                || words.has(
                    "agit*", "anim*", "fuoco", "forza", "appass*", "marc*", "energ*", "risol*",
                    "brio"));
    words("any-word", words -> true);
  }

  private void words(String name, Predicate<Words> says) {
    landmarks(
        name,
        score.cues(Cue.Kind.WORDS).stream().filter(cue -> says.test(Words.of(cue.text()))),
        Cue::quarter);
  }

  /** The share of the way through the latest of the cues, or -1 outside them. */
  private IntToDoubleFunction within(List<Cue> cues) {
    return chord -> {
      int latest =
          Maths.floorIndex(cues.size(), i -> cues.get(i).quarter(), outline.quarters[chord]);
      return latest < 0 || cues.get(latest).endQuarter() <= outline.quarters[chord]
          ? -1
          : share(chord, cues.get(latest).quarter(), cues.get(latest).endQuarter());
    };
  }

  private double share(int chord, double from, double to) {
    return (outline.quarters[chord] - from) / (to - from);
  }
}
