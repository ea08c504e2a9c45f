package dev.expressive.core.learning;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Decimals;
import dev.expressive.core.internal.Names;
import dev.expressive.core.internal.Require;
import dev.expressive.core.internal.Storage;
import dev.expressive.core.internal.Table;
import dev.expressive.core.internal.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How well listeners found each of several adjectives to fit each take. The factors of these
 * ratings place the intentions in a space (Canazza and others 2004, section III-C). Immutable.
 */
public final class Ratings {
  private static final List<String> SUBJECTS = List.of("label", "take", "file");
  private static final List<String> OTHER_COLUMNS = List.of("listener", "performer", "piece");

  /** Folded, so that "-" and "#N/A" are among them. */
  private static final List<String> NOT_GIVEN = List.of("", "na", "n a", "nan");

  private final List<String> adjectives;
  private final List<Row> rows;

  /** A rating of NaN was not given. */
  private record Row(String place, String label, String take, List<Double> ratings) {}

  private Ratings(List<String> adjectives, List<Row> rows) {
    if (adjectives.size() < 2) {
      throw new ExpressiveException("ratings need at least two adjectives");
    }
    this.adjectives = List.copyOf(adjectives);
    this.rows = List.copyOf(rows);
  }

  /** No ratings yet, on these adjectives. */
  public static Ratings on(String... adjectives) {
    return new Ratings(List.of(adjectives), List.of());
  }

  /**
   * With one more listener's rating of a take that has this label: a number for each adjective, on
   * any one scale.
   */
  public Ratings with(String label, double... ratings) {
    if (ratings.length != adjectives.size()) {
      throw new ExpressiveException(
          "there are "
              + adjectives.size()
              + " adjectives, but "
              + ratings.length
              + " ratings of "
              + label);
    }
    Row row =
        new Row(
            "rating " + (rows.size() + 1),
            Objects.requireNonNull(label),
            "",
            Arrays.stream(ratings)
                .mapToObj(rating -> Require.between(rating, -1e9, 1e9, "a rating"))
                .collect(toList()));
    return new Ratings(adjectives, Stream.concat(rows.stream(), Stream.of(row)).collect(toList()));
  }

  /**
   * Reads a table with a row for each listener and take. The column {@code label}, {@code take} or
   * {@code file} says what was rated, and each other one but {@code listener} is an adjective if it
   * holds numbers.
   */
  public static Ratings read(Path file) {
    return Storage.read(file, in -> parse(in, file + ": "));
  }

  /** The same from a stream, which is left open. */
  public static Ratings read(InputStream in) {
    return Storage.read(in, bytes -> parse(bytes, "ratings, "));
  }

  private static Ratings parse(InputStream in, String source) throws IOException {
    List<String> known = Stream.concat(SUBJECTS.stream(), OTHER_COLUMNS.stream()).collect(toList());
    Table table = Table.read(in, known.toArray(new String[0]));
    if (table.map(row -> row).isEmpty()) {
      throw new ExpressiveException("lists no ratings");
    }
    if (SUBJECTS.stream().noneMatch(table::has)) {
      throw new ExpressiveException("needs a column label, take or file that says what was rated");
    }
    List<String> adjectives =
        table.header().stream()
            .filter(name -> !name.isEmpty() && !Names.find(name, known).isPresent())
            .filter(name -> holdsNumbers(table, name))
            .collect(toList());
    return new Ratings(adjectives, table.map(row -> rowOf(row, source, adjectives)));
  }

  /** Unlike a column of remarks. */
  private static boolean holdsNumbers(Table table, String column) {
    return table.map(row -> Decimals.parse(row.text(column)).isPresent()).contains(true);
  }

  private static Row rowOf(Table.Row row, String source, List<String> adjectives) {
    String take = row.text("file").isEmpty() ? row.text("take") : row.text("file");
    if (take.isEmpty() && row.text("label").isEmpty()) {
      throw new ExpressiveException("does not say what was rated");
    }
    List<Double> ratings =
        adjectives.stream().map(adjective -> ratingOf(row, adjective)).collect(toList());
    return new Row(source + "row " + row.rowNumber(), row.text("label"), take, ratings);
  }

  private static double ratingOf(Table.Row row, String adjective) {
    return NOT_GIVEN.contains(Names.fold(row.text(adjective)))
        ? Double.NaN
        : Require.between(row.number(adjective), -1e9, 1e9, adjective);
  }

  /** The factors of the listeners' mean rating of each take, and the labels' places on them. */
  Placement place(List<Take> takes, List<String> labels) {
    List<String> known = Stream.concat(Stream.of(Take.NEUTRAL), labels.stream()).collect(toList());
    Map<List<String>, List<Row>> byTake = new LinkedHashMap<>();
    for (Row row : rows) {
      try {
        byTake
            .computeIfAbsent(
                List.of(labelOf(row, takes, known), row.take()), key -> new ArrayList<>())
            .add(row);
      } catch (ExpressiveException e) {
        throw e.at(row.place());
      }
    }
    List<String> labelOfRow = byTake.keySet().stream().map(key -> key.get(0)).collect(toList());
    for (String label : labels) {
      if (!labelOfRow.contains(label)) {
        throw new ExpressiveException("the ratings have no row for " + Text.quote(label));
      }
    }
    double[][] means =
        byTake.values().stream()
            .map(
                own ->
                    IntStream.range(0, adjectives.size())
                        .mapToDouble(adjective -> meanOf(own, adjective))
                        .toArray())
            .toArray(double[][]::new);
    return Placement.of(
        new FactorAnalysis(FactorAnalysis.standardised(means, adjective -> 1e-9), adjectives),
        labelOfRow);
  }

  private double meanOf(List<Row> own, int adjective) {
    return own.stream()
        .mapToDouble(row -> row.ratings().get(adjective))
        .filter(Double::isFinite)
        .average()
        .orElseThrow(
            () ->
                new ExpressiveException(
                    own.get(0).place()
                        + ": no listener rated this take as "
                        + adjectives.get(adjective)));
  }

  /** A row names a label, or a take by the end of its name, as by its file's. */
  private static String labelOf(Row row, List<Take> takes, List<String> known) {
    String given = row.label().isEmpty() ? row.take() : row.label();
    if (!row.label().isEmpty() || Names.find(given, known).isPresent()) {
      return Names.require("label", given, known);
    }
    String ending = " " + Names.fold(given);
    List<String> found =
        takes.stream()
            .filter(
                take ->
                    Stream.of(take.toString(), take.toString().replaceFirst("\\.\\w+$", ""))
                        .anyMatch(name -> (" " + Names.fold(name)).endsWith(ending)))
            .map(take -> Names.require("label", take.label(), known))
            .distinct()
            .collect(toList());
    if (found.size() != 1) {
      throw new ExpressiveException(
          Text.quote(given)
              + (found.isEmpty()
                  ? " is neither a label nor a take's file"
                  : " is the name of takes with different labels"));
    }
    return found.get(0);
  }
}
