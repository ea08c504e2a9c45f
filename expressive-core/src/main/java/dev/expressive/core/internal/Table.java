package dev.expressive.core.internal;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private static final int CELLS_AT_MOST = 1_000_000;
  private static final int COLUMNS_AT_MOST = 1_000;
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final Pattern DECIMAL = Pattern.compile("[-+−]?\\d*[.,]\\d+");

  /** Its mark could as well group thousands. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}");

  private static final Pattern GUARDED = Pattern.compile("(?s)'\\s*[-=+@].*");

  private final List<String> header;
  private final Map<String, Integer> columns = new HashMap<>();
  private final char delimiter;
  private final List<Row> rows = new ArrayList<>();
  private boolean showsDecimalComma;
  private boolean showsDecimalPoint;

  private Table(List<String> header, char delimiter) {
    this.header = header;
    this.delimiter = delimiter;
    for (int index = 0; index < header.size(); index++) {
      String name = header.get(index);
      if (!name.isEmpty() && columns.put(keyOf(name), index) != null) {
        throw new ExpressiveException("has the column " + Text.quote(keyOf(name)) + " twice");
      }
    }
    if (columns.size() > COLUMNS_AT_MOST) {
      throw new ExpressiveException("has more than the limit of 1,000 columns");
    }
  }

  /** Reads the table whose header is the first row with the most of the expected columns. */
  public static Table read(InputStream in, String... expected) throws IOException {
    String text = Text.decode(Limits.readAll(in, Limits.TEXT_BYTES));
    if (text.startsWith("PK\3\4") || text.startsWith("ÐÏ\21à")) {
      throw new ExpressiveException("is a workbook or an archive; save the table as CSV");
    }
    checkCells(text);
    List<String> wanted = Stream.of(expected).map(Names::fold).collect(toList());
    long bestCount = 0;
    int bestRow = 0;
    char bestDelimiter = ',';
    for (char delimiter : DELIMITERS) {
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

    for (int index = headerRow + 1; index < records.size(); index++) {
      List<String> cells = records.get(index);
      if (cells.stream().skip(table.header.size()).anyMatch(cell -> !cell.isEmpty())) {
        throw new ExpressiveException("row " + (index + 1) + ": has more cells than the header");
      }
      if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
        table.rows.add(table.new Row(index + 1, cells));
        cells.forEach(table::noteDecimalMark);
      }
    }
    return table;
  }

  private void noteDecimalMark(String cell) {
    if (DECIMAL.matcher(cell).matches() && !AMBIGUOUS.matcher(cell).matches()) {
      showsDecimalComma |= cell.contains(",");
      showsDecimalPoint |= cell.contains(".");
    }
  }

  /** Whether "1,234" or "1.234" is a fraction: by the other cells, else by the delimiter. */
  private boolean isDecimalMark(boolean comma) {
    if (showsDecimalComma != showsDecimalPoint) {
      return comma == showsDecimalComma;
    }
    return comma == (delimiter == ';');
  }

  private static String keyOf(String column) {
    String folded = Names.fold(column);
    return folded.isEmpty() ? column : folded;
  }

  /** Before parsing, since the parser holds a whole row however long it is. */
  private static void checkCells(String text) {
    long rows = Strings.lines(text).count();
    for (char delimiter : DELIMITERS) {
      if (rows + text.chars().filter(c -> c == delimiter).count() > CELLS_AT_MOST) {
        throw new ExpressiveException("has more than the limit of 1,000,000 cells");
      }
    }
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
      return parser.stream().limit(most).map(Table::cells).collect(toList());
    } catch (UncheckedIOException e) {
      throw new ExpressiveException("has a quotation mark that is never closed", e);
    }
  }

  private static List<String> cells(CSVRecord record) {
    return record.stream()
        .map(cell -> Strings.strip(cell.replace('\u00A0', ' ')))
        .collect(toList());
  }

  /** The columns' names as they are written. */
  public List<String> header() {
    return header;
  }

  public boolean has(String column) {
    return columns.containsKey(keyOf(column));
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
      int index = columns.getOrDefault(keyOf(column), -1);
      String cell = index >= 0 && index < cells.size() ? cells.get(index) : "";
      return GUARDED.matcher(cell).matches() ? cell.substring(1) : cell; // CsvWriter's guard
    }

    public double number(String column) {
      String cell = text(column);
      if (AMBIGUOUS.matcher(cell).matches() && !isDecimalMark(cell.contains(","))) {
        throw new ExpressiveException(
            column
                + " "
                + Text.quote(cell)
                + " is ambiguous: leave the mark out if it groups thousands, else add a 0");
      }
      String fault = cell.isEmpty() ? " is missing" : " " + Text.quote(cell) + " is not a number";
      return Decimals.parse(cell).orElseThrow(() -> new ExpressiveException(column + fault));
    }
  }
}
