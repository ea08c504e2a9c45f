package dev.expressive.core.space;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.internal.Bounds;
import dev.expressive.core.internal.Json;
import dev.expressive.core.internal.ModelFile;
import dev.expressive.core.internal.Names;
import dev.expressive.core.internal.Require;
import dev.expressive.core.space.ControlSpace.Intensities;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A control space as JSON. Amplitude goes with the square of velocity, so a shift k in velocity is
 * k² in amplitude, and for small variations a range m is m·k.
 */
final class SpaceFile {
  private static final ModelFile FILE = new ModelFile("space", 1);
  private static final List<String> FIELDS =
      List.of("format", "version", "name", "axes", "mapping", "intensities", "intentions");
  private static final List<String> SCALES = List.of("velocity", "amplitude");

  private SpaceFile() {}

  static ControlSpace read(InputStream in) throws IOException {
    Json root = FILE.read(in).only(FIELDS);
    Json scale = root.get("intensities");
    Intensities intensities =
        Intensities.values()[
            SCALES.indexOf(
                scale.within(() -> Names.require("scale", scale.text("velocity"), SCALES)))];
    Json mapping = root.get("mapping");
    List<Intention> intentions =
        root.get("intentions").items().stream()
            .map(item -> intentionOf(item, intensities))
            .collect(toList());
    ControlSpace space =
        ControlSpace.of(root.get("name").text(""), intentions)
            .with(intensities)
            .with(mapping.within(() -> Mapping.named(mapping.text("inverse-square"))));
    Json axes = root.get("axes");
    return axes.isPresent()
        ? space.withAxes(axes.only(List.of("x", "y")).get("x").text(""), axes.get("y").text(""))
        : space;
  }

  private static Intention intentionOf(Json item, Intensities intensities) {
    List<String> fields = new ArrayList<>(List.of("label", "x", "y"));
    Arrays.stream(Parameter.values()).map(Parameter::key).forEach(fields::add);
    item.only(fields);
    return item.within(
        () ->
            Intention.of(
                item.get("label").text(),
                item.get("x").number(),
                item.get("y").number(),
                expressionOf(item, intensities)));
  }

  private static Expression expressionOf(Json item, Intensities intensities) {
    Expression expression = Expression.NEUTRAL;
    for (Parameter parameter : Parameter.values()) {
      Json pair = item.get(parameter.key());
      if (pair.isPresent()) {
        double shift =
            Require.positive(
                pair.only(List.of("k", "m")).get("k").number(1), "k of " + parameter.key());
        double range = pair.get("m").number(1);
        expression =
            inAmplitude(parameter, intensities)
                ? expression.with(
                    parameter, Math.sqrt(shift), Math.min(range / Math.sqrt(shift), Bounds.MOST))
                : expression.with(parameter, shift, range);
      }
    }
    return expression;
  }

  static void write(ControlSpace space, OutputStream out) throws IOException {
    Map<String, Object> root = new LinkedHashMap<>();
    root.put("name", space.name());
    root.put("axes", new TreeMap<>(Map.of("x", space.horizontalAxis(), "y", space.verticalAxis())));
    root.put("mapping", space.mapping().key());
    root.put("intensities", SCALES.get(space.intensities().ordinal()));
    root.put(
        "intentions",
        space.intentions().stream()
            .map(each -> fieldsOf(each, space.intensities()))
            .collect(toList()));
    FILE.write(out, root);
  }

  private static Map<String, Object> fieldsOf(Intention intention, Intensities intensities) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("label", intention.label());
    fields.put("x", intention.point().x());
    fields.put("y", intention.point().y());
    for (Parameter parameter : Parameter.values()) {
      double shift = intention.expression().shift(parameter);
      double range = intention.expression().range(parameter);
      double slope = inAmplitude(parameter, intensities) ? shift : 1;
      if (shift != 1 || range != 1) {
        fields.put(parameter.key(), new TreeMap<>(Map.of("k", shift * slope, "m", range * slope)));
      }
    }
    return fields;
  }

  private static boolean inAmplitude(Parameter parameter, Intensities intensities) {
    return parameter == Parameter.INTENSITY && intensities == Intensities.AMPLITUDE;
  }
}
