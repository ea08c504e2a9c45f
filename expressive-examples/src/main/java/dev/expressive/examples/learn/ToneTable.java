package dev.expressive.examples.learn;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Storage;
import dev.expressive.core.internal.Table;
import dev.expressive.examples.manners.Console;
import dev.expressive.rbfn.Dynamic;
import dev.expressive.rbfn.Tone;
import dev.expressive.sinusoidal.Sound;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A table of single tones: {@code file,dynamic}.
 *
 * @param file the table itself
 * @param rows its rows, of which there is at least one
 */
record ToneTable(Path file, List<ToneTable.Row> rows) {
  /**
   * One tone, with its path resolved against the table's folder.
   *
   * @param number the row, as a spreadsheet counts it
   */
  record Row(int number, Path file, Dynamic dynamic) {}

  /** Reads the table, and checks that its files are there. Empty if it is a table of takes. */
  static Optional<ToneTable> read(Path file) {
    return Storage.read(
        file,
        in -> {
          Table table = Table.read(in, "file", "dynamic", "label");
          if (!table.has("file")) {
            throw new ExpressiveException("has no column 'file'");
          } else if (!table.has("dynamic") && !table.has("label")) {
            throw new ExpressiveException(
                "has no column 'dynamic' for tones, or 'label' for takes");
          } else if (!table.has("dynamic")) {
            return Optional.empty();
          }
          List<Row> rows = table.map(row -> rowOf(row, file));
          if (rows.isEmpty()) {
            throw new ExpressiveException("lists no tones");
          }
          return Optional.of(new ToneTable(file, rows));
        });
  }

  private static Row rowOf(Table.Row row, Path table) {
    if (row.text("dynamic").isEmpty()) {
      throw new ExpressiveException("dynamic is missing");
    }
    return new Row(
        row.rowNumber(),
        TakeTable.resolve(table, row.text("file")),
        Dynamic.named(row.text("dynamic")));
  }

  /** The table and every file that it names. */
  List<Path> files() {
    return Stream.concat(Stream.of(file), rows.stream().map(Row::file)).toList();
  }

  List<Tone> load(Console console) {
    return console.withProgress(
        "tones",
        progress -> {
          List<Tone> tones = new ArrayList<>();
          for (Row row : rows) {
            tones.add(load(row, console));
            progress.accept((double) tones.size() / rows.size());
          }
          return tones;
        });
  }

  private Tone load(Row row, Console console) {
    try {
      Sound sound = Sound.read(row.file());
      console.warn(row.file(), sound.warnings());
      Tone tone = Tone.of(sound, row.dynamic()).named("row " + row.number() + ", " + row.file());
      tone.pitch()
          .ifPresent(
              pitch ->
                  console.detail(String.format(Locale.ROOT, "%s: pitch %.2f", row.file(), pitch)));
      return tone;
    } catch (ExpressiveException e) {
      throw e.at(file + ": row " + row.number());
    }
  }
}
