package dev.expressive.core.internal;

import dev.expressive.core.ExpressiveException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A table as spreadsheets save it: any encoding, commas, semicolons or tabs, decimal commas, any
 * letter case in the header, stray spaces, empty rows, and a title above the header.
 */
public final class Table {
  private static final int TITLE_ROWS_AT_MOST = 50;
  private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  private final List<String> header;
  private final List<String> columns;
  private final char delimiter;
  private final List<Row> rows = new ArrayList<>();

  private Table(List<String> header, char delimiter) {
    this.header = header;
    this.columns = header.stream().map(Names::fold).toList();
    this.delimiter = delimiter;
  }

  /** Reads the table whose header is the first row with the most of the expected columns. */
  public static Table read(InputStream in, String... expected) throws IOException {
    String text = Text.decode(Limits.bounded(in).readAllBytes());
    List<String> wanted = Stream.of(expected).map(Names::fold).toList();
    long bestCount = 0;
    int bestRow = 0;
    char bestDelimiter = ',';
    for (char delimiter : new char[] {',', ';', '\t', '|'}) {
      List<List<String>> head = records(text, delimiter, TITLE_ROWS_AT_MOST);
      for (int row = 0; row < head.size(); row++) {
        long count = head.get(row).stream().map(Names::fold).filter(wanted::contains).count();
        if (count > bestCount) {
          bestCount = count;
          bestRow = row;
          bestDelimiter = delimiter;
        }
      }
    }
    if (bestCount == 0) {
      throw new ExpressiveException(
          "has no header row; the columns are " + String.join(", ", expected));
    }
    return of(records(text, bestDelimiter, Integer.MAX_VALUE), bestRow, bestDelimiter);
  }

  private static Table of(List<List<String>> records, int headerRow, char delimiter) {
    Table table = new Table(records.get(headerRow), delimiter);
    for (String column : table.columns) {
      if (!column.isEmpty() && Collections.frequency(table.columns, column) > 1) {
        throw new ExpressiveException("has the column " + Text.quote(column) + " twice");
      }
    }
    for (int index = headerRow + 1; index < records.size(); index++) {
      List<String> cells = records.get(index);
      if (cells.stream().skip(table.columns.size()).anyMatch(cell -> !cell.isEmpty())) {
        throw new ExpressiveException("row " + (index + 1) + ": has more cells than the header");
      }
      if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
        table.rows.add(table.new Row(index + 1, cells));
      }
    }
    return table;
  }

  private static List<List<String>> records(String text, char delimiter, int most)
      throws IOException {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(delimiter != '\t')
            .setTrailingData(true)
            .setLenientEof(most != Integer.MAX_VALUE)
            .get();
    try (CSVParser parser = format.parse(new StringReader(text))) {
      return parser.stream().limit(most).map(Table::cells).toList();
    } catch (UncheckedIOException e) {
      throw new ExpressiveException("has a quotation mark that is never closed", e);
    }
  }

  private static List<String> cells(CSVRecord record) {
    return record.stream().map(cell -> cell.replace('\u00A0', ' ').strip()).toList();
  }

  /** The columns' names as they are written. */
  public List<String> header() {
    return header;
  }

  public boolean has(String column) {
    return columns.contains(Names.fold(column));
  }

  /** Maps each row, naming it in any error. */
  public <T> List<T> map(Function<Row, T> reader) {
    List<T> values = new ArrayList<>();
    for (Row row : rows) {
      try {
        values.add(reader.apply(row));
      } catch (ExpressiveException e) {
        throw e.at("row " + row.number);
      }
    }
    return values;
  }

  /** One row below the header. */
  public final class Row {
    private final int number;
    private final List<String> cells;

    private Row(int number, List<String> cells) {
      this.number = number;
      this.cells = cells;
    }

    /** As a spreadsheet counts it. */
    public int rowNumber() {
      return number;
    }

    /** Empty where the cell or the whole column is missing. */
    public String text(String column) {
      int index = columns.indexOf(Names.fold(column));
      String cell = index >= 0 && index < cells.size() ? cells.get(index) : "";
      return cell.matches("'[-=+@].*") ? cell.substring(1) : cell; // CsvWriter's guard
    }

    public double number(String column) {
      String cell = text(column);
      if (delimiter == ',' && AMBIGUOUS.matcher(cell).matches()) {
        throw new ExpressiveException(
            column + " " + Text.quote(cell) + " is ambiguous: write it without the comma");
      }
      String fault = cell.isEmpty() ? " is missing" : " " + Text.quote(cell) + " is not a number";
      return Decimals.parse(cell).orElseThrow(() -> new ExpressiveException(column + fault));
    }
  }
}
