package dev.expressive.core.style;

import static dev.expressive.core.internal.Lists.toList;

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
import java.util.Set;
import java.util.stream.Stream;

/**
 * A style as JSON: weights over a base. It is written over the base "none" with every weight, so
 * that a rule which a later release adds does not change what it plays.
 */
final class StyleFile {
  private static final ModelFile FILE = new ModelFile("style", 2);
  private static final ModelFile FIRST_VERSION = new ModelFile("style", 1);

  /**
   * The cues that version 1 lacks, each with the kindred one whose weight it takes in such a file,
   * so that a stored style plays all that is written.
   */
  private static final Map<String, String> KIN_OF_LATER_CUES =
      Map.ofEntries(
          Map.entry("movement-pause", "tempo-marks"),
          Map.entry("swell", "hairpins"),
          Map.entry("forte-piano", "sforzando"),
          Map.entry("techniques", "dynamics"),
          Map.entry("slashes", "dynamics"),
          Map.entry("soft-pedal", "pedal"),
          Map.entry("sostenuto-pedal", "pedal"),
          Map.entry("let-ring", "arpeggio"),
          Map.entry("glissando", "trill"),
          Map.entry("bends", "grace-notes"),
          Map.entry("loop-seam", "ritardando"));

  /** The rules that version 1 lacks, which stay off. */
  private static final Set<String> LATER_RULES =
      Set.of(
          "chosen-tempo",
          "section-end",
          "preparation",
          "full-loud",
          "keyboard-touch",
          "headroom",
          "ensemble-balance",
          "legato",
          "manner-words",
          "breathing",
          "long-note",
          "vibrato",
          "chords",
          "doubled-chords",
          "steady-beat",
          "strict-time",
          "drummer");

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
              new Style(
                      BuiltIns.ALL.stream().map(member -> member.weighted(0)).collect(toList()), "")
                  .withWeight(BuiltIns.TAKE, 1);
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
    if (root.get("version").number() == 1 && Names.same(base.text("rules"), "none")) {
      for (String name : KIN_OF_LATER_CUES.keySet()) {
        boolean given = weights.isPresent() && weights.get(name).isPresent();
        style = given ? style : style.withWeight(name, impliedWeight(style, name));
      }
    }
    return style;
  }

  /** The weight that a file of version 1 gives a modifier that it lacks. */
  private static double impliedWeight(Style style, String later) {
    String kin = KIN_OF_LATER_CUES.get(later);
    return later.equals(BuiltIns.TAKE) ? 1 : kin == null ? 0 : Math.min(1, style.weightOf(kin));
  }

  static void write(Style style, OutputStream out) throws IOException {
    Map<String, Double> weights = new LinkedHashMap<>();
    Map<String, Object> root = new LinkedHashMap<>();
    root.put("notice", style.notice());
    root.put("base", "none");
    root.put("weights", weights);
    boolean firstFitted = true;
    for (Member member : style.members()) {
      if (member.modifier() instanceof Fitted fitted) {
        weights.put(member.name(), member.weight());
        root.put("fitted", FittedFile.fieldsOf(fitted));
        firstFitted = FittedFile.isOfFirstVersion(fitted);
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
    // What version 1 can say is written so, for earlier releases to read.
    List<String> later =
        Stream.of(KIN_OF_LATER_CUES.keySet(), LATER_RULES, Set.of(BuiltIns.TAKE))
            .flatMap(Set::stream)
            .collect(toList());
    boolean first =
        firstFitted
            && later.stream().allMatch(name -> style.weightOf(name) == impliedWeight(style, name));
    if (first) {
      later.forEach(weights::remove);
    }
    (first ? FIRST_VERSION : FILE).write(out, root);
  }
}
