package dev.expressive.core.style;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Json;
import dev.expressive.core.internal.ModelFile;
import dev.expressive.core.internal.Names;
import dev.expressive.core.internal.Text;
import dev.expressive.core.style.Style.Member;
import dev.expressive.core.style.internal.Fitted;
import dev.expressive.core.style.internal.FittedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A style as JSON: weights over a base. It is written over the base "none" with every weight, so
 * that a rule which a later release adds does not change what it plays.
 */
final class StyleFile {
  private static final ModelFile FILE = new ModelFile("style", 1);

  private StyleFile() {}

  static Style pianist() {
    try (InputStream in =
        StyleFile.class
            .getClassLoader()
            .getResourceAsStream("dev/expressive/pianostyle/pianist.json")) {
      if (in == null) {
        throw new ExpressiveException(
            "the pianist style needs the dependency dev.expressive:expressive-piano-style");
      }
      return read(in);
    } catch (IOException e) {
      throw new ExpressiveException("the pianist style cannot be read", e);
    }
  }

  static Style read(InputStream in) throws IOException {
    Json root =
        FILE.read(in).only(List.of("format", "version", "notice", "base", "weights", "fitted"));
    Json base = root.get("base");
    Style style =
        switch (base.within(
            () -> Names.require("base", base.text("rules"), List.of("rules", "nominal", "none")))) {
          case "rules" -> Style.rules();
          case "nominal" -> Style.nominal();
          default ->
              new Style(BuiltIns.ALL.stream().map(member -> member.weighted(0)).toList(), "");
        };
    style = style.withNotice(root.get("notice").text(""));
    style =
        root.get("fitted").isPresent()
            ? style.withFitted(FittedFile.read(root.get("fitted")))
            : style;
    Json weights = root.get("weights");
    for (String name :
        weights.isPresent() ? weights.only(style.names()).names() : List.<String>of()) {
      Style before = style;
      style = weights.within(() -> before.withWeight(name, weights.get(name).number()));
    }
    return style;
  }

  static void write(Style style, OutputStream out) throws IOException {
    Map<String, Double> weights = new LinkedHashMap<>();
    Map<String, Object> root = new LinkedHashMap<>();
    root.put("notice", style.notice());
    root.put("base", "none");
    root.put("weights", weights);
    for (Member member : style.members()) {
      if (member.modifier() instanceof Fitted fitted) {
        weights.put(member.name(), member.weight());
        root.put("fitted", FittedFile.fieldsOf(fitted));
      } else if (BuiltIns.ALL.stream()
          .anyMatch(builtIn -> builtIn.weighted(member.weight()).equals(member))) {
        weights.put(member.name(), member.weight());
      } else if (member.weight() > 0) {
        throw new ExpressiveException(
            "the modifier "
                + Text.quote(member.name())
                + " is code, which a style file cannot hold");
      }
    }
    FILE.write(out, root);
  }
}
