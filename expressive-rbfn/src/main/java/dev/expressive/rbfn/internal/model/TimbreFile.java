package dev.expressive.rbfn.internal.model;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Json;
import dev.expressive.core.internal.ModelFile;
import dev.expressive.core.internal.Names;
import dev.expressive.core.internal.Require;
import dev.expressive.rbfn.envelope.ConversionPattern;
import dev.expressive.rbfn.envelope.MelCepstrum;
import dev.expressive.rbfn.network.Basis;
import dev.expressive.rbfn.network.RadialBasisNetwork;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads and writes the JSON of a timbre. */
public final class TimbreFile {
  private static final ModelFile FILE = new ModelFile("timbre", 1);
  private static final String JOINT = "joint";
  private static final List<String> COMMON =
      List.of(
          "format",
          "version",
          "procedure",
          "dynamics",
          "carry",
          "kept",
          "errorDb",
          "envelope",
          "patterns",
          "level",
          "brightening");

  /** No fit comes near this, and sums of such numbers stay finite. */
  private static final double LARGEST = 1e15;

  private TimbreFile() {}

  public static void write(TimbreModel model, OutputStream out) throws IOException {
    Map<String, Object> fields = new LinkedHashMap<>();
    SpectrumModel spectrum = model.spectrum();
    fields.put(
        "procedure",
        spectrum instanceof ConversionFunctionModel functions ? key(functions.shift()) : JOINT);
    fields.put("dynamics", of(model.dynamics()));
    fields.put("carry", key(model.carry()));
    fields.put("kept", model.kept());
    fields.put("errorDb", model.errorDb());
    if (spectrum instanceof JointSpectrumModel joint) {
      fields.put("envelope", of(joint.envelope()));
      fields.put("slope", of(joint.slope()));
      fields.put("centreDynamic", joint.centre());
    } else if (spectrum instanceof ConversionFunctionModel functions) {
      fields.put("envelope", of(functions.source()));
      fields.put("sourcePitch", functions.sourcePitch());
      fields.put("softening", of(functions.softening()));
    }
    fields.put("patterns", of(spectrum.patterns()));

    fields.put("level", of(model.level()));
    fields.put("brightening", of(model.brightening()));
    FILE.write(out, fields);
  }

  public static TimbreModel read(InputStream in) throws IOException {
    Json root = FILE.read(in);
    Range dynamics = range(root.get("dynamics"), -100, 100);
    return new TimbreModel(
        spectrum(root, dynamics),
        dynamics,
        patterns(root.get("level")),
        patterns(root.get("brightening")),
        choice(root.get("carry"), TimbreModel.Carry.values()),
        number(root.get("kept"), 0, 1),
        number(root.get("errorDb"), 0, 100));
  }

  private static SpectrumModel spectrum(Json root, Range dynamics) {
    Json procedure = root.get("procedure");
    List<String> procedures =
        Stream.concat(
                Stream.of(JOINT), Arrays.stream(ConversionPattern.values()).map(TimbreFile::key))
            .collect(toList());
    boolean joint =
        procedure.within(() -> Names.require("value", procedure.text(), procedures)).equals(JOINT);
    Stream<String> own =
        joint ? Stream.of("slope", "centreDynamic") : Stream.of("sourcePitch", "softening");
    root.only(Stream.concat(COMMON.stream(), own).collect(toList()));
    MelCepstrum envelope = envelope(root.get("envelope"));
    PatternNetwork patterns = patterns(root.get("patterns"));
    return joint
        ? new JointSpectrumModel(
            envelope,
            envelope(root.get("slope")),
            number(root.get("centreDynamic"), -100, 100),
            patterns)
        : new ConversionFunctionModel(
            choice(procedure, ConversionPattern.values()),
            envelope,
            number(root.get("sourcePitch"), 0, 140),
            dynamics,
            patterns,
            patterns(root.get("softening")));
  }

  private static double[] of(Range range) {
    return new double[] {range.low(), range.high()};
  }

  private static Map<String, Object> of(MelCepstrum envelope) {
    return new TreeMap<>(
        Map.of("topHz", envelope.topHz(), "coefficients", envelope.coefficients()));
  }

  private static Map<String, Object> of(PatternNetwork map) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("pitches", of(map.pitches));
    fields.put("stepOctaves", map.stepOctaves);
    map.network.basis().width().ifPresent(width -> fields.put("gaussianWidth", width));
    fields.put("centres", List.of(map.network.centres()));
    fields.put("weights", List.of(map.network.weights()));
    fields.put("components", List.of(map.components));
    return fields;
  }

  private static MelCepstrum envelope(Json json) {
    json.only(List.of("topHz", "coefficients"));
    double top = number(json.get("topHz"), 1, 1e7);
    double[] coefficients = numbers(json.get("coefficients"));
    return json.within(() -> MelCepstrum.of(top, coefficients));
  }

  private static PatternNetwork patterns(Json json) {
    json.only(
        List.of("pitches", "stepOctaves", "gaussianWidth", "centres", "weights", "components"));
    Json width = json.get("gaussianWidth");
    Basis basis = width.isPresent() ? Basis.gaussian(number(width, 1e-9, LARGEST)) : Basis.cubic();
    double[][] centres = rows(json.get("centres"));
    double[][] weights = rows(json.get("weights"));
    double[][] components = rows(json.get("components"));
    if (weights.length != centres.length + 3) {
      throw json.get("weights").error("must have 3 rows more than there are centres");
    } else if (components.length != weights[0].length) {
      throw json.get("components").error("must have a row for each column of the weights");
    }
    return new PatternNetwork(
        range(json.get("pitches"), 0, 140),
        number(json.get("stepOctaves"), 0, 100),
        json.within(() -> RadialBasisNetwork.of(basis, centres, weights)),
        components);
  }

  private static double[][] rows(Json json) {
    List<Json> items = json.items();
    double[][] rows = items.stream().map(TimbreFile::numbers).toArray(double[][]::new);
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].length == 0 || rows[i].length != rows[0].length) {
        throw items
            .get(i)
            .error(rows[i].length == 0 ? "is empty" : "must be as long as the first row");
      }
    }
    return rows;
  }

  private static Range range(Json json, double lowest, double highest) {
    List<Json> ends = json.items();
    if (ends.size() != 2) {
      throw json.error("must be two numbers, the lowest and the highest");
    }
    double low = number(ends.get(0), lowest, highest);
    return new Range(low, number(ends.get(1), low, highest));
  }

  private static double[] numbers(Json json) {
    return json.items().stream().mapToDouble(item -> number(item, -LARGEST, LARGEST)).toArray();
  }

  private static double number(Json json, double low, double high) {
    return json.within(() -> Require.between(json.number(), low, high, "the value"));
  }

  private static <E extends Enum<E>> E choice(Json json, E[] values) {
    List<String> keys = Arrays.stream(values).map(TimbreFile::key).collect(toList());
    return values[keys.indexOf(json.within(() -> Names.require("value", json.text(), keys)))];
  }

  private static String key(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
