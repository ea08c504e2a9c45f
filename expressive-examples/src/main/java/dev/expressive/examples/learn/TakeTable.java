package dev.expressive.examples.learn;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Storage;
import dev.expressive.core.internal.Table;
import dev.expressive.core.internal.Text;
import dev.expressive.core.learning.Take;
import dev.expressive.core.performance.Performance;
import dev.expressive.core.score.Score;
import dev.expressive.examples.manners.Console;
import dev.expressive.examples.manners.Inputs;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table of takes: {@code file,label,performer}, optionally {@code piece} and {@code score}.
 *
 * @param file the table itself
 * @param rows its rows, of which there is at least one
 */
public record TakeTable(Path file, List<TakeTable.Row> rows) {
  /**
   * One take, with its paths resolved against the table's folder.
   *
   * @param number the row, as a spreadsheet counts it
   */
  public record Row(
      int number, Path file, String label, String performer, String piece, @Nullable Path score) {}

  /** Reads the table, and checks that its files are there. */
  public static TakeTable read(Path file) {
    return Storage.read(
        file,
        in -> {
          Table table = Table.read(in, "file", "label", "performer", "piece", "score");
          for (String column : List.of("file", "label")) {
            if (!table.has(column)) {
              throw new ExpressiveException("has no column " + Text.quote(column));
            }
          }
          List<Row> rows = table.map(row -> rowOf(row, file));
          if (rows.isEmpty()) {
            throw new ExpressiveException("lists no takes");
          }
          return new TakeTable(file, rows);
        });
  }

  /** A file that a cell names, absolutely or from the table's folder, with either kind of slash. */
  public static Path resolve(Path table, String cell) {
    try {
      Path asWritten = table.resolveSibling(cell);
      Path found =
          Files.exists(asWritten) ? asWritten : table.resolveSibling(cell.replace('\\', '/'));
      if (!Files.isRegularFile(found)) {
        throw new ExpressiveException(
            cell.isEmpty() ? "the file is not given" : asWritten + ": no such file");
      }
      return found;
    } catch (InvalidPathException e) {
      throw new ExpressiveException(Text.quote(cell) + " cannot be a file's name", e);
    }
  }

  private static Row rowOf(Table.Row row, Path table) {
    if (row.text("label").isEmpty()) {
      throw new ExpressiveException("label is missing");
    }
    Path score = row.text("score").isEmpty() ? null : resolve(table, row.text("score"));
    return new Row(
        row.rowNumber(),
        resolve(table, row.text("file")),
        row.text("label"),
        row.text("performer"),
        row.text("piece"),
        score);
  }

  /** The table and every file that it names. */
  public List<Path> files() {
    return Stream.concat(
            Stream.of(file),
            rows.stream()
                .flatMap(row -> Stream.of(row.file(), row.score()))
                .filter(Objects::nonNull))
        .toList();
  }

  /** Reads or analyses every take. Takes that name one score file share one score. */
  List<Take> load(Console console) {
    return load(console, (take, score) -> Takes.read(take, score, console));
  }

  /** The same, with another reader of each take and its score. */
  List<Take> load(Console console, BiFunction<Path, @Nullable Score, Performance> reader) {
    Map<Path, Score> scores = new HashMap<>();
    return console.withProgress(
        "takes",
        progress -> {
          List<Take> takes = new ArrayList<>();
          for (Row row : rows) {
            try {
              Score score =
                  row.score() == null
                      ? null
                      : scores.computeIfAbsent(
                          row.score().toAbsolutePath().normalize(), Inputs::score);
              String name = "row " + row.number() + ", " + row.file();
              takes.add(
                  Take.of(row.label(), reader.apply(row.file(), score))
                      .by(row.performer())
                      .ofPiece(row.piece())
                      .named(name));
            } catch (ExpressiveException e) {
              throw e.at(file + ": row " + row.number());
            }
            progress.accept((double) takes.size() / rows.size());
          }
          return takes;
        });
  }
}
