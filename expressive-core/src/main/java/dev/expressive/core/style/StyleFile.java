package dev.expressive.core.style;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Json;
import dev.expressive.core.internal.ModelFile;
import dev.expressive.core.internal.Names;
import dev.expressive.core.internal.Text;
import dev.expressive.core.style.Style.Member;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A style as JSON: weights over a base. It is written over the base "none" with every weight, so
 * that a rule which a later release adds does not change what it plays.
 */
final class StyleFile {
  private static final ModelFile FILE = new ModelFile("style", 1);

  private StyleFile() {}

  static Style read(InputStream in) throws IOException {
    Json root = FILE.read(in).only(List.of("format", "version", "base", "weights"));
    Json base = root.get("base");
    Style style =
        switch (base.within(
            () -> Names.require("base", base.text("rules"), List.of("rules", "nominal", "none")))) {
          case "rules" -> Style.rules();
          case "nominal" -> Style.nominal();
          default -> new Style(BuiltIns.ALL.stream().map(member -> member.weighted(0)).toList());
        };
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
    for (Member member : style.members()) {
      if (BuiltIns.ALL.stream()
          .anyMatch(builtIn -> builtIn.weighted(member.weight()).equals(member))) {
        weights.put(member.name(), member.weight());
      } else if (member.weight() > 0) {
        throw new ExpressiveException(
            "the modifier "
                + Text.quote(member.name())
                + " is code, which a style file cannot hold");
      }
    }
    FILE.write(out, new TreeMap<>(Map.of("base", "none", "weights", weights)));
  }
}
