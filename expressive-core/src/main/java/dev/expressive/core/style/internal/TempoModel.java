package dev.expressive.core.style.internal;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Lazy;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.MetronomeText;
import dev.expressive.core.score.Cue;
import dev.expressive.core.score.Movement;
import dev.expressive.core.score.OpenTempo;
import dev.expressive.core.score.Score;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Chooses the tempo that words such as "Allegro" mean for the music under them. The built-in model
 * is fitted to the metronome marks of OpenScore's songs and string quartets (CC0).
 */
public final class TempoModel {
  public static final String FILE_NAME = "tempo.model";

  /**
   * Instrumentalists go further from the middle than composers' marks do: they take slow movements
   * slower, above all. This share of the word's own distance is added, and is set by hand.
   */
  private static final double PLAYERS_REACH = 0.2;

  private static final double RIDGE = 0.05;

  /** A shorter section counts for less. */
  private static final double FULL_BARS = 16;

  /** A transcriber's tempo for playback counts so much of a printed mark. */
  private static final double UNPRINTED_WEIGHT = 0.5;

  /** Songs are many and short, and each counts so much of a movement. */
  private static final double SONG_WEIGHT = 1 / 3.0;

  /** A mark holds on through changes of up to this ratio. */
  private static final double SAME_TEMPO = 1.12;

  private static final Lazy<TempoModel> BUILT_IN = new Lazy<>(TempoModel::load);

  /** Gives the logarithm of the chosen tempo over that of the words alone. */
  private final Regression regression;

  private TempoModel(Regression regression) {
    this.regression = regression;
  }

  public static TempoModel builtIn() {
    return BUILT_IN.get();
  }

  /** From the places where a figure stands beside words, in scores that are read one by one. */
  public static TempoModel fit(Stream<Score> scores) {
    List<Regression.Case> cases =
        scores.flatMap(score -> casesOf(score).stream()).collect(toList());
    if (cases.isEmpty()) {
      throw new ExpressiveException("no score has a metronome mark beside tempo words");
    }
    return new TempoModel(Regression.fit(cases, TempoTerms.NAMES.size(), RIDGE));
  }

  /** Sets every tempo that words leave open. */
  public void choose(Score score, Deviations deviations) {
    List<OpenTempo> worded =
        score.openTempos().stream().filter(open -> !open.words().isEmpty()).collect(toList());
    Map<OpenTempo, TempoTerms> terms = new LinkedHashMap<>();
    worded.forEach(open -> terms.put(open, TempoTerms.of(score, open)));
    Map<OpenTempo, Double> factors = new LinkedHashMap<>();
    Map<List<Object>, NavigableMap<Double, Double>> chosenBySuggested = new HashMap<>();
    terms.entrySet().stream()
        .sorted(Comparator.comparingInt(each -> -each.getValue().intervalCount()))
        .forEach(
            each -> {
              OpenTempo open = each.getKey();
              Movement movement = score.movementAt(open.passages().get(0).quarter());
              NavigableMap<Double, Double> others =
                  chosenBySuggested.computeIfAbsent(
                      List.of(movement.number(), open.metre()), any -> new TreeMap<>());
              double tempo = inOrder(open.suggestedTempo(), tempoOf(open, each.getValue()), others);
              others.put(open.suggestedTempo(), tempo);
              factors.put(open, tempo / open.writtenTempo());
            });
    TempoChoice.apply(factors, deviations);
  }

  public void write(OutputStream out) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < TempoTerms.NAMES.size(); i++) {
      text.append(
          String.format(
              Locale.ROOT, "%s %.3f\n", TempoTerms.NAMES.get(i), regression.coefficients()[i]));
    }
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** The score without its metronome marks, typed ones too. */
  static Score withoutFigures(Score score) {
    Predicate<Cue> typed =
        cue -> cue.kind() == Cue.Kind.WORDS && MetronomeText.tempoIn(cue.text(), 1).isPresent();
    return score
        .without(cue -> cue.kind() == Cue.Kind.TEMPO || typed.test(cue))
        .with(
            score.cues().stream()
                .filter(typed)
                .map(cue -> Cue.words(cue.quarter(), cue.text().replaceAll("\\d", "")))
                .toArray(Cue[]::new));
  }

  private double tempoOf(OpenTempo open, TempoTerms terms) {
    double reach = terms.isSung() ? 0 : PLAYERS_REACH * terms.word();
    return open.suggestedTempo()
        * StrictMath.exp(TempoChoice.trusted(terms, values -> regression.at(values) + reach));
  }

  /** In one metre of one movement a faster word is taken faster, whatever its notes are. */
  private static double inOrder(
      double suggested, double tempo, NavigableMap<Double, Double> others) {
    Map.Entry<Double, Double> slower = others.lowerEntry(suggested);
    Map.Entry<Double, Double> faster = others.higherEntry(suggested);
    return Maths.clamp(
        tempo,
        slower == null ? 0 : slower.getValue() * Math.sqrt(suggested / slower.getKey()),
        faster == null
            ? Double.POSITIVE_INFINITY
            : faster.getValue() * Math.sqrt(suggested / faster.getKey()));
  }

  private static List<Regression.Case> casesOf(Score marked) {
    Score bare = withoutFigures(marked);
    List<Regression.Case> cases = new ArrayList<>();
    for (OpenTempo open : bare.openTempos()) {
      double start = open.passages().get(0).quarter();
      double inside = start + open.metre().beatQuarters();
      double tempo = marked.tempoAt(inside);
      List<Cue> figures =
          marked.cues().stream()
              .filter(cue -> Math.abs(cue.quarter() - start) <= open.metre().barQuarters())
              .filter(
                  cue ->
                      cue.kind() == Cue.Kind.TEMPO
                          || (cue.kind() == Cue.Kind.WORDS
                              && MetronomeText.tempoIn(cue.text(), 1).isPresent()))
              .collect(toList());
      boolean printed =
          figures.stream().anyMatch(cue -> cue.kind() == Cue.Kind.WORDS || cue.text().isEmpty());
      // Whether an unprinted 120 was meant cannot be told.
      boolean chosen =
          printed
              || (!figures.isEmpty() && Math.abs(tempo - 120) > 0.5 && !isOpenAt(marked, inside));
      TempoTerms terms =
          new TempoTerms(bare, open, atTempo(marked, tempo, TempoTerms.of(bare, open).passages()));
      if (chosen && !open.words().isEmpty() && terms.intervalCount() > 0) {
        double weight =
            Math.min(1, terms.bars() / FULL_BARS)
                * (printed ? 1 : UNPRINTED_WEIGHT)
                * (terms.isSung() ? SONG_WEIGHT : 1);
        cases.add(
            new Regression.Case(
                terms.values(), StrictMath.log(tempo / open.suggestedTempo()), weight));
      }
    }
    return cases;
  }

  private static boolean isOpenAt(Score score, double quarter) {
    return score.openTempos().stream()
        .flatMap(open -> open.passages().stream())
        .anyMatch(passage -> passage.quarter() <= quarter && quarter < passage.endQuarter());
  }

  /** What is left of the passages where the marks have about this tempo. */
  private static List<OpenTempo.Passage> atTempo(
      Score marked, double tempo, List<OpenTempo.Passage> passages) {
    List<OpenTempo.Passage> left = new ArrayList<>();
    for (OpenTempo.Passage passage : passages) {
      for (double from = passage.quarter(), to; from < passage.endQuarter(); from = to) {
        to =
            Math.min(
                passage.endQuarter(),
                Objects.requireNonNullElse(marked.tempos().higherKey(from), passage.endQuarter()));
        if (Math.abs(Math.log(marked.tempoAt(from) / tempo)) < Math.log(SAME_TEMPO)) {
          left.add(new OpenTempo.Passage(from, to));
        }
      }
    }
    return left;
  }

  private static TempoModel load() {
    InputStream in = TempoModel.class.getResourceAsStream(FILE_NAME);
    if (in == null) {
      throw new ExpressiveException("the model of tempo is missing from the class path");
    }
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8))) {
      return new TempoModel(
          new Regression(
              lines
                  .lines()
                  .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf(' '))))
                  .toArray()));
    } catch (IOException e) {
      throw new ExpressiveException("the model of tempo cannot be read", e);
    }
  }
}
