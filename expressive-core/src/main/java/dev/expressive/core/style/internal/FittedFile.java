package dev.expressive.core.style.internal;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.cue.Deviations;
import dev.expressive.core.internal.Json;
import dev.expressive.core.internal.Lazy;
import dev.expressive.core.internal.Require;
import dev.expressive.core.internal.Text;
import dev.expressive.core.score.Note;
import dev.expressive.core.score.Score;
import dev.expressive.core.style.internal.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The fitted modifier as a part of a style file. */
public final class FittedFile {
  /** Of the set of features. A later set only adds to this one. */
  private static final int FEATURES_VERSION = 2;

  private static final double LARGEST_COEFFICIENT = 1e3;

  private static final Lazy<Set<String>> KNOWN =
      new Lazy<>(
          () -> {
            Score score = Score.builder().add(Note.of(60, 0, 1)).build();
            return Set.copyOf(Features.of(new Outline(score, Deviations.of(score))).names());
          });

  private FittedFile() {}

  /** Whether it was read from a file of version 1, and so has nothing that such a file lacks. */
  public static boolean isOfFirstVersion(Fitted fitted) {
    return fitted.tempo instanceof OverallTempo;
  }

  public static Map<String, Object> fieldsOf(Fitted fitted) {
    Bins bins = fitted.predictor.bins();
    List<Map<String, Object>> features = new ArrayList<>();
    for (int i = 0; i < bins.names.size(); i++) {
      float[] edges = bins.edges.get(i);
      Map<String, Object> feature = new LinkedHashMap<>();
      feature.put("name", bins.names.get(i));
      feature.put(
          "edges",
          IntStream.range(0, edges.length).mapToObj(edge -> edges[edge]).collect(toList()));
      features.add(feature);
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("features_version", isOfFirstVersion(fitted) ? 1 : FEATURES_VERSION);
    if (fitted.tempo instanceof OverallTempo overall) {
      fields.put("overall_tempo", listOf(overall.coefficients()));
    } else if (fitted.tempo instanceof SectionTempos sections) {
      fields.put("section_tempo", listOf(sections.regression().coefficients()));
    }
    if (fitted.rubato != null) {
      fields.put("rubato_amount", listOf(fitted.rubato.regression().coefficients()));
    }
    fields.put("features", features);
    Network network = fitted.predictor.network();
    if (network != null) {
      fields.put("network", NetworkFile.fieldsOf(network));
    }
    fitted
        .predictor
        .forests()
        .forEach(
            (aspect, forest) ->
                fields.put(
                    aspect.key(),
                    new TreeMap<>(
                        Map.of(
                            "gain",
                            fitted.gains.getOrDefault(aspect, 1.0),
                            "intercept",
                            forest.intercept(),
                            "trees",
                            forest.trees().stream().map(FittedFile::fieldsOf).collect(toList())))));
    return fields;
  }

  private static Map<String, Object> fieldsOf(Tree tree) {
    return new TreeMap<>(
        Map.of(
            "features",
            tree.features,
            "above_bins",
            tree.bins,
            "scale",
            tree.scale,
            "leaves",
            Base64.getEncoder().encodeToString(tree.leaves)));
  }

  public static Fitted read(Json json) {
    int version = whole(json.get("features_version"), 1, Integer.MAX_VALUE);
    if (version > FEATURES_VERSION) {
      throw json.get("features_version")
          .error("is newer than this release's " + FEATURES_VERSION + ": update Expressive");
    }
    Bins bins = binsOf(json.get("features"));
    int ofChords = (int) bins.names.stream().filter(name -> !Features.isOfNotes(name)).count();
    if (ofChords == 0 || !bins.names.stream().skip(ofChords).allMatch(Features::isOfNotes)) {
      throw json.get("features")
          .error(
              "must stay in their order, those of notes last, since the trees refer to them by place");
    }
    Map<Aspect, Forest> forests = new EnumMap<>(Aspect.class);
    Map<Aspect, Double> gains = new EnumMap<>(Aspect.class);
    for (Aspect aspect : Aspect.values()) {
      Json part = json.get(aspect.key());
      int features = aspect.isOfNotes ? bins.names.size() : ofChords;
      gains.put(aspect, bounded(part.get("gain"), 0, 10));
      forests.put(
          aspect,
          new Forest(
              (float) bounded(part.get("intercept"), -1e3, 1e3),
              part.get("trees").items().stream()
                  .map(tree -> treeOf(tree, features))
                  .collect(toList())));
    }
    if (version == 1) {
      double[] tempo =
          numbersOf(json.get("overall_tempo"), OverallTempo.TERMS, LARGEST_COEFFICIENT);
      return new Fitted(new Predictor(bins, forests, null), gains, new OverallTempo(tempo), null);
    }
    // A mistyped "network" would otherwise pass for a style that has none.
    json.only(
        Stream.concat(
                Stream.of(
                    "features_version", "features", "section_tempo", "rubato_amount", "network"),
                Arrays.stream(Aspect.values()).map(Aspect::key))
            .collect(toList()));
    Json network = json.get("network");
    return new Fitted(
        new Predictor(
            bins,
            forests,
            network.isPresent()
                ? NetworkFile.read(network, ofChords, bins.names.size() - ofChords)
                : null),
        gains,
        new SectionTempos(
            new Regression(
                numbersOf(json.get("section_tempo"), SectionTempos.TERMS, LARGEST_COEFFICIENT))),
        new RubatoAmount(
            new Regression(
                numbersOf(json.get("rubato_amount"), RubatoAmount.TERMS, LARGEST_COEFFICIENT))));
  }

  static double[] numbersOf(Json json, int count, double largest) {
    double[] numbers =
        json.items().stream().mapToDouble(item -> bounded(item, -largest, largest)).toArray();
    if (numbers.length != count) {
      throw json.error("must have " + count + " numbers");
    }
    return numbers;
  }

  static byte[] bytesOf(Json base64) {
    try {
      return Base64.getDecoder().decode(base64.text());
    } catch (IllegalArgumentException e) {
      throw base64.error("is not Base64");
    }
  }

  private static List<Double> listOf(double[] numbers) {
    return Arrays.stream(numbers).boxed().collect(toList());
  }

  /** Written as a list, whose order survives tools that sort the fields of an object. */
  private static Bins binsOf(Json json) {
    Map<String, float[]> edges = new LinkedHashMap<>();

    for (Json item : json.items()) {
      String name = item.only(List.of("name", "edges")).get("name").text();
      if (!KNOWN.get().contains(name)) {
        throw item.get("name").error(Text.quote(name) + " is not a feature of this release");
      }
      if (edges.put(name, edgesOf(item.get("edges"))) != null) {
        throw item.error("the feature " + Text.quote(name) + " is there twice");
      }
    }

    return new Bins(List.copyOf(edges.keySet()), List.copyOf(edges.values()));
  }

  private static float[] edgesOf(Json json) {
    double[] read = json.numbers();
    float[] edges = new float[read.length];
    for (int i = 0; i < read.length; i++) {
      edges[i] = (float) read[i];
      if (i + 1 == Bins.COUNT || (i > 0 && edges[i] < edges[i - 1])) {
        throw json.error("must be up to " + (Bins.COUNT - 1) + " rising numbers");
      }
    }
    return edges;
  }

  private static Tree treeOf(Json json, int featureCount) {
    int[] features = indices(json.get("features"), featureCount);
    int[] bins = indices(json.get("above_bins"), Bins.COUNT);
    byte[] leaves = bytesOf(json.get("leaves"));
    if (features.length > Tree.DEEPEST
        || bins.length != features.length
        || leaves.length != 1 << features.length) {
      throw json.error(
          "its features, bins and leaves do not make a tree of up to " + Tree.DEEPEST + " levels");
    }
    return new Tree(features, bins, leaves, (float) bounded(json.get("scale"), 0, 1e3));
  }

  private static int[] indices(Json json, int count) {
    List<Json> items = json.items();
    int[] indices = new int[items.size()];
    Arrays.setAll(indices, i -> whole(items.get(i), 0, count - 1));
    return indices;
  }

  private static int whole(Json json, int low, int high) {
    double value = bounded(json, low, high);
    if (value != Math.rint(value)) {
      throw json.error("must be a whole number");
    }
    return (int) value;
  }

  private static double bounded(Json json, double low, double high) {
    double value = json.number();
    return value >= low && value <= high
        ? value
        : json.within(() -> Require.between(value, low, high, "the value"));
  }
}
