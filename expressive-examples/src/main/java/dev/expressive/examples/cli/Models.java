package dev.expressive.examples.cli;

import dev.expressive.core.internal.Names;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Trajectory;
import dev.expressive.core.style.Style;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Models that an option gives by a built-in name or as a file. */
final class Models {
  private Models() {}

  static ControlSpace space(String given) {
    List<String> names = ControlSpace.presets().stream().map(ControlSpace::name).toList();
    return fileOf(given, names)
        .map(ControlSpace::read)
        .orElseGet(
            () -> ControlSpace.presets().get(names.indexOf(Names.require("space", given, names))));
  }

  static Style style(String given) {
    List<String> names = List.of("rules", "pianist", "nominal");
    return fileOf(given, names)
        .map(Style::read)
        .orElseGet(
            () ->
                switch (Names.require("style", given, names)) {
                  case "rules" -> Style.rules();
                  case "pianist" -> Style.pianist();
                  default -> Style.nominal();
                });
  }

  static Trajectory trajectory(String given) {
    return given.toLowerCase(Locale.ROOT).endsWith(".csv") || isFile(given)
        ? Trajectory.read(Path.of(given))
        : Trajectory.through(given.split(",", -1));
  }

  /** The file, unless this is a built-in name or looks like a mistyped one. */
  static Optional<Path> fileOf(String given, List<String> builtIn) {
    boolean path = given.contains(".") || given.contains("/") || given.contains("\\");
    return path || (Names.find(given, builtIn).isEmpty() && isFile(given))
        ? Optional.of(Path.of(given))
        : Optional.empty();
  }

  static boolean isFile(String given) {
    return new java.io.File(given).isFile();
  }
}
