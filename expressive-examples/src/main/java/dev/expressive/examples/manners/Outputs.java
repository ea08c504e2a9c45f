package dev.expressive.examples.manners;

import dev.expressive.core.ExpressiveException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks on output files, made before any work is done. */
public final class Outputs {
  private Outputs() {}

  /**
   * Refuses outputs that are an input or each other, or whose folder is missing. Nulls are options
   * not given.
   */
  public static void check(
      List<? extends @Nullable Path> outputs, List<? extends @Nullable Path> inputs) {
    Set<Path> read =
        inputs.stream().filter(Objects::nonNull).map(Outputs::identity).collect(Collectors.toSet());
    Set<Path> written = new HashSet<>();
    for (Path output : outputs) {
      if (output == null) {
        continue;
      }
      Path folder = output.toAbsolutePath().getParent();
      if (read.contains(identity(output))) {
        throw new ExpressiveException(output + ": is an input, and an output never replaces one");
      } else if (!written.add(identity(output))) {
        throw new ExpressiveException(output + ": two outputs would go to this one file");
      } else if (Files.isDirectory(output)) {
        throw new ExpressiveException(output + ": is a folder, not a file");
      } else if (folder != null && !Files.isDirectory(folder)) {
        throw new ExpressiveException(output + ": cannot be written: its folder does not exist");
      }
    }
  }

  /** What follows the last dot of a file's name, in lower case; may be empty. */
  public static String extensionOf(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.substring(name.lastIndexOf('.') < 0 ? name.length() : name.lastIndexOf('.') + 1)
        .toLowerCase(Locale.ROOT);
  }

  /** Refuses a file that does not end as its content will. */
  public static void requireExtension(@Nullable Path file, String extension) {
    if (file != null && !extensionOf(file).equals(extension)) {
      throw new ExpressiveException(file + ": the name must end in ." + extension);
    }
  }

  /** The same for all names of one file, through links and dots. */
  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException notThereYet) {
      return file.toAbsolutePath().normalize();
    }
  }
}
