package dev.expressive.emt;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Json;
import dev.expressive.core.internal.ModelFile;
import dev.expressive.core.internal.Names;
import dev.expressive.core.internal.Require;
import dev.expressive.core.performance.Contour;
import dev.expressive.emt.internal.classifier.SupportVectorMachine;
import dev.expressive.emt.internal.classifier.SupportVectorMachine.PairClassifier;
import dev.expressive.emt.internal.classifier.TermClassifier;
import dev.expressive.emt.internal.classifier.TermClassifier.Scale;
import dev.expressive.emt.internal.features.EnergyContourModel;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Terms, and any recogniser, as JSON. */
final class TermsFile {
  private static final ModelFile FILE = new ModelFile("terms", 1);
  private static final List<String> SOURCES = List.of("keys", "sound");
  private static final double LARGEST = 1e9;

  private TermsFile() {}

  static Terms read(InputStream in) throws IOException {
    Json root = FILE.read(in).only(List.of("format", "version", "terms", "recogniser"));
    Terms terms =
        Terms.of(
            root.get("terms").items().stream()
                .map(item -> item.within(() -> termOf(item)))
                .collect(toList()));
    Json recogniser = root.get("recogniser");
    return recogniser.isPresent()
        ? new Terms(terms.all(), recogniser.within(() -> recogniserOf(recogniser, terms)))
        : terms;
  }

  private static Term termOf(Json item) {
    item.only(
        Stream.concat(
                Stream.of("name", "measured_on", "segments", "contour", "cec", "uec"),
                Arrays.stream(Feature.values()).map(Feature::key))
            .collect(toList()));
    Map<Feature, Double> features = new EnumMap<>(Feature.class);
    for (Feature feature : Feature.values()) {
      features.put(feature, item.get(feature.key()).number(feature.usual));
    }
    // A term written by hand may give one of a pair and mean both.
    features.put(
        Feature.NOTE_LENGTH,
        item.get(Feature.NOTE_LENGTH.key()).number(item.get(Feature.PIECE_LENGTH.key()).number(1)));
    features.put(
        Feature.PIECE_LENGTH,
        item.get(Feature.PIECE_LENGTH.key()).number(item.get(Feature.NOTE_LENGTH.key()).number(1)));
    features.put(
        Feature.PEAK_ENERGY,
        item.get(Feature.PEAK_ENERGY.key()).number(item.get(Feature.MEAN_ENERGY.key()).number(1)));
    Contour plain =
        EnergyContourModel.arch(
            0.6,
            Require.between(
                item.get(Feature.PEAK_POSITION.key()).number(0.5),
                0,
                1,
                Feature.PEAK_POSITION.key()),
            0.6);
    Contour cec = item.get("cec").isPresent() ? Contour.of(item.get("cec").numbers()) : plain;
    Contour uec = item.get("uec").isPresent() ? Contour.of(item.get("uec").numbers()) : cec;
    double[] segments =
        item.get("segments").isPresent() ? item.get("segments").numbers() : new double[0];
    List<Double> shares =
        segments.length == 0
            ? List.of(1.0)
            : Arrays.stream(segments)
                .mapToObj(share -> Require.between(share, 0.1, 10, "a segment"))
                .collect(toList());
    boolean recorded =
        Names.require("source", item.get("measured_on").text("keys"), SOURCES).equals("sound");
    ContourKind chosen =
        ContourKind.valueOf(
            Names.require("contour", item.get("contour").text("cec"), List.of("CEC", "UEC")));
    return new Term(
        item.get("name").text(), features, new Term.Shapes(cec, uec, shares, recorded), chosen);
  }

  private static TermClassifier recogniserOf(Json json, Terms terms) {
    json.only(List.of("traits", "gamma", "vectors", "duels"));
    List<Scale> scales =
        json.get("traits").items().stream()
            .map(
                item ->
                    new Scale(
                        Names.require("trait", item.get("name").text(), TakeFeatures.traitNames()),
                        item.get("mean").number(),
                        Require.positive(item.get("spread").number(), "a spread")))
            .collect(toList());
    double[][] vectors =
        json.get("vectors").items().stream()
            .map(item -> numbers(item, scales.size()))
            .toArray(double[][]::new);
    Map<String, Integer> places = new HashMap<>();
    terms.all().forEach(term -> places.put(Names.fold(term.name()), places.size()));
    ToIntFunction<Json> index =
        name ->
            Optional.ofNullable(places.get(Names.fold(name.text())))
                .orElseGet(() -> terms.all().indexOf(terms.get(name.text())));
    List<PairClassifier> pairs =
        json.get("duels").items().stream()
            .map(
                item ->
                    new PairClassifier(
                        index.applyAsInt(item.get("for")),
                        index.applyAsInt(item.get("against")),
                        numbers(item.get("weights"), vectors.length),
                        item.get("bias").number()))
            .collect(toList());
    return new TermClassifier(
        scales,
        new SupportVectorMachine(
            terms.all().size(),
            Require.between(json.get("gamma").number(), 1e-9, LARGEST, "gamma"),
            vectors,
            pairs));
  }

  private static double[] numbers(Json json, int count) {
    double[] numbers = json.numbers();
    if (numbers.length != count
        || Arrays.stream(numbers).anyMatch(number -> Math.abs(number) > LARGEST)) {
      throw json.error("must have " + count + " numbers of an ordinary size");
    }
    return numbers;
  }

  static void write(Terms terms, OutputStream out) throws IOException {
    Map<String, Object> root = new LinkedHashMap<>();
    root.put("terms", terms.all().stream().map(TermsFile::fieldsOf).collect(toList()));
    terms
        .recogniser()
        .ifPresent(recogniser -> root.put("recogniser", fieldsOf(recogniser, terms.all())));
    FILE.write(out, root);
  }

  private static Map<String, Object> fieldsOf(Term term) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", term.name());
    fields.put("measured_on", SOURCES.get(term.shapes().recorded() ? 1 : 0));
    Arrays.stream(Feature.values())
        .forEach(feature -> fields.put(feature.key(), term.get(feature)));
    fields.put("segments", term.shapes().segments());
    fields.put("contour", term.contour().equals(term.shapes().cec()) ? "cec" : "uec");
    fields.put("cec", listOf(term.shapes().cec().levels()));
    fields.put("uec", listOf(term.shapes().uec().levels()));
    return fields;
  }

  private static Map<String, Object> fieldsOf(TermClassifier recogniser, List<Term> terms) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put(
        "traits",
        recogniser.scales().stream()
            .map(
                scale ->
                    new TreeMap<>(
                        Map.of(
                            "name", scale.trait(), "mean", scale.mean(), "spread", scale.spread())))
            .collect(toList()));
    fields.put("gamma", recogniser.machine().gamma);
    fields.put(
        "vectors",
        Arrays.stream(recogniser.machine().vectors).map(TermsFile::listOf).collect(toList()));
    fields.put(
        "duels",
        recogniser.machine().pairs.stream()
            .map(
                pair ->
                    new TreeMap<>(
                        Map.of(
                            "for",
                            terms.get(pair.first()).name(),
                            "against",
                            terms.get(pair.second()).name(),
                            "bias",
                            pair.bias(),
                            "weights",
                            listOf(pair.weights()))))
            .collect(toList()));
    return fields;
  }

  private static List<Double> listOf(double[] values) {
    return Arrays.stream(values).boxed().collect(toList());
  }
}
