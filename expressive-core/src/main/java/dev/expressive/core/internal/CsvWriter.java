package dev.expressive.core.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Writes a table as UTF-8 with decimal points, in which no text can become a formula. */
public final class CsvWriter {
  private final OutputStream out;
  private final StringBuilder row = new StringBuilder();

  public CsvWriter(OutputStream out, String... header) throws IOException {
    this.out = out;
    for (String name : header) {
      text(name);
    }
    endRow();
  }

  public CsvWriter text(String text) {
    // Some spreadsheets trim a cell before they look at it.
    String start = Strings.stripLeading(text);
    boolean formula = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0;
    String cell = formula ? "'" + text : text;
    boolean quoted = cell.chars().anyMatch(c -> ",;\"\r\n\t".indexOf(c) >= 0);
    row.append(quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell).append(',');
    return this;
  }

  /** NaN leaves the cell empty. */
  public CsvWriter number(double value) {
    row.append(Double.isNaN(value) ? "" : Decimals.of(value)).append(',');
    return this;
  }

  public void endRow() throws IOException {
    row.setCharAt(row.length() - 1, '\n');
    out.write(row.toString().getBytes(StandardCharsets.UTF_8));
    row.setLength(0);
  }
}
