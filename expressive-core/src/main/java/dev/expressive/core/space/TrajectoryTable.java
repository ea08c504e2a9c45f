package dev.expressive.core.space;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.CsvWriter;
import dev.expressive.core.internal.Names;
import dev.expressive.core.internal.Table;
import dev.expressive.core.space.Trajectory.Axis;
import dev.expressive.core.space.Trajectory.Stop;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;

/**
 * A trajectory as CSV: a row for each stop. Without a column of positions they are evenly spread.
 */
final class TrajectoryTable {
  /** In the order of {@link Axis}. */
  private static final List<String> POSITIONS = List.of("share", "time_s", "quarter");

  private static final String[] COLUMNS = {
    "share", "time_s", "quarter", "intention", "x", "y", "move"
  };

  /** A number, also as a time or with a unit: "0:30", "50%", "12 s". */
  private static final Pattern QUANTITY = Pattern.compile("[-+]?[.,]?\\d[\\d.,:]*+ ?\\S{0,7}");

  private TrajectoryTable() {}

  static Trajectory read(InputStream in) throws IOException {
    Table table = Table.read(in, COLUMNS);
    List<String> timed = POSITIONS.stream().filter(table::has).collect(toList());
    if (timed.size() > 1) {
      throw new ExpressiveException("is timed both by " + String.join(" and by ", timed));
    }
    if (timed.isEmpty()) {
      refuseMistypedPositions(table);
    }
    int count = table.map(row -> row).size();
    Trajectory.Builder builder =
        Trajectory.over(
            timed.isEmpty() ? Axis.SHARE : Axis.values()[POSITIONS.indexOf(timed.get(0))]);
    AtomicInteger index = new AtomicInteger();
    table.map(
        row -> {
          double position =
              timed.isEmpty()
                  ? index.getAndIncrement() / Math.max(1.0, count - 1)
                  : row.number(timed.get(0));
          return builder.add(stopOf(row, position));
        });
    boolean allSteps = table.map(TrajectoryTable::jumps).stream().skip(1).allMatch(jumps -> jumps);
    return timed.isEmpty() && allSteps ? builder.build().stepping() : builder.build();
  }

  /** A column called "seconds" must not silently leave the stops evenly spread. */
  private static void refuseMistypedPositions(Table table) {
    for (String name : table.header()) {
      if (!name.isEmpty()
          && table.map(row -> QUANTITY.matcher(row.text(name)).matches()).contains(true)) {
        Names.require("column", name, List.of(COLUMNS));
      }
    }
  }

  private static Stop stopOf(Table.Row row, double position) {
    boolean placed = !row.text("x").isEmpty() || !row.text("y").isEmpty();
    Point point = placed ? new Point(row.number("x"), row.number("y")) : null;
    return new Stop(position, row.text("intention"), point, jumps(row), "row " + row.rowNumber());
  }

  private static boolean jumps(Table.Row row) {
    return !row.text("move").isEmpty()
        && Names.require("move", row.text("move"), List.of("glide", "step")).equals("step");
  }

  static void write(Axis axis, List<Stop> stops, OutputStream out) throws IOException {
    CsvWriter table =
        new CsvWriter(out, POSITIONS.get(axis.ordinal()), "intention", "x", "y", "move");
    for (Stop stop : stops) {
      Point point = stop.point();
      table
          .number(stop.position())
          .text(stop.label())
          .number(point == null ? Double.NaN : point.x())
          .number(point == null ? Double.NaN : point.y())
          .text(stop.jumps() ? "step" : "glide")
          .endRow();
    }
  }
}
